import { momentsOf } from '../../model/geometry/moments';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import { contourWeight } from './gradient-element';
import type { DeformationProblem } from './problem';
import { nodesIn } from './soil';
import type { System } from './system';

/** The step, as a share of 2/ω. What is left, with the slack in the bound on ω, is for contacts and bulk viscosity. */
const COURANT = 0.9;
/** No node shortens the step to less than this share of the time that a wave takes to cross its spacing. */
const LEAST_CROSSING = 0.4;
/** The most by which a node's inertia is multiplied to allow that. More would let crumbs of soil float. */
const HEAVIEST = 4;

/** For each node a spring k, such that Σ k u² bounds the strain energy. */
function springs({ problem, soil, shape, cells }: System): Float64Array {
  const { gradients: g, qualities, subVolumes, volumes, corners, radii, axis } = shape;
  // A cell's mean strain is a sum over its rim: the far edges of its triangles, and any open edges at its node.
  const faces = new Float64Array(corners.length);
  const rims = new Float64Array(cells.count);
  for (let sub = 0; sub < corners.length; sub++)
    faces[sub] = 2 * subVolumes[sub] * Math.sqrt(g[2 * sub] * g[2 * sub] + g[2 * sub + 1] * g[2 * sub + 1]);
  for (let sub = 0; sub < corners.length; sub++) {
    rims[cells.of[sub]] += faces[sub];
    if (!cells.isOpen[sub]) continue;
    rims[cells.of[sub]] += faces[previousEdge(sub)];
    rims[cells.of[nextEdge(sub)]] += faces[previousEdge(sub)];
  }
  const sums = new Float64Array(nodesIn(soil));
  for (let sub = 0; sub < corners.length; sub++) {
    const t = triangleOf(sub);
    const { bulk, shear } = problem.laws[soil.regions[t]];
    const modulus = bulk + (4 / 3) * shear;
    const next = nextEdge(sub);
    const last = previousEdge(sub);
    const spring = (0.5 * modulus * rims[cells.of[sub]]) / volumes[cells.of[sub]];
    sums[corners[next]] += spring * (faces[sub] + cells.isOpen[sub] * faces[last]);
    sums[corners[last]] += spring * (faces[sub] + cells.isOpen[last] * faces[next]);
    const open = cells.isOpen[sub] * faces[last] + cells.isOpen[last] * faces[next];
    // The strain gradient weighs a triangle by (3/4π) × its mean squared edge, where its own stiffness has its area.
    const weight = (3 / (4 * Math.PI)) * (contourWeight(qualities[t]) ** 2 / qualities[t]);
    const gradient = 9 * weight * shear * subVolumes[sub] * (g[2 * sub] ** 2 + g[2 * sub + 1] ** 2);
    const hoop = axis === null ? 0 : (2 * modulus * subVolumes[sub]) / radii[sub] ** 2;
    sums[corners[sub]] += spring * open + gradient + hoop;
  }
  return sums;
}

/**
 * Lumped masses, and a stable step. So that the few nodes at sharp corners and among slivers do not stall the run, they
 * get more inertia, and if that is not enough their cells get lower moduli.
 */
export function inertiaOf(system: System): { masses: Float64Array; step: number } {
  const { problem, soil, cells } = system;
  const { laws, materials, gravity, analysis } = problem;
  const densities = materials.map(({ unitWeight = 0 }) => unitWeight / gravity);
  const speeds = laws.map(({ bulk, shear }, region) => Math.sqrt((bulk + (4 / 3) * shear) / densities[region]));
  const masses = new Float64Array(nodesIn(soil));
  let crossing = Infinity;
  for (let cell = 0; cell < cells.count; cell++) {
    const node = cells.nodes[cell];
    masses[node] += densities[cells.regions[cell]] * soil.solids[cell];
    crossing = Math.min(crossing, Math.min(analysis.spacing, soil.spacing[node]) / speeds[cells.regions[cell]]);
  }
  const stiffnesses = springs(system);
  let highest = 0;
  for (let node = 0; node < masses.length; node++) highest = Math.max(highest, stiffnesses[node] / masses[node]);
  const step = Math.max(LEAST_CROSSING * crossing, (2 * COURANT) / Math.sqrt(highest));
  const bearable = new Float64Array(masses.length);
  for (let node = 0; node < masses.length; node++) {
    const needed = stiffnesses[node] * (step / (2 * COURANT)) ** 2;
    masses[node] = Math.min(HEAVIEST * masses[node], Math.max(masses[node], needed));
    bearable[node] = masses[node] / needed;
  }
  const { firmness } = system.kernel;
  const { corners } = soil;
  firmness.fill(1);
  for (let first = 0; first < corners.length; first += 3) {
    const least = Math.min(bearable[corners[first]], bearable[corners[first + 1]], bearable[corners[first + 2]]);
    for (let sub = first; sub < first + 3 && least < 1; sub++)
      firmness[cells.of[sub]] = Math.min(firmness[cells.of[sub]], least);
  }
  return { masses, step };
}

/** Mass, mass and moment of inertia of each body. */
export function bodyInertias({ analysis, obstacles, gravity }: DeformationProblem): number[] {
  return analysis.bodies.flatMap(({ weight = 0 }, body) => {
    const { area, polar } = momentsOf([obstacles[body].faces.map(({ a }) => a)]);
    return [1, 1, polar / area].map((factor) => (factor * weight) / gravity);
  });
}
