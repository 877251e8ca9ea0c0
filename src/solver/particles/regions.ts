import { lerp, pointAt } from '../../model/geometry/plane';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { triangleOf } from '../../model/geometry/triangulation';
import type { Mesh } from '../mesh/mesh';
import type { Cloud } from './cloud';

/** The inner half-edges, one of each pair, that part two regions. */
export function seamsOf(twins: Int32Array, regions: Int32Array): number[] {
  const seams: number[] = [];
  for (let edge = 0; edge < twins.length; edge++)
    if (twins[edge] > edge && regions[triangleOf(edge)] !== regions[triangleOf(twins[edge])]) seams.push(edge);
  return seams;
}

/** A triangle whose corners are all inside one region has that. Any other takes that of the old mesh at its middle. */
export function inheritRegions(
  old: Pick<Mesh, 'points' | 'corners' | 'regions'>,
  cloud: Cloud,
  parents: Int32Array,
): Int32Array {
  const { points, corners, spacings } = cloud;
  const lastTriangles = new Int32Array(old.points.length / 2).fill(-1);
  const isOnSeam = new Uint8Array(lastTriangles.length);
  for (let corner = 0; corner < old.corners.length; corner++) {
    const node = old.corners[corner];
    if (lastTriangles[node] >= 0 && old.regions[lastTriangles[node]] !== old.regions[triangleOf(corner)])
      isOnSeam[node] = 1;
    lastTriangles[node] = triangleOf(corner);
  }
  let locator: TriangleLocator | undefined;
  return new Int32Array(corners.length / 3).map((_, t) => {
    const regionAt = (k: number): number =>
      old.regions[lastTriangles[parents[2 * corners[3 * t + (k >> 1)] + (k & 1)]]];
    let isInside = true;
    for (let k = 0; k < 6 && isInside; k++)
      isInside = !isOnSeam[parents[2 * corners[3 * t + (k >> 1)] + (k & 1)]] && regionAt(k) === regionAt(0);
    if (isInside) return regionAt(0);
    const [a, b, c] = [0, 1, 2].map((k) => pointAt(points, corners[3 * t + k]));
    locator ??= new TriangleLocator(old.points, old.corners);
    const found = locator.locate(lerp(lerp(a, b, 0.5), c, 1 / 3), spacings[corners[3 * t]]);
    return found ? old.regions[found.triangle] : regionAt(0);
  });
}
