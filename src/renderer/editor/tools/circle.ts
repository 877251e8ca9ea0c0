import { circle, isInRange, tidyPoint } from '../../../model/edits/geometry-shapes';
import { isSingle, readNumber, TextError } from '../../../model/edits/geometry-text';
import { distance } from '../../../model/geometry/plane';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { pointTool, type PointTool } from '../point-tool';
import { lengthText } from '../sketch';
import { drawRegion } from './polygon';

/** What tools share that take a centre and then a radius. */
export const CENTRE_AND_RADIUS = {
  count: 2,
  drags: true,
  sketch: ([centre, rim]) => (rim ? { area: circle(centre, distance(centre, rim)), lines: [[centre, rim]] } : {}),
  describe: (centre, rim) => `Radius ${lengthText(distance(centre, rim))} ${useProjectStore().units.length}`,
  prompt: ([centre]) =>
    centre ? { label: 'Radius', example: '2.5   or a point on the rim' } : { label: 'Centre', example: 'x, y' },
  read(text, [centre]) {
    // Where a radius is asked for, 1,5 is one and a half.
    if (!centre || !isSingle(text.replace(/^(\s*\d+),(?=\d)/, '$1.'))) return undefined;
    const radius = readNumber(text, useProjectStore().committed.units);
    if (radius < 0 || !circle(centre, radius).every(isInRange)) throw new TextError('That radius is out of range.');
    return tidyPoint([centre[0] + radius, centre[1]]);
  },
} satisfies Partial<PointTool>;

export const circleTool = (): Tool =>
  pointTool({
    ...CENTRE_AND_RADIUS,
    id: 'circle',
    hints: ['Drag out from the centre, or click or type it.', 'Click the rim, or type the radius.'],
    finish([centre, rim]) {
      const [radius] = tidyPoint([distance(centre, rim), 0]);
      const outline = circle(centre, distance(centre, rim));
      return outline.every(isInRange)
        ? drawRegion('draw circle', outline, { centre, radius })
        : 'That radius is out of range.';
    },
  });
