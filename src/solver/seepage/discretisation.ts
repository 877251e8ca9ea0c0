import { pointAt } from '../../model/geometry/plane';
import { triangleOf } from '../../model/geometry/triangulation';
import { toWorld } from '../../model/section';
import { headCondition, isRated, isScreened } from '../../model/seepage/conditions';
import { Diffusion } from '../fem/diffusion';
import type { Order } from '../fem/element';
import { lagrangeSpace, sideNodes, type Space } from '../fem/space';
import { edgeLength, type Mesh } from '../mesh/mesh';
import { elevationAt, type SeepageProblem, thicknessAt } from './problem';
import { type Sink, sinkOf, skyward } from './sinks';
import type { PumpedWell } from './wells';

export const FREE = 0;
/** The head may not pass its level, and water leaves only where it reaches it. */
export const OUTLET = 1;
export const FIXED = 2;

/** A side of an element that lies on a boundary of the analysis. */
export interface BoundarySide {
  edge: number;
  boundary: number;
  /** One that is partly under water is an outlet. */
  kind: 'fixed' | 'outlet' | 'flux';
  nodes: number[];
  /** The area of boundary that each of those nodes stands for. */
  areas: number[];
  /** Prescribed inflow per area. */
  inflow: number;
}

/** What the boundaries ask of the nodes at one time. */
export interface Conditions {
  /** FREE, OUTLET or FIXED at each node, and the head that goes with it. */
  roles: Uint8Array;
  levels: Float64Array;
  /** Prescribed inflow at each node. */
  loads: Float64Array;
  /** 1 where that is rain, of which only what soaks in counts as inflow. */
  isRainedOn: Uint8Array;
  sinks: Sink[];
}

/** A seepage problem on one mesh. Heads and elevations are above the problem's datum. */
export interface Discretisation extends Conditions {
  problem: SeepageProblem;
  space: Space;
  darcy: Diffusion;
  elevations: Float64Array;
  sides: BoundarySide[];
}

/** A solved discretisation. */
export interface Flow {
  status: 'settled' | 'unsettled';
  /** Linear systems factored. */
  iterations: number;
  head: Float64Array;
  /** The nodes whose head is at its level: all the fixed ones, and the outlets that discharge. */
  held: Uint8Array;
  /** Inflow at each held node. Elsewhere, what is left of the residual. */
  reactions: Float64Array;
  /** The adjoint of the discharge: 1 where water enters, 0 where it leaves. */
  influence: Float64Array;
  /** The value and the adjoint of the analysis's goal, if it has one. */
  goal?: { value: number; influence: Float64Array };
  /** On a network, each triangle's share of the flow along each of its half-edges. */
  edgeFlows?: Float64Array;
}

/** The level of the middle of an edge of the section, in the file's coordinates. */
function middleOf({ section: { edges, points, origin } }: SeepageProblem, segment: number): number {
  return (points[edges[segment].from][1] + points[edges[segment].to][1]) / 2 + origin[1];
}

export function discretise(
  problem: SeepageProblem,
  mesh: Mesh,
  order: Order,
  wells: PumpedWell[] = [],
): Discretisation {
  const space = lagrangeSpace(mesh, order);
  const { size, points, element } = space;
  const thickness = new Float64Array(mesh.points.length / 2).map((_, node) => thicknessAt(problem, points[2 * node]));
  const darcy = new Diffusion(space, problem.conductivities, thickness);
  const elevations = new Float64Array(size).map((_, node) => elevationAt(problem, points[2 * node + 1]));
  const sides: BoundarySide[] = [];
  for (let edge = 0; edge < mesh.segments.length; edge++) {
    // An inner boundary has two half-edges, and must act only once.
    if (mesh.segments[edge] < 0 || mesh.twins[edge] > edge) continue;
    const { boundary } = problem.section.edges[mesh.segments[edge]];
    if (boundary < 0) continue;
    const placed = problem.analysis.boundaries[boundary];
    // A well's casing is sealed like any bare edge.
    if (placed.type === 'well' && !isScreened(placed, middleOf(problem, mesh.segments[edge]))) continue;
    const own = sideNodes(element, edge % 3);
    const nodes = own.map((a) => space.nodes[element.nodeCount * triangleOf(edge) + a]);
    sides.push({
      edge,
      boundary,
      kind: 'flux',
      nodes,
      areas: own.map((a) => edgeLength(mesh, edge) * darcy.sideMean(edge, a)),
      inflow: 0,
    });
  }
  const [roles, isRainedOn] = [new Uint8Array(size), new Uint8Array(size)];
  const [levels, loads] = [new Float64Array(size), new Float64Array(size)];
  const discretisation = { problem, space, darcy, elevations, roles, levels, loads, isRainedOn, sinks: [], sides };
  impose(discretisation, 0, wells);
  return discretisation;
}

