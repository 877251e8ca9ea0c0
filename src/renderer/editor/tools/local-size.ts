import { addLocalSize } from '../../../model/edits/geometry-boundaries';
import { MOST_LOCAL_SIZES } from '../../../model/edits/geometry-moves';
import { tidyPoint } from '../../../model/edits/geometry-shapes';
import { distance } from '../../../model/geometry/plane';
import { toDigits } from '../../../model/numbers';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';
import { CENTRE_AND_RADIUS } from './circle';

export const localSizeTool = (): Tool =>
  pointTool({
    ...CENTRE_AND_RADIUS,
    id: 'localSize',
    hints: [
      'Click or type where the mesh should be finer.',
      'Click or type the radius; the centre again, or 0, refines at the point alone.',
    ],
    finish([at, rim]) {
      const model = useProjectStore();
      if (model.meshed?.mesh?.localSizes?.length === MOST_LOCAL_SIZES)
        return `An analysis may have ${MOST_LOCAL_SIZES} local sizes; delete one first.`;
      const [radius] = tidyPoint([toDigits(distance(at, rim), 4), 0]);
      useEditorStore().apply('add local size', (draft) => {
        const made = addLocalSize(draft, model.analysisId, at, radius);
        return made ? [made] : [];
      });
    },
  });
