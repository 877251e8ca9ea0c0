import type { DeformationAnalysis, RigidBody } from '../../../model/deformation-schema';
import {
  addCondition,
  addRigidBody,
  CONDITION_NAMES,
  DEFORMATION_LIMITS,
  kindOf,
  type Condition,
} from '../../../model/edits/deformation-objects';
import { joined } from '../../../model/edits/geometry-runs';
import { place } from '../../../model/edits/geometry-shapes';
import { varies } from '../../../model/edits/path-values';
import { analysisOf, asDeformation, DEFORMATION_LISTS, listOf } from '../../../model/objects';
import type { DeformationObjectKind, ObjectRef } from '../../../model/problem';
import type { Line, Point } from '../../../model/project';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { fullText, KINDS } from '../../workspace/kinds';
import { edgeTool } from '../edge-tool';
import { lineHints } from '../line-tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Adds to the chosen analysis, or returns why it cannot. */
function draw(kind: DeformationObjectKind, add: (analysis: DeformationAnalysis) => ObjectRef): string | void {
  const { committed, analysisId } = useProjectStore();
  const most = DEFORMATION_LIMITS[kind];
  if (listOf(committed, kind, analysisId).length >= most) return fullText(kind, most);
  useEditorStore().apply(`add ${KINDS[kind].name}`, (draft) => {
    const analysis = asDeformation(analysisOf(draft, analysisId));
    return analysis && [add(analysis)];
  });
}

export const drawRigidBody = (shape: Pick<RigidBody, 'outline' | 'circle'>): string | void =>
  draw('rigidBody', (analysis) => addRigidBody(analysis, shape));

const drawCondition = (condition: Condition, path: Point[]): string | void =>
  draw(kindOf(condition), (analysis) =>
    addCondition(analysis, useProjectStore().committed.units, condition, path, useEditorStore().stageId),
  );

/** It may run on past the soil, so it is drawn point by point. */
const frictionTool = (): Tool =>
  pointTool({
    id: 'friction',
    hints: lineHints('Click or type one end of the base. It may run on past the soil.', 'base'),
    finish: (path) => (path.length < 2 ? 'The base needs a second point.' : drawCondition('friction', path)),
  });

export function conditionTool(condition: Condition): Tool {
  if (condition === 'friction') return frictionTool();
  const model = useProjectStore();
  const editor = useEditorStore();
  const kind = kindOf(condition);
  const taken = (): (Line & { type?: Condition })[] => model.deformation?.[DEFORMATION_LISTS[kind]] ?? [];

  /** A line with a value at each point is not extended: there is no telling what the new points should have. */
  function selected(): Line | undefined {
    const [ref, other] = editor.selected;
    if (ref?.kind !== kind || other) return undefined;
    return taken().find((line) => line.id === ref.id && (line.type ?? kind) === condition && !varies(line));
  }

  return edgeTool({
    id: condition,
    name: CONDITION_NAMES[condition],
    selected,
    taken,
    add: (run) => drawCondition(condition, run),
    extend(run) {
      const path = joined(selected()?.path ?? [], run, 10 * editor.tolerance);
      if (path) editor.apply(`extend ${kind}`, (draft) => place(draft, editor.selected[0], path));
    },
  });
}
