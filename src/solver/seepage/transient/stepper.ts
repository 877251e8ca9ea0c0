import { valueAt } from '../../../model/time-series';
import { type Bdf2, bdf2, truncation } from '../../fem/bdf2';
import { HeldSystem } from '../../fem/held-system';
import { boundaryFlows } from '../boundary-flows';
import { DRIEST } from '../curve-table';
import { type Discretisation, FIXED, type Flow, impose } from '../discretisation';
import { Iterate, type Precision } from '../iterate';
import { edgeFlows, linksOf } from '../links';
import { Network } from '../network';
import { settle } from '../settle';
import { type Storage, storageOf } from '../storage';
import { type PumpedWell, settleWells } from '../wells';
import { coverShortfalls, passDebtsDown } from './shortfalls';

/** What a step leaves unsolved stays on each node's account, so only steps that are shown need be exact. */
const PASSING: Precision = { water: 1e-3, head: 1e-4 };
const PUMPED: Precision = { water: 1e-4, head: 1e-4 };
const SHOWN: Precision = { water: 1e-7, head: 1e-7 };
/** As flow dies away, this share of the water that has moved is not worth solving for. */
const NEGLIGIBLE = 2e-8;
const MOST_ITERATIONS = 25;

/** A step that has been solved, and may yet be refused. */
export interface Trial extends Bdf2 {
  isSettled: boolean;
  iterations: number;
  /** The water that it has put in the wrong place, by estimate. */
  error: number;
  order: 1 | 2;
  /** When the boundaries' rates were read. */
  rateTime: number;
}

/** Richards' equation in mixed form, a step at a time, by BDF2 on the water that each node holds. */
export class Stepper {
  time = 0;
  readonly network: Network;
  readonly storage: Storage;
  readonly head: Float64Array;
  /** The water that the flows have brought each node. It differs from what its head holds by the last residual. */
  readonly water: Float64Array;
  /** Its rate of change, now and a step ago. */
  rate: Float64Array;
  private lastRate: Float64Array;
  private readonly iterate: Iterate;
  private readonly system: HeldSystem;
  private readonly gain: Float64Array;
  private readonly rise: Float64Array;
  private readonly base: Float64Array;
  /** For each pumped well: its level, the water that the flows have brought its bore, and their last changes. */
  private readonly bores: Record<'level' | 'rise' | 'water' | 'gain', number>[];
  private lastDt = 0;
  /** Steps since the start or the last jump. */
  private smoothSteps = 0;

