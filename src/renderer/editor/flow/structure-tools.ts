import { computed } from 'vue';
import {
  addOnStructure,
  firstForce,
  MOST_ON_STRUCTURE,
  structureAlong,
  structureTolerance,
} from '../../../model/edits/flow-structures';
import { joined } from '../../../model/edits/geometry-runs';
import { place, shapeOf } from '../../../model/edits/geometry-shapes';
import type { Structure } from '../../../model/flow/schema';
import { segmentsOf } from '../../../model/geometry/plane';
import type { Line } from '../../../model/project';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { capitalised } from '../../workspace/kinds';
import { nameOf } from '../../workspace/tree';
import { edgeTool, type EdgeSource } from '../edge-tool';
import { useEditorStore } from '../store';
import { draw } from './tools';

const structures = (): Structure[] => useProjectStore().flow?.structures ?? [];

function structureEdges(): EdgeSource {
  const edges = computed(() =>
    structures().flatMap(({ outline }) => segmentsOf(outline, true).map((segment) => ({ segment, outer: true }))),
  );
  const tolerance = computed(() => Math.min(...structures().map(structureTolerance)));
  return {
    owner: 'structure',
    remedy: 'draw a structure',
    edges: () => edges.value,
    walls: () => [],
    tolerance: () => tolerance.value,
  };
}

/** Puts clamps or loads on the edges of structures. */
export function structureEdgeTool(id: string, piece: 'clamp' | 'load'): Tool {
  const model = useProjectStore();
  const editor = useEditorStore();
  const source = structureEdges();
  const ACROSS = `A ${piece} must lie along one structure.`;

  function selected(): Line | undefined {
    const [ref] = editor.selected;
    const shape = editor.selected.length === 1 && ref[piece] !== undefined && shapeOf(model.committed, ref);
    return shape ? { id: nameOf(ref), path: shape.points } : undefined;
  }

  return edgeTool(
    {
      id,
      name: capitalised(piece),
      selected,
      // With the outlines among them, a clicked edge does not run on to the next structure.
      taken: () =>
        structures().flatMap(({ id, outline, clamps, loads = [] }) =>
          [[...outline, outline[0]], ...(piece === 'clamp' ? clamps : loads.map(({ path }) => path))].map((path) => ({
            id,
            path,
          })),
        ),
      add: (run) =>
        draw(piece, (analysis, { units }) => {
          const structure = structureAlong(analysis, run);
          if (!structure) return ACROSS;
          const force = piece === 'load' ? firstForce(structure, run, units) : undefined;
          return (
            addOnStructure(analysis, structure, run, force) ??
            `A structure may have ${MOST_ON_STRUCTURE} ${piece}s; delete one first.`
          );
        }),
      extend(run) {
        const [ref] = editor.selected;
        const path = joined(selected()?.path ?? [], run, 10 * source.tolerance());
        if (!path || !model.flow || structureAlong(model.flow, path)?.id !== ref.id) return ACROSS;
        editor.apply(`extend ${piece}`, (draft) => place(draft, ref, path));
      },
    },
    source,
  );
}
