// The inputs of a project that a study can vary.
import { listOf } from '../objects';
import type { Project } from '../project';
import { unitOf, type Dimension } from '../quantity';
import { INPUT_KINDS, type StudyInput, type Variable } from './schema';
import type { Handle, InputOwner } from './handle';
import { CONDUCTIVITY_KEYS } from './input-keys';
import { numberHandles } from './number-inputs';
import { movableShape, pointsHandle, shapeHandles } from './shape-inputs';

export interface InputInfo {
  input: StudyInput;
  /** What it is of its object, such as "Conductivity". */
  name: string;
  /** With its object, such as "Conductivity of sand". */
  label: string;
  dimension: Dimension;
  unit: string;
  value: number;
  /** It can be calibrated, and is best shown on a logarithmic axis. */
  isConductivity: boolean;
}

const SHARED: StudyInput['kind'][] = ['material', 'region', 'wall', 'probe', 'analysis'];

export const isOwned = (kind: StudyInput['kind']): boolean => !SHARED.includes(kind);

export const ownerOf = ({ kind, id, analysis }: StudyInput): InputOwner => ({
  kind,
  id,
  ...(isOwned(kind) && { analysis }),
});

export const sameInput = (a: StudyInput, b: StudyInput): boolean =>
  a.kind === b.kind &&
  a.id === b.id &&
  a.analysis === b.analysis &&
  a.key === b.key &&
  String(a.points) === String(b.points);

export function handlesOf(project: Project, owner: InputOwner): Handle[] {
  const shape = movableShape(project, owner);
  return [...numberHandles(project, owner), ...(shape ? shapeHandles(owner, shape) : [])];
}

export function handleOf(project: Project, input: StudyInput): Handle | undefined {
  const owner = ownerOf(input);
  if (!input.points) return handlesOf(project, owner).find((handle) => handle.input.key === input.key);
  const shape = movableShape(project, owner);
  const axis = ['points.x', 'points.y'].indexOf(input.key);
  return shape && axis >= 0 ? pointsHandle(owner, shape, axis, input.points) : undefined;
}

function infoOf(project: Project, { input, name, dimension, value }: Handle): InputInfo {
  const namesakes = project.analyses.filter(({ id }) => listOf(project, input.kind, id).some((o) => o.id === input.id));
  const where = isOwned(input.kind) && namesakes.length > 1 ? ` in ${input.analysis}` : '';
  const capital = name.replace(/^./, (letter) => letter.toUpperCase());
  return {
    input,
    name: capital,
    label: `${capital} of ${input.id}${where}`,
    dimension,
    unit: unitOf(dimension, project.units),
    value,
    isConductivity: input.kind === 'material' && CONDUCTIVITY_KEYS.includes(input.key),
  };
}

/** Undefined if the project has no such input. */
export function findInput(project: Project, input: StudyInput): InputInfo | undefined {
  const handle = handleOf(project, input);
  return handle && infoOf(project, handle);
}

/** Its label and value are those of its first input, unless it has a name. */
export function findVariable(project: Project, { input, name }: Variable): InputInfo | undefined {
  const info = findInput(project, input);
  return info && { ...info, label: name ?? info.label };
}

/** Object by object. Single points are left out, being many: `findInput` takes any, as `points`. */
export function listInputs(project: Project): InputInfo[] {
  const owners = [
    ...SHARED.flatMap((kind) => listOf(project, kind).map(({ id }) => ({ kind, id }))),
    ...project.analyses.flatMap(({ id: analysis }) =>
      INPUT_KINDS.filter(isOwned).flatMap((kind) =>
        listOf(project, kind, analysis).map(({ id }) => ({ kind, id, analysis })),
      ),
    ),
  ];
  return owners.flatMap((owner) => handlesOf(project, owner).map((handle) => infoOf(project, handle)));
}