  constructor(
    readonly discretisation: Discretisation,
    start: Float64Array,
    readonly wells: PumpedWell[],
  ) {
    const network = (this.network = new Network(discretisation, linksOf(discretisation)));
    const storage = (this.storage = storageOf(discretisation, network.floors));
    this.iterate = new Iterate(network);
    this.system = new HeldSystem(discretisation.space, 'lu');
    this.head = start.map((head, node) => Math.max(head, network.floors[node]));
    this.water = this.head.map((head, node) => storage.water(node, head));
    [this.rate, this.lastRate, this.gain, this.rise, this.base] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(start.length),
    );
    this.bores = wells.map(({ level, area }) => ({ level, rise: 0, water: area * level, gain: 0 }));
    this.readStart();
  }

  /** The boundaries have jumped, so the past says nothing of the next step. */
  forget(): void {
    this.smoothSteps = 0;
  }

  attempt(to: number, isShown: boolean, moved: number): Trial {
    const { iterate, network, discretisation, wells, bores, base, storage } = this;
    const dt = to - this.time;
    let method = bdf2(dt, this.smoothSteps >= 2 ? this.lastDt : 0);
    if (!this.findBase(method.memory)) this.findBase((method = bdf2(dt, 0)).memory);
    if (network.hasSharp) passDebtsDown(network, iterate.downwards, base);
    const { memory, span } = method;
    network.step = { storage, base, span };
    iterate.negligible = (NEGLIGIBLE * moved) / span;
    iterate.precision = isShown ? SHOWN : wells.length ? PUMPED : PASSING;
    const growth = this.smoothSteps >= 2 ? dt / this.lastDt : 0;
    wells.forEach((well, i) => (well.level = Math.max(well.bottom, bores[i].level + growth * bores[i].rise)));

    // So that rates which are straight in time add up exactly.
    const rateTime = memory ? to : to - dt / 2;
    let iterations = 0;
    let guess = this.extrapolated(growth);
    function solve(system: HeldSystem): number[] | null {
      impose(discretisation, to, wells, rateTime);
      iterate.startFrom(guess);
      iterations += settle(iterate, system, MOST_ITERATIONS);
      guess = iterate.head;
      if (!iterate.isSettled) return null;
      const flow = { head: iterate.head, held: iterate.held, reactions: network.residual };
      return wells.length ? boundaryFlows(discretisation, flow).map(({ inflow }) => inflow) : [];
    }
    const draining = (well: PumpedWell): number => {
      const { water, gain } = bores[wells.indexOf(well)];
      return (water + memory * gain - well.area * well.level) / span;
    };
    const isSettled = settleWells(
      discretisation.problem,
      wells,
      rateTime,
      () => solve(this.system),
      draining,
      isShown ? 1e-5 : 10 * PUMPED.water,
    );
    return {
      memory,
      span,
      isSettled,
      iterations,
      error: isSettled ? this.errorOf(dt, method) : Infinity,
      order: memory ? 2 : 1,
      rateTime,
    };
  }

  accept(to: number, { memory, span, rateTime }: Trial): void {
    const { head, water, gain, rise, base, network } = this;
    const { held, head: found } = this.iterate;
    [this.lastRate, this.rate] = [this.rate, this.lastRate];
    for (let node = 0; node < head.length; node++) {
      const brought = network.water[node] - (held[node] ? 0 : span * network.residual[node]);
      this.rate[node] = (network.water[node] - base[node]) / span;
      gain[node] = brought - water[node];
      water[node] = brought;
      rise[node] = found[node] - head[node];
      head[node] = found[node];
    }
    const flows = this.wells.length ? boundaryFlows(this.discretisation, this.reactions) : [];
    this.wells.forEach(({ well, boundary, level, area, isDry }, i) => {
      const last = this.bores[i];
      const taken = flows[boundary].inflow + valueAt(well.rate ?? 0, rateTime);
      const brought = isDry ? area * level : last.water + memory * last.gain - span * taken;
      this.bores[i] = { level, rise: level - last.level, water: brought, gain: brought - last.water };
    });
    [this.lastDt, this.time] = [to - this.time, to];
    this.smoothSteps++;
  }

  /** The last solution, as it stands in the solver's own arrays. */
  get reactions(): Pick<Flow, 'head' | 'held' | 'reactions'> {
    return { head: this.iterate.head, held: this.iterate.held, reactions: this.network.residual };
  }

  /** Whether the last attempt drove a node that water is drawn from towards oven dryness. */
  get isParched(): boolean {
    const { loads, elevations: z } = this.discretisation;
    return this.iterate.head.some(
      (head, node) =>
        loads[node] < 0 &&
        this.storage.confined[node] === 0 &&
        this.storage.room[node] > 0 &&
        z[node] - head > DRIEST / 10,
    );
  }

  /** A copy of the present state. */
  snapshot(): Flow {
    const head = this.head.slice();
    const { held, reactions } = this.reactions;
    const flows = edgeFlows(this.discretisation, this.network.links, head);
    return {
      status: 'settled',
      iterations: 0,
      head,
      held: held.slice(),
      reactions: reactions.slice(),
      influence: new Float64Array(head.length),
      edgeFlows: flows,
    };
  }

  release(): void {
    this.system.release();
  }

  /** The flows that the first heads carry through the boundaries that they agree with. */
  private readStart(): void {
    const { discretisation, iterate, network, head } = this;
    const { roles, levels, problem } = discretisation;
    impose(discretisation, 0, this.wells);
    iterate.head.set(head);
    network.linearise(head);
    roles.forEach((role, node) => {
      const isAtLevel = Math.abs(head[node] - levels[node]) <= problem.section.tolerance;
      iterate.held[node] = Number(isAtLevel && (role === FIXED || network.residual[node] <= 0));
    });
  }

  /** False if the step before cannot be built on. */
  private findBase(memory: number): boolean {
    const { base, water, gain } = this;
    for (let node = 0; node < base.length; node++) base[node] = water[node] + memory * gain[node];
    return coverShortfalls(this.network, this.storage, water, base);
  }

  /** Suctions change too unevenly to be carried far. */
  private extrapolated(growth: number): Float64Array {
    const { rise, network } = this;
    const z = this.discretisation.elevations;
    return this.head.map((head, node) => {
      const suction = z[node] - head;
      const change = growth * rise[node];
      if (network.isSharp[node] || network.floors[node] === -Infinity) return head + change;
      return suction > 0
        ? z[node] - suction * Math.min(2, (suction / (suction + rise[node])) ** growth || 1)
        : Math.max(z[node], head + change);
    });
  }

  private errorOf(dt: number, method: Bdf2): number {
    const { rate, lastRate, lastDt, base, network } = this;
    if (this.time === 0) return 0;
    let sum = 0;
    for (let node = 0; node < rate.length; node++) {
      if (this.iterate.held[node]) continue;
      const slope = ((network.water[node] - base[node]) / method.span - rate[node]) / dt;
      sum += truncation(method, dt, slope, (rate[node] - lastRate[node]) / lastDt);
    }
    return sum;
  }
}
