import { momentsOf } from '../../model/geometry/moments';
import type { DeformationProblem } from './problem';
import { nodesIn } from './soil';
import type { System } from './system';

/** The step, as a share of 2/ω. What is left over is for the contact springs and the bulk viscosity. */
const COURANT = 0.8;
/** No cell shortens the step to less than this share of the time that a wave takes to cross its spacing. */
const LEAST_CROSSING = 0.3;

/**
 * Lumped masses, and a stable step. ω² is bounded cell by cell: the change of volume by the motion of the cell's rim,
 * and the shear by that of plain triangles. A sliver is made heavier, for its inertia alone, so as not to stall the run.
 */
export function inertiaOf({ problem, soil, shape, cells }: System): { masses: Float64Array; step: number } {
  const { gradients: g, subVolumes, volumes, corners, radii, axis } = shape;
  const { laws, materials, gravity, analysis } = problem;
  const densities = materials.map(({ unitWeight = 0 }) => unitWeight / gravity);
  const stiffnesses = new Float64Array(cells.count);
  for (let first = 0; first < corners.length; first += 3) {
    const { bulk, shear } = laws[cells.regions[cells.of[first]]];
    const square = (k: number): number => g[2 * (first + (k % 3))] ** 2 + g[2 * (first + (k % 3)) + 1] ** 2;
    const all = square(0) + square(1) + square(2);
    for (let k = 0; k < 3; k++) {
      const sub = first + k;
      const rim = square(k) + cells.isOpen[sub] * square(k + 2) + cells.isOpen[first + ((k + 2) % 3)] * square(k + 1);
      const hoop = axis === null ? 0 : 1 / radii[sub] ** 2;
      stiffnesses[cells.of[sub]] +=
        subVolumes[sub] * ((bulk + shear / 3) * (4 * rim + 2 * hoop) + shear * (3 * all + 2 * hoop));
    }
  }

  const masses = new Float64Array(nodesIn(soil));
  const squares = new Float64Array(cells.count);
  let limit = 0;
  let highest = 0;
  for (let cell = 0; cell < cells.count; cell++) {
    const { bulk, shear } = laws[cells.regions[cell]];
    const density = densities[cells.regions[cell]];
    const spacing = Math.min(analysis.spacing, soil.spacing[cells.nodes[cell]]);
    masses[cells.nodes[cell]] += density * soil.solids[cell];
    squares[cell] = stiffnesses[cell] / (density * Math.min(soil.solids[cell], volumes[cell]));
    limit = Math.max(limit, (bulk + (4 * shear) / 3) / density / ((LEAST_CROSSING * spacing) / (2 * COURANT)) ** 2);
    highest = Math.max(highest, squares[cell]);
  }
  const scales = new Float64Array(masses.length).fill(1);
  for (let sub = 0; sub < corners.length && highest > limit; sub++) {
    const scale = squares[cells.of[sub]] / limit;
    for (let corner = sub - (sub % 3), k = 0; k < 3 && scale > 1; k++, corner++)
      scales[corners[corner]] = Math.max(scales[corners[corner]], scale);
  }
  return {
    masses: masses.map((mass, node) => mass * scales[node]),
    step: (2 * COURANT) / Math.sqrt(Math.min(limit, highest)),
  };
}

/** Mass, mass and moment of inertia of each body. */
export function bodyInertias({ analysis, obstacles, gravity }: DeformationProblem): number[] {
  return analysis.bodies.flatMap(({ weight = 0 }, body) => {
    const { area, polar } = momentsOf([obstacles[body].faces.map(({ a }) => a)]);
    return [1, 1, polar / area].map((factor) => (factor * weight) / gravity);
  });
}
