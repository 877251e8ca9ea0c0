import type { Space } from '../fem/space';
import { CurveLaw } from './curve-law';
import { DRIEST } from './curve-table';
import type { Conditions } from './discretisation';
import { SharpLaw } from './edge-law';
import type { Links } from './links';
import { type Rising, rootOf } from './root';
import type { Sink } from './sinks';
import type { Storage } from './storage';

/**
 * Added to the Jacobian only, so they steer the iteration and leave the answer alone: a node of sharp soil with no water
 * would send any that it got downwards, and a pond with no outlet stays where it is.
 */
const LEAST_FALL = 1e-7;
const LEAST_SPREAD = 1e-12;

/** What a network is made of. The conditions may change between solutions. */
export interface Graph extends Conditions {
  space: Pick<Space, 'size' | 'pattern' | 'points'>;
  elevations: Float64Array;
}

/** A step of time adds (water - base) / span to each node's outflow. */
export interface TimeStep {
  storage: Storage;
  base: Float64Array;
  span: number;
}

/** Linear triangles as a network of edges that obey their laws. Outflow rises with a node's head and falls with others'. */
export class Network implements Rising {
  /** For each node, the sum of its conductances. */
  readonly stiffnesses: Float64Array;
  /** For each node, its least head. In sharp soil that is the level of its lowest neighbour, at which nothing can leave it. */
  readonly floors: Float64Array;
  /** 1 for a node with only sharp soil round it. */
  readonly isSharp: Uint8Array;
  readonly hasSharp: boolean;
  /** Set by `linearise`: net outflow less the load at each node, its derivatives, and what each node holds. */
  readonly residual: Float64Array;
  readonly jacobian: Float64Array;
  readonly water: Float64Array;
  step: TimeStep | null = null;
  slope = 0;
  /** The links at node i are incident[start[i]] to incident[start[i + 1] - 1]. */
  readonly start: Int32Array;
  readonly incident: Int32Array;
  private readonly leastSlopes: Float64Array;
  private sinksAt = new Map<number, Sink[]>();
  private indexed: Sink[] = [];
  private head: Float64Array = new Float64Array();
  private node = 0;

  constructor(
    readonly graph: Graph,
    readonly links: Links,
  ) {
    const { space, elevations: z } = graph;
    const { upper, lower, conductances, laws } = links;
    this.stiffnesses = new Float64Array(space.size);
    this.floors = z.slice();
    this.isSharp = new Uint8Array(space.size).fill(1);
    this.start = new Int32Array(space.size + 1);
    laws.forEach((law, link) => {
      for (const node of [upper[link], lower[link]]) {
        this.stiffnesses[node] += conductances[link];
        this.start[node + 1]++;
        if (!(law instanceof SharpLaw)) this.isSharp[node] = 0;
        const floor = law instanceof SharpLaw ? z[lower[link]] : law instanceof CurveLaw ? z[node] - DRIEST : -Infinity;
        this.floors[node] = Math.min(this.floors[node], floor);
      }
    });
    this.hasSharp = this.isSharp.includes(1);
    for (let node = 0; node < space.size; node++) this.start[node + 1] += this.start[node];
    this.incident = new Int32Array(2 * laws.length);
    const cursor = this.start.slice();
    for (let link = 0; link < laws.length; link++)
      this.incident[cursor[upper[link]]++] = this.incident[cursor[lower[link]]++] = link;
    this.leastSlopes = Float64Array.from(laws, (law, link) => {
      const isLowest = z[lower[link]] === this.floors[upper[link]] && z[lower[link]] < z[upper[link]];
      return law instanceof SharpLaw ? (isLowest ? LEAST_FALL : LEAST_SPREAD) : 0;
    });
    this.residual = new Float64Array(space.size);
    this.water = new Float64Array(space.size);
    this.jacobian = new Float64Array(space.pattern.columns.length);
  }

