import type { DeformationAnalysis, RigidBody } from '../../../model/deformation/schema';
import {
  addCondition,
  addRigidBody,
  CONDITION_NAMES,
  kindOf,
  type Condition,
} from '../../../model/edits/deformation-objects';
import { MOST } from '../../../model/edits/geometry-moves';
import { joined } from '../../../model/edits/geometry-runs';
import { place } from '../../../model/edits/geometry-shapes';
import { varies } from '../../../model/edits/path-values';
import { addLoad, addSupport } from '../../../model/edits/stability-objects';
import { analysisOf, asMechanical, listOf } from '../../../model/objects';
import type { ObjectKind, ObjectRef } from '../../../model/problem';
import type { Line, Point, Units } from '../../../model/project';
import type { StabilityAnalysis } from '../../../model/stability/schema';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { fullText, KINDS } from '../../workspace/kinds';
import { edgeTool } from '../edge-tool';
import { lineHints } from '../line-tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Adds to the chosen analysis, or returns why it cannot. */
export function draw(
  kind: ObjectKind,
  add: (analysis: DeformationAnalysis | StabilityAnalysis, units: Units) => ObjectRef | false,
): string | void {
  const { committed, analysisId } = useProjectStore();
  const most = MOST[kind] ?? Infinity;
  if (listOf(committed, kind, analysisId).length >= most) return fullText(kind, most);
  useEditorStore().apply(`add ${KINDS[kind].name}`, (draft) => {
    const analysis = asMechanical(analysisOf(draft, analysisId));
    const made = analysis && add(analysis, committed.units);
    return made ? [made] : undefined;
  });
}

export const drawRigidBody = (shape: Pick<RigidBody, 'outline' | 'circle'>): string | void =>
  draw('rigidBody', (analysis) => analysis.type === 'deformation' && addRigidBody(analysis, shape));

const drawCondition = (condition: Condition, path: Point[]): string | void =>
  draw(kindOf(condition), (analysis, units) => {
    if (analysis.type === 'deformation')
      return addCondition(analysis, units, condition, path, useEditorStore().stageId);
    if (condition === 'load') return addLoad(analysis, units, path);
    return (condition === 'fixed' || condition === 'roller') && addSupport(analysis, condition, path);
  });

/** It may run on past the soil, so it is drawn point by point. */
const frictionTool = (): Tool =>
  pointTool({
    id: 'friction',
    hints: lineHints('Click or type one end of the base. It may run on past the soil.', 'base'),
    finish: (path) => (path.length < 2 ? 'The base needs a second point.' : drawCondition('friction', path)),
  });

/** Puts objects of a kind on edges. `id` is their type, or their kind if they have none. */
export function pathTool(id: string, name: string, kind: ObjectKind, add: (run: Point[]) => string | void): Tool {
  const model = useProjectStore();
  const editor = useEditorStore();
  const taken = (): (Line & { type?: string })[] => listOf(model.project, kind, model.analysisId) as Line[];

  /** A line with a value at each point is not extended: there is no telling what the new points should have. */
  function selected(): Line | undefined {
    const [ref, other] = editor.selected;
    if (ref?.kind !== kind || other) return undefined;
    return taken().find((line) => line.id === ref.id && (line.type ?? kind) === id && !varies(line));
  }

  return edgeTool({
    id,
    name,
    selected,
    taken,
    add,
    extend(run) {
      const path = joined(selected()?.path ?? [], run, 10 * editor.tolerance);
      if (path) editor.apply(`extend ${kind}`, (draft) => place(draft, editor.selected[0], path));
    },
  });
}

export const conditionTool = (condition: Condition): Tool =>
  condition === 'friction'
    ? frictionTool()
    : pathTool(condition, CONDITION_NAMES[condition], kindOf(condition), (run) => drawCondition(condition, run));
