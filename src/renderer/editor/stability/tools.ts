import { withHeadAt, nearestOn, surfaceOf } from '../../../model/edits/reinforcement';
import type { Segment } from '../../../model/edits/geometry-shapes';
import { addBar, addFooting, BAR_NAMES, setPiezometricLine } from '../../../model/edits/stability-objects';
import { distance } from '../../../model/geometry/plane';
import { analysisOf, asStability } from '../../../model/objects';
import type { Point } from '../../../model/project';
import type { Reinforcement } from '../../../model/stability/schema';
import { pixelDistance, toPixel } from '../../../figures/scene/camera';
import { useProjectStore } from '../../stores/project';
import { useViewStore } from '../../stores/view';
import type { Tool } from '../../view/tool';
import { draw, pathTool } from '../deformation/tools';
import { lineHints } from '../line-tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Pixels within which the head of an anchor or a nail is drawn up to the surface. */
const PULL = 12;

export const footingTool = (): Tool =>
  pathTool('footing', 'Footing', 'footing', (path) =>
    draw('footing', (analysis, units) => analysis.type === 'stability' && addFooting(analysis, units, path)),
  );

export function barTool(type: Reinforcement['type']): Tool {
  const model = useProjectStore();
  const view = useViewStore();
  const editor = useEditorStore();
  let known: { regions: unknown; surface: Segment[] } | undefined;

  /** Where a head at this point would go, if it belongs on the surface. One in the air always does. */
  function seatOf(point: Point): Point | undefined {
    const { regions } = model.committed;
    if (known?.regions !== regions) known = { regions, surface: surfaceOf(model.committed) };
    const seat = nearestOn(known.surface, point);
    if (!seat) return undefined;
    if (distance(seat, point) <= editor.tolerance) return point;
    const isNear = pixelDistance(toPixel(view.camera, seat), toPixel(view.camera, point)) <= PULL;
    return (isNear && type !== 'geotextile') || !model.scene.soil.regionAt(point) ? seat : undefined;
  }

  /** It may have been drawn from either end. */
  function seated([first, second]: Point[]): Segment {
    const path: Segment = !seatOf(first) && seatOf(second) ? [second, first] : [first, second];
    return withHeadAt(path, seatOf(path[0]) ?? path[0]);
  }

  const noun = BAR_NAMES[type].toLowerCase();
  return pointTool({
    id: type,
    count: 2,
    drags: true,
    hints: [
      `Click or type the head of the ${noun}, at the surface.`,
      'Click or type its tail, such as @8<-15. Shift keeps it level.',
    ],
    sketch: (points) => (points.length === 2 ? { lines: [seated(points)], handles: [seated(points)[0]] } : {}),
    finish(points) {
      if (distance(points[0], points[1]) === 0) return `The ${noun} needs a length.`;
      return draw(
        'reinforcement',
        (analysis, units) => analysis.type === 'stability' && addBar(analysis, units, type, seated(points)),
      );
    },
  });
}

export const piezometricTool = (): Tool =>
  pointTool({
    id: 'piezometricLine',
    hints: lineHints(
      'Click or type one end of the piezometric line. It replaces the water that the analysis has.',
      'line',
    ),
    once: true,
    finish(path) {
      if (path.length < 2) return 'The line needs a second point.';
      const steps = path.slice(1).map(([x], i) => x - path[i][0]);
      if (steps.some((step) => step > 0) && steps.some((step) => step < 0))
        return 'The line turns back; Backspace takes back a point.';
      const { analysisId } = useProjectStore();
      useEditorStore().apply('draw piezometric line', (draft) => {
        const analysis = asStability(analysisOf(draft, analysisId));
        return analysis && [setPiezometricLine(analysis, path)];
      });
    },
  });
