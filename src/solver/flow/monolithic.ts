import { InaccurateSolveError } from '../linalg';
import { triangleArea } from '../mesh/mesh';
import { nodeCount } from '../particles/cloud';
import { BlockMatrix } from './block-matrix';
import { type Contact, resolveContacts } from './contact';
import { appliedLoads } from './drive';
import type { FlowProblem } from './problem';
import { type Projection, repayments } from './repayment';
import { YIELDED } from './rheology';
import { levelSealedWater } from './sealed-water';
import { SolidTerms } from './solid-terms';
import type { FlowState } from './state';
import { strainRates, type Surrounding, TriangleTerms } from './triangle-terms';
import type { Wetting } from './wetting';

/** Picard's iterations on the viscosities. A step starts from the last one's, so the first needs far more. */
const MOST_ITERATIONS = { first: 30, firstOfWater: 6, later: 3 };
/** They stop when the ground's velocities change by less than this share of themselves, or of what gravity adds in a step. */
const SETTLED = { first: 1e-3, later: 0.05 };

function freedomsOf({ members, structures }: FlowProblem, count: number): Uint8Array {
  const isFree = new Uint8Array(count);
  isFree.set(members.flatMap(({ masses }) => masses.map((mass) => Number(mass > 0))));
  for (const { block, isClamped } of structures)
    isClamped.forEach((clamped, node) => isFree.fill(1 - clamped, 3 * (block + node), 3 * (block + node) + 2));
  return isFree;
}

function addSolids(matrix: BlockMatrix, problem: FlowProblem, { velocities, structures }: FlowState, dt: number): void {
  const applied = appliedLoads(problem, velocities);
  problem.members
    .flatMap(({ masses }) => masses)
    .forEach((mass, freedom) => {
      matrix.addFreedoms(freedom, freedom, mass / problem.density);
      matrix.push(freedom, (mass / problem.density) * velocities[freedom] + dt * applied[freedom]);
    });
  structures?.forEach((own, i) => problem.structures[i].addTo(matrix, own, velocities, dt));
}

/** The root mean square change of the ground's velocities, over their own size and `least`. */
function changeOf({ cloud, ground }: FlowState, last: Float64Array, next: Float64Array, least: number): number {
  let [change, size] = [0, 0];
  cloud.corners.forEach((node, corner) => {
    if (ground && ground.phases[Math.floor(corner / 3)] < 0) return;
    change += (next[3 * node] - last[3 * node]) ** 2 + (next[3 * node + 1] - last[3 * node + 1]) ** 2;
    size += next[3 * node] ** 2 + next[3 * node + 1] ** 2 + least ** 2;
  });
  return Math.sqrt(change / size);
}

function noteCreep({ rheologies }: FlowProblem, { ground, cloud }: FlowState, rates: Float64Array, dt: number): void {
  ground?.phases.forEach((phase, t) => {
    if (phase >= 0 && rates[t] * rheologies[phase].regularisation < YIELDED)
      ground.creep[phase] += (dt * rates[t] * triangleArea(cloud, t)) / ground.volumes[phase];
  });
}

/**
 * Finds the velocities and pressures of the particles and the velocities of the free solids in one system, and writes
 * them into the state. No viscosity is too great for it, and no solid too light. Null if the equations are singular.
 */
export function solveTogether(
  problem: FlowProblem,
  state: FlowState,
  wetting: Wetting,
  contacts: Contact[],
  dt: number,
  surrounding: Surrounding,
): Projection | null {
  const { cloud, velocities } = state;
  const { pores } = surrounding;
  const triangles = new TriangleTerms(problem, state, wetting, dt, surrounding);
  const solids = new SolidTerms(problem, state, wetting, pores);
  const matrix = new BlockMatrix(problem, cloud, solids.links, freedomsOf(problem, velocities.length), velocities);
  const { first } = matrix;
  function solved(): Float64Array {
    const solution = matrix.solve();
    for (let i = 2; i < first; i += 3) solution[i] /= dt;
    return solution;
  }
  try {
    let guess: Float64Array = new Float64Array(matrix.right.length);
    guess.set(cloud.values);
    guess.set(velocities, first);
    const isFirst = state.steps === 0;
    const most = state.ground
      ? MOST_ITERATIONS[isFirst ? 'first' : 'later']
      : isFirst
        ? MOST_ITERATIONS.firstOfWater
        : 1;
    for (
      let iteration = 0, change = Infinity;
      iteration < most && change > SETTLED[isFirst ? 'first' : 'later'];
      iteration++
    ) {
      // Ground stiffens in a few iterations but softens only slowly, so at first it is taken to be flowing.
      const leastRate = isFirst && iteration === 0 ? (problem.gravity * dt) / problem.analysis.spacing : 0;
      matrix.clear();
      triangles.addTo(
        matrix,
        guess,
        strainRates(state, guess).map((rate) => Math.max(rate, leastRate)),
      );
      addSolids(matrix, problem, state, dt);
      solids.addTo(matrix, guess, leastRate, dt);
      if (!matrix.factor()) return null;
      const next = solved();
      solids.noteBearings(next, dt);
      change = changeOf(state, guess, next, problem.gravity * dt);
      guess = next;
    }
    if (contacts.length) {
      const respond = (impulse: Float64Array): Float64Array => {
        const right = new Float64Array(guess.length);
        impulse.forEach(
          (part, freedom) =>
            (right[first + freedom] = problem.members[Math.floor(freedom / 3)].masses[freedom % 3] ? part : 0),
        );
        return matrix.solve(right).subarray(first);
      };
      resolveContacts(contacts, guess.slice(first), respond, dt).forEach((impulse, freedom) =>
        matrix.push(freedom, impulse),
      );
      guess = solved();
    }

    const pressure = new Float64Array(nodeCount(cloud)).map((_, node) => guess[3 * node + 2]);
    levelSealedWater(
      cloud,
      wetting,
      pressure.map((_, node) => -matrix.diagonal(3 * node + 2)),
      pressure,
    );
    pressure.forEach((value, node) => (guess[3 * node + 2] = value));
    cloud.values.set(guess.subarray(0, first));
    state.structures?.forEach((own, i) => problem.structures[i].balance(own, velocities, guess.subarray(first), dt));
    velocities.set(guess.subarray(first));
    if (state.ground) noteCreep(problem, state, strainRates(state, guess), dt);

    const repaid = repayments(cloud, matrix.blocks, triangles.areas);
    const owing = new Float64Array(guess.length);
    (pores?.water(repaid) ?? repaid).forEach((area, node) => (owing[3 * node + 2] = -area));
    const shifted = matrix.solve(owing);
    const shifts = cloud.points.map((_, i) => shifted[3 * (i >> 1) + (i & 1)]);
    return { loads: solids.loads(guess, dt), repaid, shifts };
  } catch (error) {
    if (error instanceof InaccurateSolveError) return null;
    throw error;
  } finally {
    matrix.release();
  }
}
