import { nextEdge, previousEdge } from '../../model/geometry/triangulation';
import { twiceArea } from '../particles/cloud';
import { cellMean } from './kernel';
import type { System } from './system';

/** Of smoothing, for the mean stress. The deviator gets one. */
const PASSES = 3;

/** For each cell, the mean over its triangles of their own means. */
function averaged({ cells, shape }: System, values: Float64Array, size: number): Float64Array {
  const means = new Float64Array(values.length);
  for (let sub = 0; sub < cells.of.length; sub++) {
    const first = sub - (sub % 3);
    const share = shape.subVolumes[sub] / (3 * shape.volumes[cells.of[sub]]);
    for (let corner = first; corner < first + 3; corner++) {
      for (let k = 0; k < size; k++) means[size * cells.of[sub] + k] += share * values[size * cells.of[corner] + k];
    }
  }
  return means;
}

/** Averages a field, and then carries each mean from where it belongs back to its node, so a linear field is kept. */
function smoothed(system: System, values: Float64Array, points: Float64Array, centres: Float64Array): Float64Array {
  const { of, count } = system.cells;
  const means = averaged(system, values, 1);
  // Twice the area, and that times the gradient, summed round each cell.
  const sums = new Float64Array(3 * count);
  for (let first = 0; first < of.length; first += 3) {
    const area = twiceArea(centres, of[first], of[first + 1], of[first + 2]);
    let [x, y] = [0, 0];
    for (let k = 0; k < 3; k++) {
      const next = 2 * of[first + ((k + 1) % 3)];
      const last = 2 * of[first + ((k + 2) % 3)];
      x += means[of[first + k]] * (centres[next + 1] - centres[last + 1]);
      y += means[of[first + k]] * (centres[last] - centres[next]);
    }
    for (let sub = first; sub < first + 3 && area > 0; sub++) {
      sums[3 * of[sub]] += area;
      sums[3 * of[sub] + 1] += x;
      sums[3 * of[sub] + 2] += y;
    }
  }
  return means.map((mean, cell) => {
    const [dx, dy] = [points[2 * cell] - centres[2 * cell], points[2 * cell + 1] - centres[2 * cell + 1]];
    // A layer one triangle thick has its centres nearly in line, and no gradient across it.
    const isFlat = sums[3 * cell] <= 2 * (dx * dx + dy * dy);
    return isFlat ? values[cell] : mean + (sums[3 * cell + 1] * dx + sums[3 * cell + 2] * dy) / sums[3 * cell];
  });
}

/**
 * Effective xx, yy, zz and xy in each cell, compression positive. Equilibrium feels only each triangle's mean of the
 * nodal stresses, and in nearly incompressible soil the pressures chequer about it. So stresses are recovered from those
 * means, within each region. No deviator ends greater than its neighbours' were, which keeps it within the strength.
 */
export function recoveredStresses(system: System): Float64Array[] {
  const { soil, cells, element } = system;
  const raw = [0, 1, 2, 3].map((k) =>
    new Float64Array(cells.count).map((_, cell) => 0 - cellMean(element, soil.states, cell, k)),
  );
  const points = new Float64Array(2 * cells.count).map((_, i) => soil.points[2 * cells.nodes[i >> 1] + (i & 1)]);
  const centres = averaged(system, points, 2);
  const smooth = (values: Float64Array): Float64Array => smoothed(system, values, points, centres);
  const radius = ([xx, yy, , xy]: Float64Array[], cell: number): number =>
    Math.hypot((xx[cell] - yy[cell]) / 2, xy[cell]);

  let mean: Float64Array = raw[0].map((xx, cell) => (xx + raw[1][cell] + raw[2][cell]) / 3);
  const deviator = raw.map((values, k) => smooth(values.map((value, cell) => value - (k < 3 ? mean[cell] : 0))));
  for (let pass = 0; pass < PASSES; pass++) mean = smooth(mean);
  const radii = mean.map((_, cell) => radius(raw, cell));
  const limits = radii.slice();
  cells.of.forEach((cell, sub) => {
    limits[cell] = Math.max(limits[cell], radii[cells.of[nextEdge(sub)]], radii[cells.of[previousEdge(sub)]]);
  });
  const scales = limits.map((limit, cell) => (radius(deviator, cell) > limit ? limit / radius(deviator, cell) : 1));
  return deviator.map((values, k) => values.map((value, cell) => scales[cell] * value + (k < 3 ? mean[cell] : 0)));
}
