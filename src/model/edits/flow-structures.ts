// The clamps, loads and displacement gauges of elastic structures, and how they keep to them.
import type { FlowAnalysis, Gauge, Structure } from '../flow/schema';
import { isWithin } from '../geometry/moments';
import { beside, boundingBox, distanceToSegment, lerp, segmentsOf } from '../geometry/plane';
import { analysisOf, asFlow, findObject, isWhole } from '../objects';
import type { ObjectRef } from '../problem';
import type { Point, Project, Units } from '../project';
import { snapTolerance } from '../section';
import { touches } from './flow-objects';
import { rounded } from './flow-settings';
import { Carrier } from './geometry-carry';
import type { Motion } from './geometry-moves';
import { edgesOf } from './geometry-shapes';

/** Of clamps, and of loads, on one structure. */
export const MOST_ON_STRUCTURE = 20;

/** In kPa and in psf. */
const FIRST_PRESSURE = { si: 1, us: 20 };

type Force = [number, number];

const mirrored = ([x, y]: Force): Force => [0 - x, y];

/** The distance within which the solver takes two points of a structure for one. */
export const structureTolerance = ({ outline }: Structure): number =>
  snapTolerance(boundingBox(outline), segmentsOf(outline, true));

/** The topmost structure along whose outline all of a path runs. */
export function structureAlong({ structures = [] }: FlowAnalysis, path: Point[]): Structure | undefined {
  const points = [...path, ...segmentsOf(path).map((leg) => lerp(...leg, 0.5))];
  return structures.findLast((structure) => {
    const [edges, reach] = [segmentsOf(structure.outline, true), 10 * structureTolerance(structure)];
    return points.every((point) => edges.some((edge) => distanceToSegment(point, ...edge) <= reach));
  });
}

/** A pressure along a path, as the force with which it pushes on the structure. */
export function firstForce(structure: Structure, path: Point[], { system }: Units): Force {
  const isOnLeft = isWithin([structure.outline], beside(segmentsOf(path)[0], 10 * structureTolerance(structure)));
  const pressure = (isOnLeft ? 1 : -1) * FIRST_PRESSURE[system];
  const [[ax, ay], [bx, by]] = [path[0], path[path.length - 1]];
  return [rounded(pressure * (ay - by)) || 0, rounded(pressure * (bx - ax)) || 0];
}

/** With a force it is a load, and without one a clamp. Undefined if the structure has no room for another. */
export function addOnStructure(
  analysis: FlowAnalysis,
  structure: Structure,
  path: Point[],
  force?: Force,
): ObjectRef | undefined {
  const { id, clamps, loads = [] } = structure;
  if ((force ? loads : clamps).length >= MOST_ON_STRUCTURE) return undefined;
  const ref: ObjectRef = { kind: 'structure', id, analysis: analysis.id };
  if (!force) return { ...ref, clamp: clamps.push(path) - 1 };
  structure.loads = [...loads, { path, force }];
  return { ...ref, load: structure.loads.length - 1 };
}

/** The copy of a clamp or a load is on the structure on which it lands, or else on that of the original. */
export function copyOnStructure(draft: Project, ref: ObjectRef, path: Point[], reflects: boolean): ObjectRef[] {
  const [analysis, own] = [asFlow(analysisOf(draft, ref.analysis)), findObject(draft, ref) as Structure | undefined];
  if (!analysis || !own) return [];
  const force = own.loads?.[ref.load ?? -1]?.force;
  const structure = structureAlong(analysis, path) ?? own;
  const copy = addOnStructure(analysis, structure, path, force && (reflects ? mirrored(force) : [...force]));
  return copy ? [copy] : [];
}

/** Gives the rest of a structure, or of one of its loads, the motion that its own points have had. */
export function carryStructure(structure: Structure, ref: ObjectRef, { move, reflects }: Motion): void {
  if (isWhole(ref)) structure.clamps = structure.clamps.map((path) => path.map(move));
  structure.loads?.forEach((load, index) => {
    if (isWhole(ref)) load.path = load.path.map(move);
    if (reflects && (isWhole(ref) || index === ref.load)) load.force = mirrored(load.force);
  });
}

const isStructure = (ref: ObjectRef): boolean => ref.kind === 'structure' && isWhole(ref);

/** A gauge at a joint reads the first of the structures that meet there. */
const gaugesReading = ({ gauges, structures = [] }: FlowAnalysis, ids: string[]): Gauge[] =>
  gauges.filter(
    ({ type, at }) => type === 'displacement' && ids.includes(structures.find((each) => touches(each, at))?.id ?? ''),
  );

/** The displacement gauges of the structures among `refs`, other than those that are among them already. */
export function gaugesOn(project: Project, refs: ObjectRef[]): ObjectRef[] {
  const structures = refs.filter(isStructure);
  const analysis = asFlow(analysisOf(project, structures[0]?.analysis));
  if (!analysis) return [];
  return gaugesReading(
    analysis,
    structures.map(({ id }) => id),
  )
    .filter(({ id }) => !refs.some((ref) => ref.kind === 'gauge' && ref.id === id))
    .map(({ id }) => ({ kind: 'gauge', id, analysis: analysis.id }));
}

/** Takes what is on the edges of a structure to where they will be once its vertices are at `points`. */
export function followOutline(draft: Project, ref: ObjectRef, points: Point[]): void {
  const analysis = asFlow(analysisOf(draft, ref.analysis));
  const structure = isStructure(ref) && (findObject(draft, ref) as Structure | undefined);
  if (!analysis || !structure) return;
  const [before, after] = [structure.outline, points].map((ring) => edgesOf({ points: ring, closed: true }));
  const carrier = new Carrier(
    before.map((from, i) => ({ from, to: after[i] })),
    structureTolerance(structure),
  );
  // One outline cannot come apart, so a path on it stays in one run.
  const follow = (path: Point[]): Point[] => carrier.carry(path)?.runs[0] ?? path;
  structure.clamps = structure.clamps.map(follow);
  for (const load of structure.loads ?? []) load.path = follow(load.path);
  for (const gauge of gaugesReading(analysis, [ref.id])) gauge.at = carrier.carryPoint(gauge.at) ?? gauge.at;
}