  /** With `before`, the heads at the start of the step, the slopes are Picard's chords in place of Newton's tangents. */
  linearise(head: Float64Array, before?: Float64Array): void {
    const { space, elevations: z, loads, sinks } = this.graph;
    const { diagonal } = space.pattern;
    const { upper: uppers, lower: lowers, conductances, laws, down, up } = this.links;
    const { residual, jacobian, leastSlopes } = this;
    jacobian.fill(0);
    for (let node = 0; node < space.size; node++) residual[node] = -loads[node];
    for (let link = 0; link < laws.length; link++) {
      const upper = uppers[link];
      const lower = lowers[link];
      const law = laws[link];
      const conductance = conductances[link];
      const least = leastSlopes[link];
      law.evaluate(head[upper], z[upper], head[lower], z[lower]);
      const chord = before && least === 0 ? law.flow / (head[upper] - head[lower]) : 0;
      const byUpper = conductance * (chord || (least > 0 ? Math.max(law.byUpper, least) : law.byUpper));
      const byLower = conductance * (-chord || (least > 0 ? Math.min(law.byLower, -LEAST_SPREAD) : law.byLower));
      residual[upper] += conductance * law.flow;
      residual[lower] -= conductance * law.flow;
      jacobian[diagonal[upper]] += byUpper;
      jacobian[up[link]] -= byUpper;
      jacobian[diagonal[lower]] -= byLower;
      jacobian[down[link]] += byLower;
    }
    for (const sink of sinks) {
      sink.evaluate(head[sink.node]);
      residual[sink.node] += sink.flow;
      // One that is shut is about to open if nothing else can take the water.
      jacobian[diagonal[sink.node]] += sink.slope + LEAST_SPREAD * jacobian[diagonal[sink.node]];
    }
    if (this.step) this.addStorage(this.step, head, before);
  }

  /** The head, at most `ceiling`, at which a node is in balance with its neighbours as they stand, or its floor if none is that low. */
  balancedHead(head: Float64Array, node: number, ceiling: number): number {
    const z = this.graph.elevations[node];
    const floor = this.floors[node];
    this.head = head;
    this.node = node;
    if (!this.isSharp[node]) return rootOf(this, head[node], floor, ceiling, 1e-3 + Math.abs(head[node] - z), 1e-3);
    if (this.at(z) < 0) return rootOf(this, head[node], z, ceiling, Math.abs(head[node] - floor) || 1e-3, 1e-6);
    if (floor === z || this.at(floor) >= 0) return floor;

    // Newton's method, inside a bracket, on r = √suction: falling water is a parabola in r.
    let wet = 0;
    let dry = Math.sqrt(z - floor);
    let r = head[node] > floor && head[node] < z ? Math.sqrt(z - head[node]) : dry / 2;
    for (let step = 0; step < 60; step++) {
      const outflow = this.at(z - r * r);
      if (outflow > 0) wet = r;
      else dry = r;
      const newton = r + outflow / (2 * r * this.slope);
      const next = newton >= wet && newton <= dry && newton > 0 ? newton : (wet + dry) / 2;
      const change = Math.abs(next - r);
      r = next;
      if (change < 1e-9 * r) break;
    }
    return z - r * r;
  }

  /** Net outflow less the load of the node being balanced, at a trial head. */
  at(trial: number): number {
    const { head, node, step } = this;
    const { elevations: z, loads, sinks } = this.graph;
    const { upper, lower, conductances, laws } = this.links;
    let outflow = -loads[node];
    let slope = 0;
    for (let i = this.start[node]; i < this.start[node + 1]; i++) {
      const link = this.incident[i];
      const law = laws[link];
      if (upper[link] === node) {
        law.evaluate(trial, z[node], head[lower[link]], z[lower[link]]);
        outflow += conductances[link] * law.flow;
        slope += conductances[link] * law.byUpper;
      } else {
        law.evaluate(head[upper[link]], z[upper[link]], trial, z[node]);
        outflow -= conductances[link] * law.flow;
        slope -= conductances[link] * law.byLower;
      }
    }
    for (const sink of sinks.length ? this.sinksOf(node) : sinks) {
      sink.evaluate(trial);
      outflow += sink.flow;
      slope += sink.slope;
    }
    if (step) {
      outflow += (step.storage.water(node, trial) - step.base[node]) / step.span;
      slope += step.storage.slope / step.span;
    }
    this.slope = slope;
    return outflow;
  }

  private sinksOf(node: number): Sink[] {
    if (this.indexed !== this.graph.sinks) {
      this.sinksAt = new Map();
      for (const sink of (this.indexed = this.graph.sinks))
        this.sinksAt.set(sink.node, [...(this.sinksAt.get(sink.node) ?? []), sink]);
    }
    return this.sinksAt.get(node) ?? [];
  }

  private addStorage({ storage, base, span }: TimeStep, head: Float64Array, before?: Float64Array): void {
    const { residual, jacobian, water } = this;
    const { diagonal } = this.graph.space.pattern;
    for (let node = 0; node < head.length; node++) {
      water[node] = storage.water(node, head[node]);
      let { slope } = storage;
      if (before && head[node] !== before[node])
        slope = (water[node] - storage.water(node, before[node])) / (head[node] - before[node]);
      residual[node] += (water[node] - base[node]) / span;
      // Saturated soil that is sealed all round has no level of its own.
      jacobian[diagonal[node]] += slope / span + LEAST_SPREAD * jacobian[diagonal[node]];
    }
  }
}
