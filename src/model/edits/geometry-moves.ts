import { boundingBox, distance, distanceToSegment, lerp, projection } from '../geometry/plane';
import { analysisOf, asFlow, asMeshed, asStability, isWhole, listOf, sameRef, type Named } from '../objects';
import type { ObjectKind, ObjectRef } from '../problem';
import type { Point, Project } from '../project';
import { DEFORMATION_LIMITS, mirrorValues } from './deformation-objects';
import { replaceRegion } from './deformation-references';
import { dropFromCharts } from './figure-objects';
import {
  cargoOf,
  carryParts,
  carryTies,
  deletePieces,
  deleteTies,
  dropEmptyList,
  fastenCopies,
  refasten,
  slideTies,
  withoutCarriedPieces,
} from './flow-carry';
import { addHole, bodyAround, FLOW_LIMITS } from './flow-objects';
import { copyOnStructure, followOutline, gaugesOn } from './flow-structures';
import { Carrier } from './geometry-carry';
import { withRiders } from './geometry-riders';
import {
  EDGE_KINDS,
  edgesOf,
  fewestPoints,
  groundShapes,
  isBoundToEdges,
  isInRange,
  isOnStructure,
  isPlaced,
  mostPoints,
  place,
  samePoints,
  sectionShapes,
  shapeOf,
  tidyPoint,
  toleranceOf,
  type Shape,
} from './geometry-shapes';
import { copyOf, duplicateIn, freeId } from './names';
import { setPath, type ValuedPath } from './path-values';
import { carryBar } from './reinforcement';
import { replaceInSeepages } from './seepage-references';
import { STABILITY_LIMITS } from './stability-objects';
import { replaceInStudies } from './study-references';

/** A rigid motion of the plane. */
export interface Motion {
  move(point: Point): Point;
  reflects?: boolean;
}

export const translation = (from: Point, to: Point): Motion => ({
  move: ([x, y]) => tidyPoint([x + (to[0] - from[0]), y + (to[1] - from[1])]),
});

/** About the vertical line at `axis`. */
export const reflection = (axis: number): Motion => ({
  move: ([x, y]) => tidyPoint([2 * axis - x, y]),
  reflects: true,
});

export const shapesOf = (project: Project, refs: ObjectRef[]): Shape[] =>
  refs.flatMap((ref) => shapeOf(project, ref) ?? []);

/**
 * Gives shapes new points, one for each that they had. The conditions of every analysis and the uplift lines follow
 * the edges that they lie on, and local sizes the vertices. So does what is on a structure, unless a rigid `motion`
 * takes it. If a point would leave the allowed range, nothing happens and it returns false.
 */
function reshape(
  draft: Project,
  moved: Shape[],
  { motion, chosen }: { motion?: Motion; chosen: ObjectRef[] },
): boolean {
  const reflects = !!motion?.reflects;
  if (!moved.every(({ points }) => points.every(isInRange))) return false;
  const tolerance = toleranceOf(draft);
  const edges = groundShapes(draft).flatMap((shape) => {
    const after = edgesOf(moved.find(({ ref }) => sameRef(ref, shape.ref)) ?? shape);
    return edgesOf(shape).map((from, i) => ({ from, to: after[i] }));
  });
  const carrier = new Carrier(edges, tolerance, reflects);
  const follow = (ref: ObjectRef): ReturnType<Carrier['carry']> =>
    chosen.some((other) => sameRef(other, ref)) ? null : carrier.carry(shapeOf(draft, ref)?.points ?? []);
  const uplifts = draft.upliftLines.map(({ id }) => follow({ kind: 'upliftLine', id }));

  for (const analysis of draft.analyses.flatMap((each) => asMeshed(each) ?? [])) {
    for (const kind of EDGE_KINDS) {
      const lines = listOf(draft, kind, analysis.id) as (Named & ValuedPath)[];
      for (const line of [...lines]) {
        const ref = { kind, id: line.id, analysis: analysis.id };
        const { runs = [], origins = [], hosted } = follow(ref) ?? {};
        if (kind === 'boundary' && !isBoundToEdges(draft, ref) && !(hosted && runs.length === 1)) continue;
        // Each part of a footing would take the whole force.
        if (kind === 'footing' && runs.length > 1) continue;
        for (let i = 1; i < runs.length; i++) {
          const part = { ...copyOf(line), id: freeId(lines, line.id) };
          setPath(part, runs[i], origins[i]);
          lines.splice(lines.indexOf(line) + 1, 0, part);
        }
        if (runs.length > 0) setPath(line, runs[0], origins[0]);
      }
    }
    for (const bar of asStability(analysis)?.reinforcement ?? []) {
      const ref: ObjectRef = { kind: 'reinforcement', id: bar.id, analysis: analysis.id };
      if (!chosen.some((other) => sameRef(other, ref))) carryBar(bar, carrier, reflects);
    }
    for (const size of analysis.mesh?.localSizes ?? []) {
      const there = edges.flatMap(({ from, to }) => to.filter((_, i) => distance(from[i], size.at) <= tolerance));
      if (there.length > 0 && distance(there[there.length - 1], size.at) > tolerance) size.at = there[there.length - 1];
    }
  }
  for (const { ref, points } of moved) {
    if (!motion) followOutline(draft, ref, points);
    place(draft, ref, points);
  }
  uplifts.forEach((carried, i) => {
    if (carried?.hosted && carried.runs.length === 1) draft.upliftLines[i].path = carried.runs[0];
  });
  return true;
}

