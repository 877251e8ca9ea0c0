import { canYield } from '../../model/material-schema';
import { RADIANS } from '../../model/geometry/plane';
import type { Material, Point } from '../../model/project';
import { INITIAL, isPresent } from '../../model/stages';
import { PLAIN_CLOCK } from './clock';
import { PLASTIC_STRAIN, STATE } from './element';
import { advanceImplicitly } from './implicit';
import type { DeformationProblem } from './problem';
import { enterStage, holdStill } from './staging';
import { emptyState, type Failure, type State } from './state';
import { System } from './system';

/** Ground that is to slide, or whose factor of safety is wanted, may need this much more strength to stand at first. */
const REDUCTIONS = [1, 0.7, 0.4, 0.15];

/** Jaky's for a soil, which is 1 without friction, and that of one-dimensional loading for an elastic one. */
function restCoefficient({ k0, strength, stiffness }: Material): number {
  if (k0 !== undefined) return k0;
  if (canYield(strength)) return 1 - Math.sin('frictionAngle' in strength ? strength.frictionAngle * RADIANS : 0);
  return (stiffness?.poissonsRatio ?? 0) / (1 - (stiffness?.poissonsRatio ?? 0));
}

/** The weight of the soil over a point, and the level of the ground there. */
function columnAbove({
  section,
  materials,
  analysis,
  project,
}: DeformationProblem): (point: Point) => { weight: number; top: number } {
  const { points, edges } = section;
  const weights = project.regions.map(({ id }, region) =>
    isPresent(analysis, id, INITIAL) ? (materials[region].unitWeight ?? 0) : 0,
  );
  return ([x, y]) => {
    let [weight, top] = [0, y];
    for (const { from, to, left, right } of edges) {
      const [a, b] = [points[from], points[to]];
      if (a[0] > x === b[0] > x) continue;
      const level = a[1] + ((x - a[0]) / (b[0] - a[0])) * (b[1] - a[1]);
      const [below, above] = (a[0] < b[0] ? [right, left] : [left, right]).map((region) => weights[region] ?? 0);
      if (level > y) weight += (below - above) * (level - y);
      if (level > top && below > 0) top = level;
    }
    return { weight, top };
  };
}

/** σ'v from the column above each cell, and σ'h = K0 σ'v. Where the ground slopes this is not yet in equilibrium. */
function setRestStress(problem: DeformationProblem, state: State): void {
  const { soil, cells, element } = new System(problem, state);
  const column = columnAbove(problem);
  for (let cell = 0; cell < cells.count; cell++) {
    const node = cells.nodes[cell];
    const first = 3 * ((cells.members[cells.start[cell]] / 3) | 0);
    const inner = soil.corners.subarray(first, first + 3).reduce((sum, corner) => sum + soil.points[2 * corner] / 3, 0);
    const [x, y] = soil.points.subarray(2 * node);
    // A hair inside the cell, so that a node on an upright edge is under its own column.
    const { weight, top } = column([x + 1e-6 * (inner - x) + 1e-9 * problem.analysis.spacing, y]);
    const pond = Math.max(0, soil.steadyPressure[node] - problem.waterWeight * (top - y));
    const vertical = Math.max(0, weight + pond - soil.steadyPressure[node]);
    const horizontal = restCoefficient(problem.materials[cells.regions[cell]]) * vertical;
    for (let point = element.pointStart[cell]; point < element.pointStart[cell + 1]; point++)
      soil.states.set([-horizontal, -vertical, -horizontal], STATE * point);
  }
}

/** The ground in equilibrium under its own weight and water, with its displacements and plastic strains set to zero. */
export async function initialState(
  problem: DeformationProblem,
  tick: () => Promise<void>,
): Promise<{ state: State; failure: Failure | null }> {
  const { initialStress, stages } = problem.analysis;
  const mayFail = stages[0].type === 'dynamic' || stages[0].type === 'safety';
  let [state, failure] = [emptyState(problem), null as Failure | null];
  for (const reduction of mayFail ? REDUCTIONS : [1]) {
    state = emptyState(problem);
    state.reduction = reduction;
    enterStage(problem, state, INITIAL);
    if (initialStress === 'weightless') return { state, failure: null };
    if (initialStress === 'k0') setRestStress(problem, state);
    holdStill(problem, state);
    failure = await advanceImplicitly(problem, state, PLAIN_CLOCK, 1, tick);
    if (!failure) break;
  }
  if (failure) return { state, failure };
  const { soil } = state;
  for (const field of [soil.displacement, soil.slack]) field.fill(0);
  for (let at = PLASTIC_STRAIN; at < soil.states.length; at += STATE) soil.states[at] = 0;
  state.steps = 0;
  state.work = emptyState(problem).work;
  return { state, failure };
}
