// What goes with the objects of a flow analysis as they are moved, copied, reshaped and deleted.
import { isCargo } from '../flow/layout';
import type { Body, Inlet, Motion as Freedom, Structure, Tie } from '../flow/schema';
import { distance, distanceToSegment, lerp, projection } from '../geometry/plane';
import {
  analysisOf,
  asFlow,
  findObject,
  FLOW_LISTS,
  isWhole,
  PART_KINDS,
  PIECE_LISTS,
  pieceOf,
  type WithPieces,
} from '../objects';
import type { ObjectRef } from '../problem';
import type { Point, Project } from '../project';
import { bodyAt, touches } from './flow-objects';
import { carryStructure } from './flow-structures';
import type { Motion } from './geometry-moves';
import { edgesOf, tidyPoint, type Shape } from './geometry-shapes';

const isBody = ({ kind, hole }: ObjectRef): boolean => kind === 'body' && hole === undefined;

const tiesOf = (draft: Project, { id, analysis }: ObjectRef): Tie[] =>
  asFlow(analysisOf(draft, analysis))?.ties.filter(({ body }) => body === id) ?? [];

/** A piece goes wherever its body or structure does, so with that it is not dealt with again. */
export const withoutCarriedPieces = (refs: ObjectRef[]): ObjectRef[] =>
  refs.filter(
    (ref) => isWhole(ref) || !refs.some((other) => isWhole(other) && other.kind === ref.kind && other.id === ref.id),
  );

/** The water that is in the hollows of bodies, other than what is among `refs` already. */
export function cargoOf(project: Project, refs: ObjectRef[]): ObjectRef[] {
  const analysis = asFlow(analysisOf(project, refs.find(isBody)?.analysis));
  if (!analysis) return [];
  const bodies = analysis.bodies.filter(({ id }) => refs.some((ref) => isBody(ref) && ref.id === id));
  return analysis.water
    .filter(({ id }) => !refs.some((ref) => ref.kind === 'water' && ref.id === id))
    .filter(({ outline }) => isCargo({ ...analysis, bodies }, outline))
    .map(({ id }) => ({ kind: 'water', id, analysis: analysis.id }));
}

function opposite(freedom: Freedom): Freedom {
  if (typeof freedom === 'string') return freedom;
  return 'series' in freedom
    ? { series: freedom.series.map(([time, value]) => [time, 0 - value]) }
    : { ...freedom, amplitude: 0 - freedom.amplitude };
}

export function reverseInlet(inlet: Inlet): void {
  inlet.path = [inlet.path[1], inlet.path[0]];
}

/** Gives the rest of an object the motion that its own points have had. */
export function carryParts(draft: Project, ref: ObjectRef, { move, reflects }: Motion): void {
  const object = findObject(draft, ref);
  if (object && ref.kind === 'inlet' && reflects) reverseInlet(object as Inlet);
  if (object && ref.kind === 'structure') carryStructure(object as Structure, ref, { move, reflects });
  if (!object || !isBody(ref)) return;
  const body = object as Body;
  if (body.holes) body.holes = body.holes.map((hole) => hole.map(move));
  if (body.centre) body.centre = move(body.centre);
  if (!reflects) return;
  [body.x, body.rotation] = [opposite(body.x), opposite(body.rotation)];
  if (body.velocity) body.velocity = [0 - body.velocity[0], body.velocity[1]];
  if (body.spin) body.spin = -body.spin;
}

/** The ties of moved bodies stay on them. Their anchors stay put, unless the ties were moved too. */
export function carryTies(draft: Project, moved: ObjectRef[], { move }: Motion): void {
  for (const tie of moved.filter(isBody).flatMap((ref) => tiesOf(draft, ref))) {
    if (!moved.some(({ kind, id }) => kind === 'tie' && id === tie.id)) tie.path = [move(tie.path[0]), tie.path[1]];
  }
}

/** A tie on the outline of a body keeps its share of its edge as the vertices move to `points`. */
export function slideTies(draft: Project, shape: Shape, points: Point[]): void {
  if (!isBody(shape.ref)) return;
  const [before, after] = [edgesOf(shape), edgesOf({ points, closed: true })];
  for (const tie of tiesOf(draft, shape.ref)) {
    const [at, anchor] = tie.path;
    const i = before.findIndex((edge) => distanceToSegment(at, ...edge) <= 1e-5 * distance(...edge));
    if (i < 0 || before[i].every((end, j) => distance(end, after[i][j]) === 0)) continue;
    tie.path = [tidyPoint(lerp(...after[i], projection(at, ...before[i]))), anchor];
  }
}

/** A tie that has been taken off its body and put on another holds that one. */
export function refasten(draft: Project, ref: ObjectRef): void {
  const analysis = asFlow(analysisOf(draft, ref.analysis));
  const tie = ref.kind === 'tie' && analysis?.ties.find(({ id }) => id === ref.id);
  if (!analysis || !tie || analysis.bodies.some((body) => body.id === tie.body && touches(body, tie.path[0]))) return;
  tie.body = bodyAt(analysis, tie.path[0])?.id ?? tie.body;
}

/** Ties that were copied with their body hold its copy. */
export function fastenCopies(draft: Project, copies: { of: ObjectRef; copy: ObjectRef }[]): void {
  for (const { copy } of copies.filter(({ of }) => of.kind === 'tie')) {
    const tie = findObject(draft, copy) as Tie;
    const body = copies.find(({ of }) => isBody(of) && of.id === tie.body);
    if (body) tie.body = body.copy.id;
    else refasten(draft, copy);
  }
}

export function deletePieces(draft: Project, refs: ObjectRef[]): void {
  for (const ref of refs.toSorted((a, b) => (pieceOf(b)?.index ?? 0) - (pieceOf(a)?.index ?? 0))) {
    const [owner, piece] = [findObject(draft, ref) as WithPieces | undefined, pieceOf(ref)];
    if (!owner || !piece) continue;
    const key = PIECE_LISTS[piece.kind];
    owner[key]?.splice(piece.index, 1);
    if (key !== 'clamps' && owner[key]?.length === 0) delete owner[key];
  }
}

/** An empty list would make the analysis differ from what it was before its first part, and so outdate its result. */
export function dropEmptyList(draft: Project, ref: ObjectRef): void {
  const analysis = asFlow(analysisOf(draft, ref.analysis));
  const kind = PART_KINDS.find((each) => each === ref.kind);
  if (kind && analysis?.[FLOW_LISTS[kind]]?.length === 0) delete analysis[FLOW_LISTS[kind]];
}

export function deleteTies(draft: Project, ref: ObjectRef): void {
  const analysis = asFlow(analysisOf(draft, ref.analysis));
  if (analysis && isBody(ref)) analysis.ties = analysis.ties.filter(({ body }) => body !== ref.id);
}
