import { nextEdge, previousEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { type Cloud, gap, nodeCount, twiceArea } from './cloud';
import { Outline } from './outline';

/** How firmly a node holds the outline's shape. Of two that crowd each other, the lower goes. */
const INNER = 0;
export const SURFACE = 1;
export const ON_SOLID = 2;
export const CORNER = 3;

export interface Surroundings {
  /** INNER to CORNER for each node. */
  ranks: Uint8Array;
  /** A point through which an edge of the outline must now go, such as the corner of a solid that has pierced it. */
  piercing(edge: number): Point | null;
  /** Whether no solid lies between two nodes, so that a new one may go there. */
  isClear(a: number, b: number): boolean;
  /** Whether two nodes keep their distance, so that they do no harm however close they are. */
  isSteady(a: number, b: number): boolean;
  /** Where a long edge of the outline should get its new node, if not in the middle. */
  middle(edge: number): Point | null;
  /** Inner half-edges, one of each pair, that part two materials and must stay edges. */
  seams?: number[];
}

/** Lengths, in spacings. */
const SHORTEST = 0.45;
const LONGEST_OUTER = 1.5;
const LONGEST_INNER = 1.65;
const NEAREST_TO_OUTLINE = 0.3;
/** A layer that is squeezed thinner than this pinches out. */
const THINNEST_LAYER = 0.12;
const COINCIDENT = 0.05;

/** A cloud's nodes with some added at the end and some marked as gone, and its outline through those that stay. */
export interface Respaced extends Omit<Cloud, 'corners' | 'twins'> {
  isGone: Uint8Array;
  /** For each node, the two that it is the mean of. Both are itself unless it was added or merged. */
  parents: Int32Array;
  /** The ends of the seams' edges, in pairs. */
  seams: number[];
  before: Outline;
  after: Outline;
}

interface Insertion {
  a: number;
  b: number;
  at: Point | null;
}

/** Decides the changes. A node takes part in one at most, so that they cannot interfere. */
class Plan {
  readonly insertions: Insertion[] = [];
  /** For each node that goes, the one that takes its place; otherwise -1. */
  readonly heirs: Int32Array;
  /** For each outline or seam edge that is split, by its half-edge, the insertion's number. */
  readonly splits = new Map<number, number>();
  readonly merges: [number, number][] = [];
  private readonly isBusy: Uint8Array;
  /** For each node on a seam, its neighbours along seams. */
  private readonly seamsAt = new Map<number, number[]>();

  constructor(
    private readonly cloud: Cloud,
    private readonly outline: Outline,
    private readonly surroundings: Surroundings,
  ) {
    this.heirs = new Int32Array(nodeCount(cloud)).fill(-1);
    this.isBusy = new Uint8Array(nodeCount(cloud));
    for (const edge of surroundings.seams ?? []) {
      const [a, b] = [cloud.corners[edge], cloud.corners[nextEdge(edge)]];
      this.seamsAt.set(a, [...(this.seamsAt.get(a) ?? []), b]);
      this.seamsAt.set(b, [...(this.seamsAt.get(b) ?? []), a]);
    }
  }

  outer(edge: number): void {
    const { corners, points, spacings } = this.cloud;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const spacing = (spacings[a] + spacings[b]) / 2;
    const length = gap(points, a, b);
    this.clearBeside(edge);
    if (this.heirs[a] >= 0 || this.heirs[b] >= 0) return;
    const piercing = this.surroundings.piercing(edge);
    if (piercing || length > LONGEST_OUTER * spacing) {
      const at = piercing ?? this.surroundings.middle(edge);
      if (!at && !this.surroundings.isClear(a, b)) return;
      this.splits.set(edge, this.insertions.push({ a, b, at }) - 1);
      this.isBusy[a] = this.isBusy[b] = 1;
    } else if (length < SHORTEST * spacing) {
      this.collapse(a, b, length < COINCIDENT * spacing && !this.surroundings.isSteady(a, b));
    }
  }

  seam(edge: number): void {
    const { corners, twins, points, spacings } = this.cloud;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const length = (2 * gap(points, a, b)) / (spacings[a] + spacings[b]);
    this.clearBeside(edge);
    this.clearBeside(twins[edge]);
    if (this.heirs[a] >= 0 || this.heirs[b] >= 0) return;
    if (length > LONGEST_OUTER) {
      this.splits.set(edge, this.insertions.push({ a, b, at: null }) - 1);
      this.isBusy[a] = this.isBusy[b] = 1;
    } else if (length < SHORTEST) {
      const canGo = (node: number): boolean => {
        const neighbours = this.seamsAt.get(node) ?? [];
        const isPlain = neighbours.length === 2 && this.surroundings.ranks[node] === INNER;
        return isPlain && !this.isBusy[node] && neighbours.every((other) => this.heirs[other] < 0);
      };
      if (canGo(a)) this.remove(a, b);
      else if (canGo(b)) this.remove(b, a);
    }
  }

  inner(edge: number): void {
    const { corners, twins, points, spacings } = this.cloud;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const spacing = (spacings[a] + spacings[b]) / 2;
    const length = gap(points, a, b);
    if (length >= SHORTEST * spacing && length <= LONGEST_INNER * spacing) return;
    if (this.heirs[a] >= 0 || this.heirs[b] >= 0) return;
    if (length < SHORTEST * spacing) return this.thin(a, b);
    if (this.seamsAt.get(a)?.includes(b)) return;
    const left = corners[previousEdge(edge)];
    const right = corners[previousEdge(twins[edge])];
    const room = Math.min(twiceArea(points, a, b, left), twiceArea(points, b, a, right)) / length;
    if (room < SHORTEST * spacing || this.isBusy[a] || this.isBusy[b] || !this.surroundings.isClear(a, b)) return;
    this.insertions.push({ a, b, at: null });
    this.isBusy[a] = this.isBusy[b] = 1;
  }

  private holdsShape(node: number): boolean {
    return this.outline.touches(node) || this.seamsAt.has(node);
  }

  /** Takes out the node that faces an edge of the outline or of a seam, if it crowds it. */
  private clearBeside(edge: number): void {
    const { corners, points, spacings } = this.cloud;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const apex = corners[previousEdge(edge)];
    const length = gap(points, a, b);
    const room = NEAREST_TO_OUTLINE * length * Math.min((spacings[a] + spacings[b]) / 2, length);
    const area = twiceArea(points, a, b, apex);
    if (area < room && !this.holdsShape(apex)) return this.remove(apex, a);
    const isSqueezed = area < (room * THINNEST_LAYER) / NEAREST_TO_OUTLINE && this.heirs[a] < 0 && this.heirs[b] < 0;
    const isLoose = this.seamsAt.has(apex) && this.surroundings.ranks[apex] === INNER && !this.isBusy[apex];
    if (isSqueezed && isLoose) this.remove(apex, gap(points, apex, a) < gap(points, apex, b) ? a : b);
  }

  private thin(a: number, b: number): void {
    if (this.holdsShape(a) && this.holdsShape(b)) {
      const goes = [a, b].find((node) => this.surroundings.ranks[node] === INNER && !this.isBusy[node]);
      const isSqueezed = gap(this.cloud.points, a, b) < 2 * THINNEST_LAYER * this.cloud.spacings[a];
      return goes !== undefined && isSqueezed ? this.remove(goes, goes === a ? b : a) : undefined;
    }
    if (this.holdsShape(a)) return this.remove(b, a);
    if (this.holdsShape(b)) return this.remove(a, b);
    if (this.isBusy[a] || this.isBusy[b] || !this.surroundings.isClear(a, b)) return;
    this.merges.push([a, b]);
    this.remove(b, a);
    this.isBusy[a] = 1;
  }

  /** Takes one end of a short edge out of the outline: the lower in rank, or else the one that bends it less. */
  private collapse(a: number, b: number, isCoincident: boolean): void {
    const { outline } = this;
    const { ranks } = this.surroundings;
    const bend = (node: number): number =>
      Math.abs(twiceArea(this.cloud.points, outline.before(node), node, outline.after(node)));
    const goes = ranks[a] === ranks[b] ? (bend(a) < bend(b) ? a : b) : ranks[a] < ranks[b] ? a : b;
    const [before, after] = [outline.before(goes), outline.after(goes)];
    if (ranks[goes] === CORNER && !isCoincident) return;
    if (this.isBusy[goes] || outline.isPinched(goes) || this.heirs[before] >= 0 || this.heirs[after] >= 0) return;
    if (outline.has(after, before)) return;
    this.remove(goes, goes === a ? b : a);
  }

  private remove(node: number, heir: number): void {
    if (this.heirs[node] < 0) this.heirs[node] = heir;
    this.isBusy[node] = 1;
  }
}

function extended(array: Float64Array, length: number): Float64Array {
  const longer = new Float64Array(length);
  longer.set(array);
  return longer;
}

/** Adds nodes where they have drawn apart and takes them out where they crowd. `boundary` lists the outer half-edges. */
export function respace(cloud: Cloud, boundary: Int32Array, surroundings: Surroundings): Respaced {
  const { corners, twins, stride } = cloud;
  const count = nodeCount(cloud);
  const known = new Outline(count);
  for (const edge of boundary) known.add(corners[edge], corners[nextEdge(edge)]);
  const plan = new Plan(cloud, known, surroundings);
  for (const edge of boundary) plan.outer(edge);
  for (const edge of surroundings.seams ?? []) plan.seam(edge);
  for (let edge = 0; edge < twins.length; edge++) if (twins[edge] > edge) plan.inner(edge);

  const total = count + plan.insertions.length;
  const points = extended(cloud.points, 2 * total);
  const values = extended(cloud.values, stride * total);
  const spacings = extended(cloud.spacings, total);
  const owed = extended(cloud.owed, total);
  const parents = new Int32Array(2 * total);
  for (let node = 0; node < count; node++) parents[2 * node] = parents[2 * node + 1] = node;
  function average(node: number, a: number, b: number): void {
    parents.set([a, b], 2 * node);
    for (let k = 0; k < 2; k++) points[2 * node + k] = (points[2 * a + k] + points[2 * b + k]) / 2;
    for (let k = 0; k < stride; k++) values[stride * node + k] = (values[stride * a + k] + values[stride * b + k]) / 2;
    spacings[node] = (spacings[a] + spacings[b]) / 2;
  }
  plan.insertions.forEach(({ a, b, at }, i) => {
    average(count + i, a, b);
    if (at) points.set(at, 2 * (count + i));
  });
  for (const [a, b] of plan.merges) average(a, a, b);
  const isGone = new Uint8Array(total);
  for (let node = 0; node < count; node++) isGone[node] = Number(plan.heirs[node] >= 0);

  const before = new Outline(total);
  const after = new Outline(total);
  for (const edge of boundary) {
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const split = plan.splits.get(edge);
    before.add(a, b);
    if (isGone[a]) continue;
    if (split !== undefined) after.add(a, count + split);
    after.add(split === undefined ? a : count + split, isGone[b] ? known.after(b) : b);
  }
  function heirOf(node: number): number {
    let heir = node;
    for (let hops = 0; isGone[heir] && hops < 8; hops++) heir = plan.heirs[heir];
    return heir;
  }
  const seams = (surroundings.seams ?? []).flatMap((edge) => {
    const [a, b] = [heirOf(corners[edge]), heirOf(corners[nextEdge(edge)])];
    const split = plan.splits.get(edge);
    if (a === b || isGone[a] || isGone[b]) return [];
    return split === undefined ? [a, b] : [a, count + split, count + split, b];
  });
  for (let node = 0; node < count; node++) {
    const heir = heirOf(node);
    if (heir !== node) [owed[heir], owed[node]] = [owed[heir] + owed[node], 0];
  }
  return { points, values, stride, spacings, owed, isGone, parents, seams, before, after };
}
