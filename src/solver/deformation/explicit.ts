import type { Stage } from '../../model/deformation/schema';
import { addScaled, setScaled } from '../linalg/dense';
import type { Clock } from './clock';
import { storeGrips } from './contact';
import { fastestNode } from './distortion';
import type { Observer } from './implicit';
import { bodyInertias, inertiaOf } from './inertia';
import { greatest } from './newton';
import type { DeformationProblem } from './problem';
import { renewMesh } from './remeshing';
import type { Failure, State } from './state';
import { System } from './system';
import { findSteadyPressure } from './water';

type DynamicStage = Extract<Stage, { type: 'dynamic' }>;

/** A contact's spring, in m/dt². */
const CONTACT_STIFFNESS = 0.45;
/** A pressure of this share of the step's elastic one resists each change of volume, which quietens ringing cells. */
const BULK_VISCOSITY = 0.15;
/** Contacts, the step and the mesh are reviewed once something has moved this share of its spacing, or after so many steps. */
const REVIEW_TRAVEL = 0.2;
const REVIEW_STEPS = 60;
/** The curves get about this many samples in a stage. */
const SAMPLES = 400;

/** v = kept × v - dt × imbalance / m. Returns the kinetic energy before. */
function accelerate(
  velocity: Float64Array,
  kept: number,
  dt: number,
  imbalance: Float64Array,
  masses: Float64Array,
): number {
  let energy = 0;
  for (let node = 0; node < masses.length; node++) {
    const scale = dt / masses[node];
    const x = velocity[2 * node];
    const y = velocity[2 * node + 1];
    energy += masses[node] * (x * x + y * y);
    velocity[2 * node] = kept * x - scale * imbalance[2 * node];
    velocity[2 * node + 1] = kept * y - scale * imbalance[2 * node + 1];
  }
  return energy / 2;
}

/** Steps of velocity Verlet on one mesh, between reviews. */
export class Verlet {
  private masses: Float64Array = new Float64Array();
  private share = NaN;
  private bodyMasses: number[] = [];
  private readonly nodes: Float64Array;
  private readonly bodies: Float64Array;
  private readonly bulks: Float64Array;
  /** The viscous pressure in each cell. */
  private readonly viscous: Float64Array;

  constructor(
    readonly system: System,
    private readonly stage: DynamicStage,
    private readonly clock: Clock,
  ) {
    this.nodes = new Float64Array(2 * system.size);
    this.bodies = new Float64Array(system.drives.travel.length);
    this.viscous = new Float64Array(system.cells.count);
    this.bulks = Float64Array.from(system.problem.laws, ({ bulk }) => BULK_VISCOSITY * bulk);
  }

  /** Runs until the next review is due, which is `until` at the latest. Returns the seconds that passed. */
  run(until: number): number {
    const { system, stage, clock } = this;
    const { state, onObstacles, holds, drives } = system;
    const { masses, step } = inertiaOf(system);
    const needed = Math.ceil(((until - state.at) * stage.duration) / step);
    const dt = ((until - state.at) * stage.duration) / needed;
    this.masses = masses;
    holds.impose(state.soil.velocity, 1 / stage.duration);
    drives.impose(state.bodies.velocity, 1 / stage.duration);
    system.findContacts((node) => (CONTACT_STIFFNESS * masses[node]) / step ** 2);
    this.findBodyMasses(step);
    if (system.isMoving) findSteadyPressure(system.problem, state);
    system.findForces(clock.share(state.at));
    this.viscous.fill(0);

    const count = Math.min(
      needed,
      REVIEW_STEPS,
      Math.ceil(stage.duration / SAMPLES / dt) + 10,
      Math.ceil(REVIEW_TRAVEL / (dt * this.crossingRate())),
    );
    const meanForces = new Float64Array(onObstacles.length);
    for (let i = 1; i <= count; i++) {
      // The half kicks that end one step and start the next are one.
      this.kick(i === 1 ? dt / 2 : dt, clock.share(state.at));
      state.at = i === needed ? until : state.at + dt / stage.duration;
      this.step(dt, clock.share(state.at));
      addScaled(meanForces, 1 / count, onObstacles);
    }
    this.kick(dt / 2, clock.share(state.at));
    onObstacles.set(meanForces);
    storeGrips(state, system.contacts);
    state.steps += count;
    state.work.kinetic = accelerate(state.soil.velocity, 1, 0, system.imbalance, masses);
    return count * dt;
  }