/** Sets the conditions to those of a time. */
export function impose(discretisation: Discretisation, time: number, wells: PumpedWell[], rateTime = time): void {
  const { problem, space, elevations, roles, levels, loads, isRainedOn, sides } = discretisation;
  const { analysis, section, datum } = problem;
  const { points, mesh } = space;
  roles.fill(FREE);
  levels.fill(Infinity);
  loads.fill(0);
  isRainedOn.fill(0);
  discretisation.sinks = [];
  sides.forEach((side, index) => {
    const middle = middleOf(problem, mesh.segments[side.edge]);
    const regime = problem.regimes[mesh.regions[triangleOf(side.edge)]];
    const wellLevel = wells.find(({ boundary }) => boundary === side.boundary)?.wettedLevel(rateTime);
    [side.kind, side.inflow] = ['flux', 0];
    side.nodes.forEach((node, k) => {
      const at = toWorld(section, pointAt(points, node));
      const condition = headCondition(analysis, analysis.boundaries[side.boundary], {
        at,
        middle,
        regime,
        tolerance: section.tolerance,
        time: isRated(analysis.boundaries[side.boundary]) ? rateTime : time,
        wellLevel,
      });
      // Zero pressure must be exactly zero, whatever the round-off of survey coordinates.
      const level = !('head' in condition)
        ? NaN
        : condition.head === at[1] && analysis.geometry !== 'plan'
          ? elevations[node]
          : condition.head - datum;
      if (condition.kind === 'flux') side.inflow = condition.inflow;
      else if (condition.kind === 'fixed') [roles[node], levels[node]] = [FIXED, level];
      else if (condition.kind === 'outlet' && roles[node] !== FIXED)
        [roles[node], levels[node]] = [OUTLET, Math.min(level, levels[node])];
      if (condition.kind === 'outlet' || (condition.kind === 'fixed' && side.kind === 'flux'))
        side.kind = condition.kind;
      if (condition.kind === 'outlet' && condition.rain !== undefined) {
        side.inflow = Math.max(0, condition.rain) * skyward(mesh, side.edge);
        isRainedOn[node] = 1;
      }
      loads[node] += side.inflow * side.areas[k];
      const sink = sinkOf(discretisation, index, k, condition, level);
      if (sink) discretisation.sinks.push(sink);
    });
  });
}

export interface Totals {
  inflow: number;
  outflow: number;
}

/** The sinks must have been evaluated at the same heads. */
export function totalFlows(
  { loads, isRainedOn, sinks }: Conditions,
  { held, reactions }: Pick<Flow, 'held' | 'reactions'>,
): Totals {
  let inflow = 0;
  let outflow = sinks.reduce((sum, { flow }) => sum + flow, 0);
  for (let node = 0; node < held.length; node++) {
    const reaction = (held[node] ? reactions[node] : 0) + (isRainedOn[node] ? loads[node] : 0);
    const load = isRainedOn[node] ? 0 : loads[node];
    inflow += Math.max(0, reaction) + Math.max(0, load);
    outflow -= Math.min(0, reaction) + Math.min(0, load);
  }
  return { inflow, outflow };
}

/** The rounding error of a head. */
export function headNoise(head: Float64Array, elevations?: Float64Array): number {
  let largest = 0;
  for (let node = 0; node < head.length; node++) {
    largest = Math.max(largest, Math.abs(head[node]), Math.abs(elevations?.[node] ?? 0));
  }
  return 4 * Number.EPSILON * largest;
}
