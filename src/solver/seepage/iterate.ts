import { FIXED, headNoise, OUTLET, totalFlows } from './discretisation';
import type { Network } from './network';
import { Potential } from './potential';

export interface Precision {
  /** The water that may be unaccounted for, as a share of all that moves. */
  water: number;
  /** How far any one head may be from balance, as a share of the section's height. It guards tight zones. */
  head: number;
}

/** Nodes that are out of balance by this share of the worst are relaxed with it. */
const NEARLY_WORST = 0.02;

/** Heads on a Network, and the moves that bring them into balance. */
export class Iterate {
  readonly head: Float64Array;
  readonly held: Uint8Array;
  /** The water unaccounted for, beyond round-off, over all the nodes. */
  imbalance = Infinity;
  /** The worse of the two imbalances, as a multiple of what is allowed. */
  excess = Infinity;
  precision: Precision = { water: 1e-7, head: 1e-7 };
  /** An imbalance that is allowed besides. */
  negligible = 0;
  /** The nodes, from the top. */
  readonly downwards: Int32Array;
  private readonly height: number;
  /** For each node, its part in `excess`. */
  private readonly faults: Float64Array;
  private readonly headFaults: Float64Array;
  private potential?: Potential;

  constructor(readonly network: Network) {
    const { elevations: z, space } = network.graph;
    this.head = new Float64Array(z.length);
    this.held = new Uint8Array(z.length);
    this.faults = new Float64Array(z.length);
    this.headFaults = new Float64Array(z.length);
    this.downwards = new Int32Array(z.length).map((_, node) => node).sort((a, b) => z[b] - z[a]);
    // A plan has no height, so its breadth stands in.
    this.height = z[this.downwards[0]] - z[this.downwards[z.length - 1]] || headNoise(space.points) / Number.EPSILON;
  }

  get isSettled(): boolean {
    return this.excess <= 1;
  }

  startFrom(guess: Float64Array): void {
    const { head, network } = this;
    const { roles, levels, elevations: z } = network.graph;
    for (let node = 0; node < head.length; node++)
      head[node] = roles[node] === FIXED ? levels[node] : this.bounded(node, guess[node]);
    if (network.hasSharp) this.balance((node) => network.isSharp[node] === 1 && head[node] < z[node]);
    this.review();
  }

  /**
   * Takes a share of a Newton step from `start`. Soil with curves takes it in its potential, or in time by Krabbenhøft's
   * alternating update. A dry node's sharp law is too curved for a linear step, so those are then balanced one by one, from the top down.
   */
  advance(start: Float64Array, step: Float64Array, share: number): void {
    const { head, network, height } = this;
    const { isSharp, floors } = network;
    const z = network.graph.elevations;
    const storage = network.step?.storage;
    for (let node = 0; node < head.length; node++) {
      const from = start[node];
      let to = from + share * step[node];
      if (isSharp[node]) to = Math.min(to, from < z[node] ? z[node] : from + height);
      else if (storage && floors[node] > -Infinity) {
        to = storage.alternate(node, from, to - from);
        if (from >= z[node] && to < z[node]) to = Math.max(to, storage.firstDrained(node));
      } else if (floors[node] > -Infinity) {
        this.potential ??= new Potential(network.links, head.length);
        to = z[node] + this.potential.follow(node, from - z[node], to - from);
        to = Math.min(Math.max(from, z[node]) + height, Math.max(to, from - height - Math.abs(from - z[node])));
      }
      head[node] = step[node] === 0 ? from : this.bounded(node, to);
    }
    if (network.hasSharp) this.balance((node) => isSharp[node] === 1 && Math.min(start[node], head[node]) < z[node]);
    this.review();
  }

  /** Gauss-Seidel sweeps. They only pass an imbalance on to neighbours, so they can never add to the total. */
  relax(sweeps: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) this.balance(() => true);
    this.review();
  }

  /** The same for the few nodes, at a front or an exit, that hold Newton's method back, and for their neighbours. */
  relaxWorst(sweeps: number): void {
    const { faults, network } = this;
    const { rowStart, columns } = network.graph.space.pattern;
    const limit = NEARLY_WORST * faults.reduce((most, fault) => Math.max(most, fault));
    const isChosen = new Uint8Array(faults.length);
    for (let node = 0; node < faults.length; node++)
      for (let slot = rowStart[node]; faults[node] > limit && slot < rowStart[node + 1]; slot++)
        isChosen[columns[slot]] = 1;
    for (let sweep = 0; sweep < sweeps; sweep++) this.balance((node) => isChosen[node] === 1);
    this.review();
  }

  private bounded(node: number, head: number): number {
    return Math.min(this.network.graph.levels[node], Math.max(this.network.floors[node], head));
  }

  private balance(isChosen: (node: number) => boolean): void {
    const { head, downwards, network } = this;
    const { roles, levels } = network.graph;
    for (let i = 0; i < downwards.length; i++) {
      const node = downwards[i];
      if (roles[node] !== FIXED && isChosen(node))
        head[node] = this.bounded(node, network.balancedHead(head, node, levels[node]));
    }
  }

  /** Linearises, holds the outlets that discharge, and measures what is out of balance elsewhere. */
  private review(): void {
    const { head, held, faults, headFaults: heads, network, height, precision } = this;
    const { space, roles, levels, elevations: z } = network.graph;
    const { diagonal } = space.pattern;
    const { residual, jacobian, stiffnesses, floors, isSharp, step, water } = network;
    network.linearise(head);
    const rounding = headNoise(z);
    let imbalance = 0;
    let worstHead = 0;
    let storing = 0;
    for (let node = 0; node < space.size; node++) {
      const noise = rounding + 4 * Number.EPSILON * Math.abs(head[node]);
      const slope = jacobian[diagonal[node]];
      const stiffness = isSharp[node] ? stiffnesses[node] : slope;
      // Falling water goes as √suction, so at zero pressure the last digit of a head moves it far more.
      const isAtCusp = isSharp[node] && Math.abs(head[node] - z[node]) <= noise;
      const cusp = isAtCusp ? Math.sqrt(noise * (z[node] - floors[node])) : 0;
      const filling = step ? step.storage.room[node] / step.span : 0;
      const slack = noise * Math.max(stiffness, slope) + cusp * stiffness + 8 * Number.EPSILON * filling;
      const discharges = roles[node] === OUTLET && head[node] >= levels[node] && residual[node] <= noise * stiffness;
      held[node] = Number(roles[node] === FIXED || discharges);
      // In time, what an empty node cannot give stays on its account.
      const isSpent = step !== null && head[node] <= floors[node] && residual[node] > 0;
      faults[node] = held[node] || isSpent ? 0 : Math.max(0, Math.abs(residual[node]) - slack);
      imbalance += faults[node];
      heads[node] = faults[node] && faults[node] / (stiffness * (height + Math.max(0, z[node] - head[node])) + filling);
      worstHead = Math.max(worstHead, heads[node]);
      if (step) storing += Math.abs(water[node] - step.base[node]) / step.span;
    }
    const allowed =
      this.negligible + precision.water * (totalFlows(network.graph, { held, reactions: residual }).inflow + storing);
    for (let node = 0; node < space.size; node++)
      faults[node] = Math.max(faults[node] / allowed || 0, heads[node] / precision.head);
    this.imbalance = imbalance;
    this.excess = Math.max(imbalance && imbalance / allowed, worstHead / precision.head);
  }
}