export function moveObjects(draft: Project, chosen: ObjectRef[], motion: Motion): void {
  const refs = [...withoutCarriedPieces(chosen), ...cargoOf(draft, chosen), ...gaugesOn(draft, chosen)];
  const moved = shapesOf(draft, refs).map((shape) => ({ ...shape, points: shape.points.map(motion.move) }));
  if (!reshape(draft, moved, { motion, chosen })) return;
  carryTies(draft, refs, motion);
  for (const ref of refs) {
    carryParts(draft, ref, motion);
    if (motion.reflects) mirrorValues(draft, ref);
    refasten(draft, ref);
  }
}

/** Turns objects left for right where they stand. */
export function mirrorObjects(draft: Project, refs: ObjectRef[]): void {
  const { minX, maxX } = boundingBox(shapesOf(draft, refs).flatMap(({ points }) => points));
  moveObjects(draft, refs, reflection((minX + maxX) / 2));
}

/** The most local sizes that an analysis may have. */
export const MOST_LOCAL_SIZES = 200;

/** How many of a kind an analysis may have. */
export const MOST: Partial<Record<ObjectKind, number>> = {
  ...FLOW_LIMITS,
  ...DEFORMATION_LIMITS,
  ...STABILITY_LIMITS,
  localSize: MOST_LOCAL_SIZES,
};

/** The copy is in the body on which it lands, or else in that of the original. */
function copyHole(draft: Project, ref: ObjectRef, ring: Point[]): ObjectRef[] {
  const analysis = asFlow(analysisOf(draft, ref.analysis));
  const body = analysis && (bodyAround(analysis, ring) ?? analysis.bodies.find(({ id }) => id === ref.id));
  return analysis && body ? [addHole(analysis, body, ring)] : [];
}

/** Copies lie on top, in the order of their originals, and carry no boundaries. */
export function copyObjects(draft: Project, refs: ObjectRef[], motion: Motion): ObjectRef[] {
  const { move } = motion;
  const rank = ({ ref }: Shape): number => listOf(draft, ref.kind, ref.analysis).findIndex(({ id }) => id === ref.id);
  const shapes = shapesOf(draft, withoutCarriedPieces(refs)).sort((a, b) => rank(a) - rank(b));
  if (!shapes.every(({ points }) => points.map(move).every(isInRange))) return [];
  const copies = shapes.flatMap(({ ref, points }) => {
    if (ref.hole !== undefined) return copyHole(draft, ref, points.map(move)).map((copy) => ({ of: ref, copy }));
    if (isOnStructure(ref))
      return copyOnStructure(draft, ref, points.map(move), !!motion.reflects).map((copy) => ({ of: ref, copy }));
    const list = listOf(draft, ref.kind, ref.analysis);
    if (list.length >= (MOST[ref.kind] ?? Infinity)) return [];
    const copy = { ...ref, id: duplicateIn(list, ref.id) };
    list.push(...list.splice(rank({ ref: copy, points, closed: false }), 1));
    place(draft, copy, points.map(move));
    carryParts(draft, copy, motion);
    if (motion.reflects) mirrorValues(draft, copy);
    return [{ of: ref, copy }];
  });
  fastenCopies(draft, copies);
  return copies.map(({ copy }) => copy);
}

