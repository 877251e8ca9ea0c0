import { type Location, TriangleLocator } from '../../model/geometry/triangle-locator';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Space } from './space';

/** Each node is looked up this far towards the middle of one of its triangles, to pick its side of a wall. */
const NUDGE = 1e-3;

/** Visits each vertex of one space with its place in another over the same ground. */
function forEachPlace(of: Space, locator: TriangleLocator, visit: (node: number, place: Location) => void): void {
  const { points, corners } = of.mesh;
  const isPlaced = new Uint8Array(of.size);
  corners.forEach((node, edge) => {
    if (isPlaced[node]) return;
    const first = edge - (edge % 3);
    const nudged = (axis: number): number => {
      const sum =
        points[2 * corners[first] + axis] +
        points[2 * corners[first + 1] + axis] +
        points[2 * corners[first + 2] + axis];
      return points[2 * node + axis] + NUDGE * (sum / 3 - points[2 * node + axis]);
    };
    const found = locator.locate([nudged(0), nudged(1)]);
    if (!found) return;
    const weights = locator.weights(found.triangle, [points[2 * node], points[2 * node + 1]]);
    isPlaced[node] = 1;
    visit(node, { triangle: found.triangle, weights });
  });
}

/** Amounts at the vertices of one space, shared among those of another by its hat functions, so that their sum is kept. */
export function gather(from: Space, amounts: Float64Array, { mesh, size }: Space): Float64Array {
  const gathered = new Float64Array(size);
  forEachPlace(from, new TriangleLocator(mesh.points, mesh.corners), (node, { triangle, weights }) =>
    weights.forEach((weight, k) => (gathered[mesh.corners[3 * triangle + k]] += weight * amounts[node])),
  );
  return gathered;
}

/** A function on one space carried to another, linearly: a first guess, not a projection. */
export function transfer(from: Space, values: Float64Array, to: Space): Float64Array {
  const locator = new TriangleLocator(from.mesh.points, from.mesh.corners);
  const { points, corners } = to.mesh;
  const carried = new Float64Array(to.size).fill(NaN);
  forEachPlace(to, locator, (node, place) => (carried[node] = locator.interpolate(place, values)));
  if (to.element.order === 2) {
    for (let edge = 0; edge < corners.length; edge++) {
      carried[points.length / 2 + to.edges.of[edge]] = (carried[corners[edge]] + carried[corners[nextEdge(edge)]]) / 2;
    }
  }
  return carried.map((value) => value || 0);
}
