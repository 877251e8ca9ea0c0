import { addBoundary } from '../../../model/edits/geometry-boundaries';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { lineHints } from '../line-tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Unlike other boundaries, a row of wells runs anywhere through the soil. */
export const wellRowTool = (): Tool =>
  pointTool({
    id: 'boundary',
    hints: lineHints('Click or type the top of the screened length of the wells, anywhere in the soil.', 'row'),
    finish(path) {
      if (path.length < 2) return 'The wells need a second point.';
      const { analysisId } = useProjectStore();
      useEditorStore().apply('draw row of wells', (draft) => [addBoundary(draft, analysisId, 'well-row', path)]);
    },
  });