export function deleteObjects(draft: Project, refs: ObjectRef[]): void {
  deletePieces(draft, refs);
  for (const ref of [...refs, ...gaugesOn(draft, refs)].filter((each) => isPlaced(each) && isWhole(each))) {
    const list = listOf(draft, ref.kind, ref.analysis);
    const index = list.findIndex(({ id }) => id === ref.id);
    if (index >= 0) list.splice(index, 1);
    if (ref.kind === 'piezometricLine' && index >= 0) delete asStability(analysisOf(draft, ref.analysis))?.water;
    deleteTies(draft, ref);
    dropEmptyList(draft, ref);
    if (ref.kind === 'region') replaceRegion(draft, ref.id, []);
    replaceInSeepages(draft, ref);
    replaceInStudies(draft, ref);
    if (ref.kind === 'boundary' || ref.kind === 'probe') dropFromCharts(draft, ref);
  }
}

/** The object and whatever may share vertices with it. Only regions and walls take others along. */
function company(project: Project, shape: Shape): Shape[] {
  const leads = shape.ref.kind === 'region' || shape.ref.kind === 'wall';
  return leads ? sectionShapes(project).filter(({ ref }) => ref.kind !== 'probe') : [shape];
}

/** Moves each vertex of an object to its place in `points`, together with the vertices that others have there or on its edges. */
export function moveVertices(draft: Project, ref: ObjectRef, points: Point[]): void {
  const shape = shapeOf(draft, ref);
  if (!shape) return;
  const tolerance = toleranceOf(draft);
  const moves = shape.points.flatMap((from, i) => (distance(from, points[i]) > 0 ? [{ from, to: points[i] }] : []));
  const shared = (point: Point): Point => moves.find(({ from }) => distance(from, point) <= tolerance)?.to ?? point;
  const before = company(draft, shape);
  const moved = before.map((other) => ({
    ...other,
    points: sameRef(other.ref, ref) ? points : other.points.map(shared),
  }));
  if (!reshape(draft, withRiders(before, moved, shape.points, tolerance), { chosen: [ref] })) return;
  slideTies(draft, shape, points);
  refasten(draft, ref);
}

export function moveVertex(draft: Project, ref: ObjectRef, index: number, to: Point): void {
  const points = shapeOf(draft, ref)?.points;
  if (points?.[index]) moveVertices(draft, ref, points.with(index, to));
}

export const canInsertVertex = ({ ref, points, round }: Shape): boolean => !round && points.length < mostPoints(ref);

/** Adds a vertex a share `t` along an edge, and to every region whose outline runs along there too. */
export function insertVertex(draft: Project, ref: ObjectRef, edge: number, t = 0.5): void {
  const shape = shapeOf(draft, ref);
  const own = shape && edgesOf(shape)[edge];
  if (!shape || !own || !canInsertVertex(shape)) return;
  const tolerance = toleranceOf(draft);
  const at = tidyPoint(lerp(...own, t));
  for (const other of ref.kind === 'region' ? groundShapes(draft) : []) {
    if (!other.closed || sameRef(other.ref, ref)) continue;
    const index = edgesOf(other).findIndex(
      ([a, b]) =>
        distanceToSegment(at, a, b) <= tolerance &&
        Math.min(distance(at, a), distance(at, b)) > tolerance &&
        [a, b].every((end) => distance(end, lerp(...own, projection(end, ...own))) <= tolerance),
    );
    if (index >= 0) place(draft, other.ref, other.points.toSpliced(index + 1, 0, at));
  }
  place(draft, ref, shape.points.toSpliced(edge + 1, 0, at));
}

