import { toLocal } from '../../model/section';
import { type Cloud, nodeCount, twiceArea } from '../particles/cloud';
import type { FlowProblem } from './problem';
import { STRIDE, U, V } from './state';
import type { Hold } from './wetting';

/** A beach damps at up to this many times √(g / its length): enough to kill a wave in crossing it, and no reflecting wall. */
const BEACH_RATE = 6;

/** Eddies smaller than the spacing act as a viscosity (C h)² |strain rate|, with Lilly's constant. */
export const SMAGORINSKY = 0.17;
/** The most ν dt / h² at which an explicit step is stable on all but slivers. */
const DIFFUSION = 0.015;

/** Adds dt × the viscous force, -∫ ∇N·2ν sym ∇u, of one triangle to `impulses`. */
function addViscous(
  { points, corners, spacings }: Cloud,
  velocities: Float64Array,
  first: number,
  viscosity: number,
  dt: number,
  impulses: Float64Array,
): void {
  const a = corners[first];
  const b = corners[first + 1];
  const c = corners[first + 2];
  const doubled = twiceArea(points, a, b, c);
  const bx = (points[2 * c + 1] - points[2 * a + 1]) / doubled;
  const by = (points[2 * a] - points[2 * c]) / doubled;
  const cx = (points[2 * a + 1] - points[2 * b + 1]) / doubled;
  const cy = (points[2 * b] - points[2 * a]) / doubled;
  const ub = velocities[2 * b] - velocities[2 * a];
  const uc = velocities[2 * c] - velocities[2 * a];
  const vb = velocities[2 * b + 1] - velocities[2 * a + 1];
  const vc = velocities[2 * c + 1] - velocities[2 * a + 1];
  const stretchX = ub * bx + uc * cx;
  const stretchY = vb * by + vc * cy;
  const shear = ub * by + uc * cy + vb * bx + vc * cx;
  const eddy =
    (SMAGORINSKY * spacings[a]) ** 2 * Math.sqrt(2 * (stretchX * stretchX + stretchY * stretchY) + shear * shear);
  // The step is explicit, so a sliver gets no more viscosity than it can bear.
  const steepness = bx * bx + by * by + cx * cx + cy * cy + (bx + cx) ** 2 + (by + cy) ** 2;
  const weight = (Math.min(dt * (viscosity + eddy), 0.25 / steepness) * doubled) / 2;
  const xx = 2 * weight * stretchX;
  const yy = 2 * weight * stretchY;
  const xy = weight * shear;
  impulses[2 * a] += xx * (bx + cx) + xy * (by + cy);
  impulses[2 * a + 1] += xy * (bx + cx) + yy * (by + cy);
  impulses[2 * b] -= xx * bx + xy * by;
  impulses[2 * b + 1] -= xy * bx + yy * by;
  impulses[2 * c] -= xx * cx + xy * cy;
  impulses[2 * c + 1] -= xy * cx + yy * cy;
}

/**
 * The velocities after a step of viscosity alone, in as many explicit parts as it needs. A particle that is stuck to a
 * solid keeps its velocity meanwhile, but ends with all the impulse it was given, which the solid then takes from it.
 */
function diffuse(problem: FlowProblem, cloud: Cloud, holds: Hold[], areas: Float64Array, dt: number): Float64Array {
  const { corners, values } = cloud;
  const parts = Math.ceil((problem.viscosity * dt) / (DIFFUSION * problem.analysis.spacing ** 2)) || 1;
  const start = new Float64Array(2 * areas.length);
  for (let node = 0; node < areas.length; node++) {
    start[2 * node] = values[STRIDE * node + U];
    start[2 * node + 1] = values[STRIDE * node + V];
  }
  const impulses = new Float64Array(start.length);
  const velocities = start.slice();
  for (let part = 1; part <= parts; part++) {
    for (let first = 0; first < corners.length; first += 3)
      addViscous(cloud, velocities, first, problem.viscosity, dt / parts, impulses);
    for (let i = 0; i < start.length; i++) velocities[i] = start[i] + impulses[i] / areas[i >> 1];
    for (const { node, constraints } of part < parts ? holds : []) {
      if (constraints.length > 1) velocities.set(start.subarray(2 * node, 2 * node + 2), 2 * node);
    }
  }
  return velocities;
}

/** Calls back with the rate of damping of each particle on a beach. */
export function overBeaches(problem: FlowProblem, cloud: Cloud, visit: (node: number, rate: number) => void): void {
  for (const { path } of problem.analysis.beaches) {
    const [start, end] = path.map((point) => toLocal(problem, point)[0]);
    const rate = BEACH_RATE * Math.sqrt(problem.gravity / Math.abs(end - start));
    for (let node = 0; node < nodeCount(cloud); node++) {
      const depth = (cloud.points[2 * node] - start) / (end - start);
      if (depth > 0 && depth <= 1.001) visit(node, rate * depth ** 2);
    }
  }
}

/** The velocities, as x, y pairs, that the particles would reach in a step with no pressure. */
export function predict(
  problem: FlowProblem,
  cloud: Cloud,
  holds: Hold[],
  areas: Float64Array,
  dt: number,
): Float64Array {
  const count = nodeCount(cloud);
  const velocities = diffuse(problem, cloud, holds, areas, dt);
  overBeaches(problem, cloud, (node, rate) => {
    for (let axis = 0; axis < 2; axis++) velocities[2 * node + axis] /= 1 + dt * rate;
  });
  for (let node = 0; node < count; node++) velocities[2 * node + 1] -= dt * problem.gravity;
  return velocities;
}
