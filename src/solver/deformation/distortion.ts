import { pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { twiceArea } from '../particles/cloud';
import { nodesIn } from './soil';
import { measurePatch } from './surface';
import type { System } from './system';

/** The distortion of a triangle, and the travel of an outer node in its own lengths of surface, that use a mesh up. */
const STRAIN = 0.3;
const TRAVEL = 0.6;

/** The share of a mesh's life that a movement uses. */
export function wearOf({ shape, patches, problem, soil }: System, movement: Float64Array): number {
  const { corners, gradients: g } = shape;
  let squared = 0;
  for (let first = 0; first < corners.length; first += 3) {
    let [ux, uy, vx, vy] = [0, 0, 0, 0];
    for (let sub = first; sub < first + 3; sub++) {
      ux += movement[2 * corners[sub]] * g[2 * sub];
      uy += movement[2 * corners[sub]] * g[2 * sub + 1];
      vx += movement[2 * corners[sub] + 1] * g[2 * sub];
      vy += movement[2 * corners[sub] + 1] * g[2 * sub + 1];
    }
    squared = Math.max(squared, (ux * ux + uy * uy + vx * vx + vy * vy) / STRAIN ** 2);
  }
  const measures = measurePatch(problem, soil.points, patches.whole);
  patches.whole.nodes.forEach((node, place) => {
    const length = Math.max(measures[4 * place + 1], 0.5 * Math.min(problem.analysis.spacing, soil.spacing[node]));
    squared = Math.max(squared, (movement[2 * node] ** 2 + movement[2 * node + 1] ** 2) / (TRAVEL * length) ** 2);
  });
  return Math.sqrt(squared);
}

/** The node at which a field of vectors is longest, or first is not a number. */
export function fastestNode({ soil }: System, field: Float64Array): { at: Point; size: number } {
  let [fastest, most] = [0, 0];
  for (let node = 0; node < nodesIn(soil) && !Number.isNaN(most); node++) {
    const squared = field[2 * node] ** 2 + field[2 * node + 1] ** 2;
    if (!(squared <= most)) [fastest, most] = [node, squared];
  }
  return { at: pointAt(soil.points, fastest), size: Math.sqrt(most) };
}

export function tangledAt({ soil: { points, corners } }: System): Point | null {
  for (let first = 0; first < corners.length; first += 3)
    if (twiceArea(points, corners[first], corners[first + 1], corners[first + 2]) <= 0)
      return pointAt(points, corners[first]);
  return null;
}