export const canRemoveVertex = ({ ref, points, round }: Shape): boolean => !round && points.length > fewestPoints(ref);

function neighbours({ points, closed }: Shape, index: number): Point[] {
  const isEnd = !closed && (index === 0 || index === points.length - 1);
  return isEnd ? [] : [points[(index + points.length - 1) % points.length], points[(index + 1) % points.length]];
}

/** Removes a vertex, also from each object that shares both the edges at it. */
export function removeVertex(draft: Project, ref: ObjectRef, index: number): void {
  const shape = shapeOf(draft, ref);
  if (!shape?.points[index] || !canRemoveVertex(shape)) return;
  const vertex = shape.points[index];
  const [before, after] = neighbours(shape, index);
  if (!before) return place(draft, ref, shape.points.toSpliced(index, 1));

  const tolerance = toleranceOf(draft);
  const sharing = company(draft, shape).flatMap((other) => {
    if (sameRef(other.ref, ref)) return [{ other, at: index }];
    const at = other.points.findIndex((point) => distance(point, vertex) <= tolerance);
    const beside = at < 0 || !other.closed || !canRemoveVertex(other) ? [] : neighbours(other, at);
    const shares = [before, after].every((end) => beside.some((point) => distance(point, end) <= tolerance));
    return shares ? [{ other, at }] : [];
  });
  // Laid on the line between its neighbours, the vertex takes the boundaries there, and can then go unnoticed.
  const share = distance(before, vertex) / (distance(before, vertex) + distance(vertex, after)) || 0;
  const flat = tidyPoint(lerp(before, after, share));
  const others = company(draft, shape);
  const moved = others.map((other) => {
    const at = sharing.find((part) => sameRef(part.other.ref, other.ref))?.at;
    return at === undefined ? other : { ...other, points: other.points.with(at, flat) };
  });
  const settled = withRiders(others, moved, shape.points, tolerance);
  reshape(draft, settled, { chosen: [ref] });
  for (const { other, at } of sharing) place(draft, other.ref, shapeOf(draft, other.ref)!.points.toSpliced(at, 1));
}

/** Halves the longest legs of a path until it has so many points. */
function padded(path: Point[], count: number): Point[] {
  const points = [...path];
  while (points.length < count) {
    const lengths = points.slice(1).map((point, i) => distance(points[i], point));
    const longest = lengths.indexOf(Math.max(...lengths));
    points.splice(longest + 1, 0, lerp(points[longest], points[longest + 1], 0.5));
  }
  return points;
}

/**
 * Replaces all the points of an object. With as many as before, each row moves its vertex. Otherwise boundaries follow
 * the stretch that changed between an unchanged start and end; without those there is no telling where they belong.
 */
export function setPoints(draft: Project, ref: ObjectRef, points: Point[]): void {
  const shape = shapeOf(draft, ref);
  if (!shape || shape.round || points.length < fewestPoints(ref) || points.length > mostPoints(ref)) return;
  if (!points.every(isInRange)) return;
  const sorted = (list: Point[]): Point[] => list.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (samePoints(sorted(shape.points), sorted(points))) return place(draft, ref, points);
  if (points.length === shape.points.length) return moveVertices(draft, ref, points);

  const [old, next] = [shape.points, points].map((list) => (shape.closed ? [...list, list[0]] : list));
  const common = (a: Point[], b: Point[]): number => {
    const differs = a.findIndex((point, i) => !b[i] || distance(point, b[i]) > 0);
    return differs < 0 ? a.length : differs;
  };
  const head = common(old, next);
  const tail = common(old.slice(head).reverse(), next.slice(head).reverse());
  if (head > 0 && tail > 0) {
    const count = Math.max(old.length, next.length) - head - tail + 2;
    const [from, to] = [old, next].map((list) => {
      const end = list.length - tail + 1;
      const all = [...list.slice(0, head - 1), ...padded(list.slice(head - 1, end), count), ...list.slice(end)];
      return shape.closed ? all.slice(0, -1) : all;
    });
    place(draft, ref, from);
    reshape(draft, [{ ...shape, points: to }], { chosen: [ref] });
  }
  place(draft, ref, points);
}