  private step(dt: number, share: number): void {
    const { system, nodes, bodies } = this;
    const { soil, state, kernel } = system;
    const travel = dt / this.stage.duration;
    setScaled(nodes, dt, soil.velocity);
    setScaled(bodies, dt, state.bodies.velocity);
    system.addHalfWork(nodes, bodies, travel);
    system.move(nodes, bodies);
    if (system.isMoving) system.place(soil.points);
    kernel.commit(nodes, system.isMoving ? 0.5 : 0, soil.states, system.isMoving);
    system.addStrainWork(soil.excessPressure);

    if (system.isLoadChanging || share !== this.share) system.findExternal((this.share = share));
    system.findPressures(soil.excessPressure);
    state.work.lost += this.resistSwelling();
    system.findImbalance(soil.states, nodes, bodies);
    for (const contact of system.contacts) contact.commit();
    system.addHalfWork(nodes, bodies, travel);
  }

  /** Adds the viscous pressures, and returns the work that they took. */
  private resistSwelling(): number {
    const { bulks, viscous } = this;
    const {
      kernel: { firmness, swelling },
      pressures,
      cells: { regions },
      shape: { volumes },
    } = this.system;
    let lost = 0;
    for (let cell = 0; cell < pressures.length; cell++) {
      const pressure = (-bulks[regions[cell]] * firmness[cell] * swelling[cell]) / volumes[cell];
      lost -= (pressure + viscous[cell]) * swelling[cell];
      viscous[cell] = pressure;
      pressures[cell] += pressure;
    }
    return lost / 2;
  }

  private kick(dt: number, share: number): void {
    const { masses, system, stage } = this;
    const { imbalance, state, drives, onObstacles } = system;
    const { velocity } = state.soil;
    const kept = Math.exp(-stage.damping * dt);
    state.work.lost += (1 - kept * kept) * accelerate(velocity, kept, dt, imbalance, masses);
    system.holds.impose(velocity, 1 / stage.duration);
    for (const unknown of drives.free) {
      const force = onObstacles[unknown] + drives.force(unknown, share);
      state.bodies.velocity[unknown] = kept * state.bodies.velocity[unknown] + (dt * force) / this.bodyMasses[unknown];
    }
  }

  /** A body too light for the springs that touch it is given the inertia that they need. */
  private findBodyMasses(step: number): void {
    const least = new Float64Array(this.bodies.length);
    for (const { body, stiffness, arm, gap, length } of this.system.contacts) {
      if (body >= 0 && gap < REVIEW_TRAVEL * length)
        [1, 1, arm[0] ** 2 + arm[1] ** 2].forEach((lever, k) => (least[body + k] += stiffness * lever * step ** 2));
    }
    this.bodyMasses = bodyInertias(this.system.problem).map((mass, unknown) => Math.max(mass, least[unknown]));
  }

  /** The most spacings that anything crosses in a second. */
  private crossingRate(): number {
    const { problem, soil, state } = this.system;
    const { spacing } = problem.analysis;
    let most = 0;
    for (let node = 0; node < soil.spacing.length; node++)
      most = Math.max(
        most,
        (soil.velocity[2 * node] ** 2 + soil.velocity[2 * node + 1] ** 2) / Math.min(spacing, soil.spacing[node]) ** 2,
      );
    return Math.max(Math.sqrt(most), greatest(state.bodies.velocity) / spacing);
  }
}

/** Dynamic steps up to a time on the stage's clock. */
export async function advanceExplicitly(
  problem: DeformationProblem,
  state: State,
  clock: Clock,
  until: number,
  observe: Observer,
): Promise<Failure | null> {
  const stage = problem.analysis.stages[state.stage] as DynamicStage;
  let verlet = new Verlet(new System(problem, state), stage, clock);
  while (state.at < until) {
    const { system } = verlet;
    const [steps, sample] = [state.steps, Math.floor(SAMPLES * state.at)];
    const seconds = verlet.run(until);
    const { at, size } = fastestNode(system, state.soil.velocity);
    if (!((size * seconds) / (state.steps - steps) < problem.analysis.spacing))
      return { status: 'unstable', at, cause: 'the soil there moves faster than sound in it; raise its stiffness' };
    if (state.at === until || Math.floor(SAMPLES * state.at) > sample) await observe(system);
    const renewed = renewMesh(system, seconds);
    if (renewed && !(renewed instanceof System)) return renewed;
    if (renewed) verlet = new Verlet(renewed, stage, clock);
  }
  return null;
}
