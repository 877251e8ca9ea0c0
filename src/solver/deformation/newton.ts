import { triangleOf } from '../../model/geometry/triangulation';
import { thicknessAbout } from '../fem/thickness';
import { addScaled, dot } from '../linalg/dense';
import { Consolidation } from './consolidation';
import { storeGrips } from './contact';
import { correction, type Increment, newIncrement } from './correction';
import type { Tangents } from './kernel';
import { nodesIn } from './soil';
import { Stiffness } from './stiffness';
import type { System } from './system';

/** One step of a stage: the share of its changes before and after, and the time that passes. */
export interface Step {
  from: number;
  to: number;
  dt: number;
  /** The share that it takes of what a shorter step would not lessen: imbalance left by remeshing, and a drain opening. */
  relief: number;
}

export interface Attempt {
  status: 'converged' | 'out-of-iterations' | 'ran-away' | 'singular';
  iterations: number;
  /** The greatest displacement of the first correction. */
  firstMovement: number;
}

/** The imbalance that counts as none, as a share of the loads and reactions, when all are measured as stresses. */
const TOLERANCE = 1e-4;
/** Flow that is not normal to its yield surface may cycle short of that. This much is accepted when it does. */
const STALLED_TOLERANCE = 1e-3;
const MOST_ITERATIONS = 30;
/** A plastic strain, in one step, that only a mechanism reaches. */
const RUNAWAY = 4;
const LEAST_CAUTION = 1e-7;
/** A contact's spring, in the stiffness of the soil next to it. */
const PENALTY = 20;

export const greatest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * For x and y of each node and bubble, one over the area that it presents. Unscaled, the forces at the large, deep
 * triangles of a graded mesh would hide the whole load of a small footing.
 */
function stressScales({ size, soil, shape }: System): Float64Array {
  const [areas, volumes] = [new Float64Array(size), new Float64Array(size)];
  soil.corners.forEach((node, sub) => {
    const triangle = triangleOf(sub);
    for (const each of size > nodesIn(soil) ? [node, nodesIn(soil) + triangle] : [node]) {
      areas[each] += shape.areas[triangle] / 3;
      volumes[each] += shape.subVolumes[sub];
    }
  });
  return new Float64Array(2 * size).map((_, i) => Math.sqrt(areas[i >> 1]) / volumes[i >> 1]);
}

/** Finds the equilibrium at the end of a step. Nothing changes until `commit`. */
export class Newton {
  readonly increment: Increment;
  private readonly residual: Increment;
  private readonly water: Consolidation | null;
  private readonly tangents: Tangents;
  private readonly trial: Float64Array;
  private readonly scales: Float64Array;
  private stiffness?: Stiffness;
  private share = 0;
  /** The size of the forces that the residual is measured against. */
  private forces = 0;

  constructor(readonly system: System) {
    const { problem, state, soil, element, cells } = system;
    const isCoupled = problem.analysis.stages[state.stage]?.type === 'consolidation';
    const points = element.pointStart[cells.count];
    this.water = isCoupled ? new Consolidation(system) : null;
    this.increment = newIncrement(system, isCoupled);
    this.residual = newIncrement(system, isCoupled);
    this.tangents = { hasYielded: new Uint8Array(points), values: new Float64Array(16 * points) };
    this.trial = new Float64Array(soil.states.length);
    this.scales = stressScales(system);
  }

  findContacts(): void {
    const { problem, cells } = this.system;
    this.system.findContacts(
      (node, area, length) => (PENALTY * 3 * problem.laws[cells.regions[node]].shear * area) / length,
    );
  }

  /** Starts from `increment`, which must hold a guess. */
  solve({ from, to, dt, relief }: Step): Attempt {
    const { system, increment } = this;
    this.share = to;
    this.water?.begin(dt);
    system.drives.impose(increment.bodies, to - from);
    if (relief < 1) system.findForces(from);
    system.findExternal(to);
    system.holds.impose(system.imbalance, 0);
    if (relief < 1) addScaled(system.external, 1 - relief, system.imbalance);
    let error = this.evaluate();
    let caution = LEAST_CAUTION;
    let best = Infinity;
    const attempt: Attempt = { status: 'out-of-iterations', iterations: 0, firstMovement: 0 };
    for (let sinceBest = 0; attempt.iterations < MOST_ITERATIONS; attempt.iterations++) {
      const target = this.shortfall(to - from, relief);
      const isExact =
        greatest(target.nodes) <= 1e-9 * greatest(increment.nodes) && (!this.water || attempt.iterations > 0);
      const isStalled = sinceBest >= 3 && error < STALLED_TOLERANCE;
      if (isExact && (error < TOLERANCE || isStalled) && (attempt.iterations > 0 || error < TOLERANCE ** 2))
        return { ...attempt, status: 'converged' };

      this.stiffness ??= new Stiffness(system, this.tangents, this.water);
      this.stiffness.assemble(caution);
      const spring = 1e-9 * greatest(Float64Array.from(system.problem.laws, ({ shear }) => shear));
      const direction = correction(system, this.stiffness, this.residual, target, spring);
      if (!direction && caution >= 1) return { ...attempt, status: 'singular' };
      if (direction) {
        attempt.firstMovement ||= greatest(direction.nodes);
        addScaled(direction.nodes, -1, target.nodes);
        system.holds.impose(direction.nodes, 0);
        addScaled(direction.nodes, 1, target.nodes);
      }
      for (const contact of system.contacts) contact.lastWay = contact.way;
      const length = direction ? this.search(direction, isExact) : 0;
      caution =
        length < 0.3
          ? Math.min(1, Math.max(1e-4, 10 * caution))
          : length === 1
            ? Math.max(LEAST_CAUTION, caution / 10)
            : caution;
      error = this.error();
      if (!(system.kernel.greatestFlow < RUNAWAY)) return { ...attempt, status: 'ran-away' };
      sinceBest = error < 0.8 * best ? 0 : sinceBest + 1;
      best = Math.min(best, error);
    }
    return attempt;
  }

