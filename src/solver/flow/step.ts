import { largest } from '../linalg/dense';
import { nodeCount } from '../particles/cloud';
import { remesh } from '../particles/remesh';
import { findContacts } from './contact';
import { prescribe, tieStep } from './drive';
import { flyDrops, isSpilt } from './drops';
import { noteIncidents } from './incidents';
import { dragOnFill } from './fill';
import { carryGround, noteRunOuts, restoreMasses } from './ground';
import { solveTogether } from './monolithic';
import { move } from './motion';
import { mediumAt, type Pores, poresOf } from './pores';
import type { FlowProblem } from './problem';
import { project } from './projection';
import type { Forcing } from './triangle-terms';
import { gradeSpacings } from './spacing';
import { type FlowState, P, STRIDE, U, V } from './state';
import { surroundings } from './surroundings';
import { type Wetting, wetting } from './wetting';

/** The farthest that a particle or a body travels in a step, in spacings. */
const TRAVEL = 0.35;
/** The step as a share of √(spacing / g), in which the shortest wave turns about a radian and a half. */
const GRAVITY_STEP = 0.3;
/** The most ν dt / h² at which viscosity and pressure may be taken one after the other. */
const VISCOUS_STEP = 0.2;
/** Pressure jumps when the step does, so it lengthens slowly. */
const STEP_GROWTH = 1.1;

/** A fill that is nearly still takes steps of up to this many of gravity's. */
const FILL_STEP = 3;

/** Water alone is quickest with its pressure projected. Ground and structures need all unknowns in one system. */
const isMonolithic = ({ rheologies, structures }: FlowProblem): boolean => rheologies.length + structures.length > 0;

/** The speed of the fastest point of any body that is still in the section. */
function fastestSolid(problem: FlowProblem, velocities: Float64Array): number {
  const ofStructures = Math.SQRT2 * largest(velocities.subarray(3 * problem.members.length));
  return problem.members.reduce((fastest, { solid }, member) => {
    if (solid.rings.length && isSpilt(problem, [solid.pose[0], solid.pose[1]])) return fastest;
    const [u, v, spin] = velocities.subarray(3 * member);
    const radius = spin && solid.faces.reduce((most, { a }) => Math.max(most, Math.hypot(...a)), 0);
    return Math.max(fastest, Math.hypot(u, v) + Math.abs(spin) * radius);
  }, ofStructures);
}

/** The particle that travels farthest for its spacing, and how many spacings a second that is. */
export function fastestParticle({ cloud }: FlowState): { node: number; rate: number } {
  const { values, spacings } = cloud;
  let [node, most] = [0, 0];
  for (let i = 0; i < nodeCount(cloud); i++) {
    const squared = (values[STRIDE * i + U] ** 2 + values[STRIDE * i + V] ** 2) / spacings[i] ** 2;
    if (!(squared <= most)) [node, most] = [i, squared];
  }
  return { node, rate: Math.sqrt(most) };
}

export const longestStep = ({ analysis, gravity }: FlowProblem): number =>
  GRAVITY_STEP * Math.sqrt(analysis.spacing / gravity);

export function allowedStep(problem: FlowProblem, state: FlowState): number {
  const { spacing } = problem.analysis;
  const gravityStep = longestStep(problem);
  const driven = state.velocities.slice();
  prescribe(problem, driven, state.time, gravityStep);
  return Math.min(
    TRAVEL / Math.max(fastestParticle(state).rate, fastestSolid(problem, driven) / spacing),
    gravityStep,
    isMonolithic(problem) ? Infinity : (VISCOUS_STEP * spacing ** 2) / problem.viscosity,
    problem.analysis.maxStep ?? Infinity,
    tieStep(problem, state.velocities),
    STEP_GROWTH * state.step,
  );
}

/** What a step found, on the mesh and with the solids as they were at its start. Returning false stops it. */
export type Observer = (wetting: Wetting, loads: Float64Array) => boolean;

/** Gives water at rest the pressure with which it will start to move. */
export function findFirstPressure(problem: FlowProblem, state: FlowState): void {
  const trial = structuredClone(state);
  advance(problem, trial, allowedStep(problem, state), () => false);
  state.cloud.values = trial.cloud.values.map((value, i) => (i % STRIDE === P ? value : 0));
}

/** Brings the fill up to the end of the water's step, if it is due. */
function advanceFill(problem: FlowProblem, state: FlowState, pores: Pores, dt: number): boolean {
  const { fill } = state;
  if (!fill || !problem.fill) return true;
  const lag = state.time + dt - fill.time;
  const due = Math.min(FILL_STEP * longestStep(problem), TRAVEL / fastestParticle(fill).rate, STEP_GROWTH * fill.step);
  if (fill.steps > 0 && lag + dt <= due && state.time + 1.5 * dt < problem.analysis.duration) return true;
  fill.step = due;
  return advance(problem.fill, fill, lag, () => true, dragOnFill(problem, state, fill, pores));
}

/** Takes the flow through one step. False if it was stopped or had no solution, and then nothing has moved. */
export function advance(
  problem: FlowProblem,
  state: FlowState,
  dt: number,
  observe: Observer,
  forcing?: Forcing,
): boolean {
  const wet = wetting(problem, state.cloud);
  prescribe(problem, state.velocities, state.time, dt);
  const contacts = findContacts(problem, problem.analysis.spacing);
  const pores = poresOf(problem, state, dt);
  const projection = isMonolithic(problem)
    ? solveTogether(problem, state, wet, contacts, dt, { pores, forcing })
    : project(problem, state.cloud, wet, state.velocities, contacts, dt, pores);
  if (!projection || !observe(wet, projection.loads)) return false;
  if (pores && !advanceFill(problem, state, pores, dt)) return false;

  noteIncidents(problem, state, wet, contacts);
  gradeSpacings(problem, state, wet);
  if (state.ground) restoreMasses(problem, state.cloud, state.ground, wet, projection.shifts);
  const { inflow, outflow } = state.ledger;
  move(problem, state, wet, projection, dt, pores?.porosities);
  if (state.ground) noteRunOuts(problem, state.cloud, state.ground);
  flyDrops(
    problem,
    state,
    wet.boundary.map((edge) => state.cloud.corners[edge]),
    dt,
  );
  state.discharges = { inflow: (state.ledger.inflow - inflow) / dt, outflow: (state.ledger.outflow - outflow) / dt };
  const rules = surroundings(problem, state.cloud, wet, dt, state.ground?.phases);
  const { cloud, strays, parents } = remesh(state.cloud, wet.boundary, rules);
  if (state.ground) carryGround(state.ground, state.cloud, cloud, parents);
  state.cloud = cloud;
  for (const { at, values, area } of strays)
    state.drops.push({ at, area: area * mediumAt(problem, state, at).porosity, velocity: [values[U], values[V]] });
  state.time += dt;
  state.steps++;
  return true;
}
