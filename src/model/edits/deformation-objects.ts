import {
  deformationAnalysis,
  type DeformationAnalysis,
  type Drive,
  type RigidBody,
  type Support,
} from '../deformation/schema';
import { boundingBox, shorterSide } from '../geometry/plane';
import { toDigits } from '../numbers';
import { DEFORMATION_LISTS, findObject, freshId, type Named } from '../objects';
import type { DeformationObjectKind, ObjectRef } from '../problem';
import type { Line, Point, Project, Units } from '../project';
import { unitSize, type Dimension } from '../quantity';
import type { Footing } from '../stability/schema';
import { stageIndex } from '../stages';
import { workStages } from './deformation-references';
import { MOST_DRIVES, MOST_STAGES } from './deformation-stages';
import { rounded } from './flow-settings';
import { pathLength } from './geometry-runs';
import { pointsOf, samePoints } from './geometry-shapes';
import { setOptional } from './names';
import { changeValues, type ValuedPath } from './path-values';

export const DEFORMATION_LIMITS: Record<DeformationObjectKind, number> = {
  stage: MOST_STAGES,
  rigidBody: 20,
  drain: 200,
  support: 100,
  load: 100,
};

/** What can be put on an edge: a type of support, a load or a drain. */
export type Condition = Support['type'] | 'load' | 'drain';

export const CONDITION_NAMES: Record<Condition, string> = {
  fixed: 'Fixed',
  roller: 'Roller',
  friction: 'Friction base',
  motion: 'Motion',
  load: 'Load',
  drain: 'Drain',
};

export const kindOf = (condition: Condition): 'support' | 'load' | 'drain' =>
  condition === 'load' || condition === 'drain' ? condition : 'support';

/** In kPa: an ordinary surcharge. */
const FIRST_PRESSURE = 10;
const FIRST_FRICTION = 0.5;

/** A round number in the project's units, near one in m and kN. */
export const roundIn = (units: Units, dimension: Dimension, value: number): number =>
  toDigits(value / unitSize(dimension, units), 1);

export const firstPressure = (units: Units): number => roundIn(units, 'pressure', FIRST_PRESSURE);

/** The line that has this very path, either way round. */
export const lineOn = <Item extends Line>(lines: Item[], path: Point[]): Item | undefined =>
  lines.find((other) => samePoints(other.path, path) || samePoints(other.path, path.toReversed()));

/** Adds an object under a fresh name, with the defaults of the file format. */
function add(analysis: DeformationAnalysis, kind: DeformationObjectKind, stem: string, parts: object): ObjectRef {
  const list: Named[] = analysis[DEFORMATION_LISTS[kind]];
  const id = freshId(list, stem);
  list.push(deformationAnalysis.shape[DEFORMATION_LISTS[kind]].unwrap().element.parse({ id, ...parts }));
  return { kind, id, analysis: analysis.id };
}

/** The wanted stage if it can bring things on, or else the first that can. */
function startingStage(analysis: DeformationAnalysis, wanted?: string): { stage?: string } {
  const stages = workStages(analysis);
  const stage = stages.find(({ id }) => id === wanted) ?? stages[0];
  return stage ? { stage: stage.id } : {};
}

function supportParts(analysis: DeformationAnalysis, type: Support['type'], path: Point[], stage?: string): object {
  const motion = { normal: rounded(pathLength(path) / 20), ...startingStage(analysis, stage) };
  return { type, path, ...(type === 'motion' && motion) };
}

/** Loads and motions come on in `stage`. What has no value is not put twice on one path. */
export function addCondition(
  analysis: DeformationAnalysis,
  units: Units,
  condition: Condition,
  path: Point[],
  stage?: string,
): ObjectRef {
  const name = CONDITION_NAMES[condition];
  if (condition === 'load') {
    return add(analysis, 'load', name, { path, pressure: firstPressure(units), ...startingStage(analysis, stage) });
  }
  const kind = kindOf(condition);
  const alike = condition === 'drain' ? analysis.drains : analysis.supports.filter(({ type }) => type === condition);
  const twin = lineOn(alike, path);
  if (twin && condition !== 'motion') return { kind, id: twin.id, analysis: analysis.id };
  return add(analysis, kind, name, condition === 'drain' ? { path } : supportParts(analysis, condition, path, stage));
}

/** The same path, held in another way for as long. */
export function retypeSupport(analysis: DeformationAnalysis, id: string, type: Support['type']): void {
  const index = analysis.supports.findIndex((support) => support.id === id);
  const { path, until, type: was } = analysis.supports[index];
  if (was === type) return;
  const parts = { id, ...supportParts(analysis, type, path), ...(until !== undefined && { until }) };
  analysis.supports[index] = deformationAnalysis.shape.supports.unwrap().element.parse(parts);
}

export const addRigidBody = (analysis: DeformationAnalysis, shape: Pick<RigidBody, 'outline' | 'circle'>): ObjectRef =>
  add(analysis, 'rigidBody', 'Body', shape);

export function setContact(body: RigidBody, contact: RigidBody['contact']): void {
  body.contact = contact;
  setOptional(body, 'friction', contact === 'frictional' ? (body.friction ?? FIRST_FRICTION) : undefined);
  if (contact !== 'frictional') delete body.adhesion;
}

/**
 * A drive for the first axis that has none, in `stage` or else in any: downwards before the others, which start at
 * nothing. Undefined if there is no room for one.
 */
export function nextDrive(analysis: DeformationAnalysis, body: RigidBody, stage?: string): Drive | undefined {
  const stages = workStages(analysis).filter(({ id }) => (stage ?? id) === id);
  const axes: Drive['axis'][] = analysis.geometry === 'plane' ? ['y', 'x', 'rotation'] : ['y'];
  const isTaken = (axis: Drive['axis'], id: string): boolean =>
    body.drives.some((drive) => drive.axis === axis && stageIndex(analysis, drive.stage) === stageIndex(analysis, id));
  const free = axes.flatMap((axis) => stages.filter(({ id }) => !isTaken(axis, id)).map(({ id }) => ({ axis, id })))[0];
  if (!free || body.drives.length >= MOST_DRIVES) return undefined;
  const size = Math.max(0, shorterSide(boundingBox(pointsOf(body))));
  const value = free.axis === 'y' ? 0 - rounded(size / 10) : 0;
  return { stage: free.id, axis: free.axis, control: 'displacement', value };
}

/** What acts to the right, or anticlockwise, acts the other way in a mirror. */
export function mirrorValues(draft: Project, ref: ObjectRef): void {
  const object = findObject(draft, ref);
  if (!object) return;
  if (ref.kind === 'load' || ref.kind === 'support') changeValues(object as Named & ValuedPath, (x) => 0 - x, ['x']);
  if (ref.kind === 'footing') {
    const footing = object as Footing;
    footing.force = [0 - footing.force[0], footing.force[1]];
    if (footing.moment) footing.moment = -footing.moment;
  }
  if (ref.kind !== 'rigidBody') return;
  for (const drive of (object as RigidBody).drives) if (drive.axis !== 'y') drive.value = 0 - drive.value;
}