  /** Takes the step that was just solved. The forces are left as they are at its end. */
  commit({ from, to, dt }: Step): void {
    const { system, increment } = this;
    const { soil, kernel } = system;
    const { nodes, bodies, pressures } = increment;
    system.findForces(from);
    system.addHalfWork(nodes, bodies, to - from);
    system.findExternal(to);
    this.evaluate();
    system.addHalfWork(nodes, bodies, to - from);
    if (this.water) addScaled(soil.excessPressure, 0.5, pressures);
    system.addStrainWork(soil.excessPressure);
    if (this.water) addScaled(soil.excessPressure, 0.5, pressures);
    this.water?.commit(dt);
    kernel.commit(nodes, 0, soil.states, system.isMoving);
    storeGrips(system.state, system.contacts);
    system.move(nodes, bodies);
    system.state.greatestForces = Math.max(system.state.greatestForces, this.forces);
    system.state.steps++;
  }

  release(): void {
    this.stiffness?.factors.release();
  }

  /** What the held unknowns still have to change by. */
  private shortfall(travel: number, relief: number): Increment {
    const { system, increment, water } = this;
    const nodes = increment.nodes.slice();
    system.holds.impose(nodes, travel);
    addScaled(nodes, -1, increment.nodes);
    const pressures = increment.pressures.map((change, node) =>
      water?.isDrained[node] ? -relief * system.soil.excessPressure[node] - change : 0,
    );
    return { nodes, pressures, bodies: increment.bodies };
  }

  /** Finds the residual and the tangents of the present increment. */
  private evaluate(): number {
    const { system, increment, residual, trial } = this;
    const { soil, drives, imbalance, external, onObstacles } = system;
    system.kernel.attempt(increment.nodes, soil.states, trial, this.tangents);
    system.findPressures(
      this.water ? soil.excessPressure.map((p, node) => p + increment.pressures[node]) : soil.excessPressure,
    );
    system.findImbalance(trial, increment.nodes, increment.bodies);
    residual.nodes.set(imbalance);
    system.holds.impose(residual.nodes, 0);
    for (const unknown of drives.free)
      residual.bodies[unknown] = -onObstacles[unknown] - drives.force(unknown, this.share);
    this.water?.residual(increment.pressures, residual.pressures);
    const reactions = Math.max(0, this.squared(imbalance) - this.squared(residual.nodes));
    const contacts = system.contacts.reduce(
      (sum, { node, normalForce, shearForce }) =>
        sum + (normalForce ** 2 + shearForce ** 2) * this.scales[2 * node] ** 2,
      0,
    );
    this.forces = Math.sqrt(this.squared(external) + reactions + contacts);
    return this.error();
  }

  private squared(forces: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < forces.length; i++) sum += (this.scales[i] * forces[i]) ** 2;
    return sum;
  }

  private error(): number {
    const { nodes, bodies } = this.residual;
    const { state, problem } = this.system;
    const ofBodies =
      1 / (problem.analysis.spacing * thicknessAbout(problem.axis, (problem.axis ?? 0) + problem.analysis.spacing));
    const size = Math.sqrt(this.squared(nodes) + ofBodies ** 2 * dot(bodies, bodies));
    return size === 0 ? 0 : size / Math.max(this.forces, 1e-3 * state.greatestForces);
  }

  /**
   * Goes along a direction to where the residual does no more work on it, which for associated flow is the least
   * energy. A direction that still has supports or water to satisfy is taken whole. Returns the share that was taken.
   */
  private search(direction: Increment, isExact: boolean): number {
    const { increment, residual } = this;
    const slope = (): number => dot(direction.nodes, residual.nodes) + dot(direction.bodies, residual.bodies);
    let length = 0;
    const goTo = (next: number): number => {
      for (const part of ['nodes', 'pressures', 'bodies'] as const)
        addScaled(increment[part], next - length, direction[part]);
      length = next;
      this.evaluate();
      return slope();
    };
    const start = slope();
    if (isExact && !(start < 0)) return 0;
    let [low, lowSlope, high, highSlope] = [0, start, 1, goTo(1)];
    if (!isExact || highSlope < -0.5 * start) return 1;
    for (let tries = 0; tries < 12; tries++) {
      const secant = lowSlope / (lowSlope - highSlope);
      const found = goTo(low + (high - low) * Math.min(0.7, Math.max(0.15, secant || 0)));
      if (Math.abs(found) < -0.5 * start) break;
      if (found < 0) [low, lowSlope] = [length, found];
      else [high, highSlope] = [length, found];
    }
    return length;
  }
}
