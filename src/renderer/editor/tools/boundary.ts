import { addBoundary, BOUNDARY_NAMES, extendBoundary } from '../../../model/edits/geometry-boundaries';
import type { Boundary } from '../../../model/project';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { edgeTool } from '../edge-tool';
import { useEditorStore } from '../store';
import { wellRowTool } from './well-row';

/** Puts the current type of seepage condition on edges. */
export function boundaryTool(): Tool {
  const model = useProjectStore();
  const editor = useEditorStore();
  if (editor.boundaryType === 'well-row') return wellRowTool();
  /** The boundary as this tool last left it. While it is still that, its value is only a starting one. */
  let untouched: Boundary | undefined;

  function selected(): Boundary | undefined {
    const [ref, other] = editor.selected;
    if (ref?.kind !== 'boundary' || other) return undefined;
    return model.seepage?.boundaries.find(({ id, type }) => id === ref.id && type === editor.boundaryType);
  }

  return edgeTool({
    id: 'boundary',
    name: BOUNDARY_NAMES[editor.boundaryType],
    selected,
    taken: () => model.seepage?.boundaries.filter(({ type }) => type !== 'well-row') ?? [],
    add(run) {
      const before = model.committed;
      editor.apply('add boundary', (draft) => [addBoundary(draft, model.analysisId, editor.boundaryType, run)]);
      untouched = model.committed === before ? undefined : selected();
    },
    extend(run) {
      const isFresh = selected() === untouched;
      editor.apply('extend boundary', (draft) => void extendBoundary(draft, editor.selected[0], run, isFresh));
      untouched = isFresh ? selected() : undefined;
    },
  });
}
