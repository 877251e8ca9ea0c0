import { nextEdge } from '../../model/geometry/triangulation';
import { thicknessAbout } from '../fem/thickness';
import { boundaryEdges } from '../particles/cloud';
import type { DeformationProblem } from './problem';
import { type Mark, nodesIn, type Soil } from './soil';

/** Outer edges, as pairs of places in a list of nodes. The soil is on their left. */
export interface Patch extends Mark {
  ends: Int32Array;
}

/** The outside of the soil, and the part of it that each mark covers. */
export function patchesOf(soil: Soil): { whole: Patch; marked: Patch[] } {
  const { corners } = soil;
  const outer = Array.from(boundaryEdges(soil));
  const places = new Int32Array(nodesIn(soil)).fill(-1);
  function patchOf(mark: Mark): Patch {
    mark.nodes.forEach((node, place) => (places[node] = place));
    const ends: number[] = [];
    for (const edge of outer) {
      const [a, b] = [places[corners[edge]], places[corners[nextEdge(edge)]]];
      if (a >= 0 && b >= 0) ends.push(a, b);
    }
    for (const node of mark.nodes) places[node] = -1;
    return { ...mark, ends: Int32Array.from(ends) };
  }
  const nodes = Int32Array.from(new Set(outer.map((edge) => corners[edge])));
  return { whole: patchOf({ nodes, values: new Float64Array(3 * nodes.length) }), marked: soil.marks.map(patchOf) };
}

/** Adds the nodal forces of a patch's values times a factor: a pressure, and tractions along x and y. */
export function addTractions(
  problem: DeformationProblem,
  points: Float64Array,
  { nodes, values, ends }: Patch,
  factor: number,
  forces: Float64Array,
): void {
  for (let i = 0; i < ends.length; i += 2) {
    const dx = points[2 * nodes[ends[i + 1]]] - points[2 * nodes[ends[i]]];
    const dy = points[2 * nodes[ends[i + 1]] + 1] - points[2 * nodes[ends[i]] + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    for (let end = 0; end < 2; end++) {
      const near = ends[i + end];
      const far = ends[i + 1 - end];
      // ∫ N t dA, with t and the thickness both linear.
      const thickNear = thicknessAbout(problem.axis, points[2 * nodes[near]]);
      const thickFar = thicknessAbout(problem.axis, points[2 * nodes[far]]);
      const own = (factor * (3 * thickNear + thickFar)) / 12;
      const other = (factor * (thickNear + thickFar)) / 12;
      const pressure = own * values[3 * near] + other * values[3 * far];
      forces[2 * nodes[near]] += length * (own * values[3 * near + 1] + other * values[3 * far + 1]) - dy * pressure;
      forces[2 * nodes[near] + 1] +=
        length * (own * values[3 * near + 2] + other * values[3 * far + 2]) + dx * pressure;
    }
  }
}

/** For each node of a patch: its share of the area, its share of the length, and the unit normal into the soil. */
export function measurePatch(problem: DeformationProblem, points: Float64Array, { nodes, ends }: Patch): Float64Array {
  const measures = new Float64Array(4 * nodes.length);
  for (let i = 0; i < ends.length; i++) {
    const [from, to] = [2 * nodes[ends[i & ~1]], 2 * nodes[ends[i | 1]]];
    const dx = points[to] - points[from];
    const dy = points[to + 1] - points[from + 1];
    const half = Math.sqrt(dx * dx + dy * dy) / 2;
    const x = (2 * points[2 * nodes[ends[i]]] + points[2 * nodes[ends[i ^ 1]]]) / 3;
    measures[4 * ends[i]] += half * thicknessAbout(problem.axis, x);
    measures[4 * ends[i] + 1] += half;
    measures[4 * ends[i] + 2] -= dy;
    measures[4 * ends[i] + 3] += dx;
  }
  for (let at = 0; at < measures.length; at += 4) {
    const length = Math.hypot(measures[at + 2], measures[at + 3]) || 1;
    measures[at + 2] /= length;
    measures[at + 3] /= length;
  }
  return measures;
}
