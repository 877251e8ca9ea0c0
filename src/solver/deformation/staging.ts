import { pointAt } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import { INITIAL, isPresent } from '../../model/stages';
import { gap } from '../particles/cloud';
import { Cells } from './cells';
import { changesGround } from './clock';
import { Newton } from './newton';
import type { DeformationProblem } from './problem';
import { Shape } from './shape';
import { inheritSoil, nodesIn, type Soil } from './soil';
import type { Failure, State } from './state';
import { System } from './system';
import { findSteadyPressure } from './water';

/** The first step, on the stage's clock. */
const FIRST_STEP = 0.25;

function twinsOf(corners: Int32Array, nodes: number): Int32Array {
  const edges = new Map(Array.from(corners, (from, edge) => [from * nodes + corners[nextEdge(edge)], edge]));
  return corners.map((from, edge) => edges.get(corners[nextEdge(edge)] * nodes + from) ?? -1);
}

/** New fill is laid to its drawn thickness: it starts with the inverse-distance mean displacement of the ground under it. */
function shapeFill({ first }: DeformationProblem, soil: Soil, born: Map<number, number>, seats: number[]): void {
  const { firstNumbers, points, displacement, slack } = soil;
  for (const [number, node] of born) {
    const weights = seats.map((seat) => gap(first.points, number, firstNumbers[seat]) ** -3);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    for (const k of [0, 1]) {
      for (const field of [displacement, slack])
        field[2 * node + k] = seats.reduce((sum, seat, i) => sum + (weights[i] / total) * field[2 * seat + k], 0);
      points[2 * node + k] = first.points[2 * number + k] + displacement[2 * node + k] - slack[2 * node + k];
    }
    soil.drawnAt.set(pointAt(first.points, number), 2 * node);
    soil.spacing[node] = first.spacings[number];
    firstNumbers[node] = number;
  }
  soil.meshedAt = points.slice();
  soil.marks = soil.marks.map(({ nodes, values }, i) => {
    const { nodes: all, values: given } = first.marks[i];
    const added = [...all.keys()].filter((place) => born.has(all[place]));
    return {
      nodes: Int32Array.from([...nodes, ...added.map((place) => born.get(all[place]) as number)]),
      values: Float64Array.from([
        ...values,
        ...added.flatMap((place) => [...given.subarray(3 * place, 3 * place + 3)]),
      ]),
    };
  });
}

/** Takes away the regions that the stage excavates, and adds those that it places from the first mesh. */
function changeRegions(problem: DeformationProblem, state: State): Failure | null {
  const { analysis, project, first } = problem;
  const { soil: old, stage } = state;
  const presence = (at: number): boolean[] =>
    project.regions.map(({ id }) => at >= INITIAL && isPresent(analysis, id, at));
  const [was, is] = [presence(stage - 1), presence(stage)];
  if (was.every((present, region) => present === is[region])) return null;

  const [corners, regions, parents]: number[][] = [[], [], []];
  const add = (parent: number): number => parents.push(parent, parent) / 2 - 1;
  const kept = new Map<number, number>();
  old.corners.forEach((node, edge) => {
    if (!is[old.regions[(edge / 3) | 0]]) return;
    if (!kept.has(node)) kept.set(node, add(node));
    corners.push(kept.get(node) as number);
    if (edge % 3 === 0) regions.push(old.regions[edge / 3]);
  });
  const standing = new Map([...kept].map(([node, number]) => [old.firstNumbers[node], number]));
  const isOnGround = new Uint8Array(first.points.length / 2);
  first.corners.forEach(
    (node, edge) =>
      (isOnGround[node] ||= Number(was[first.regions[(edge / 3) | 0]] && is[first.regions[(edge / 3) | 0]])),
  );
  const born = new Map<number, number>();
  const seats = new Set<number>();
  for (const [edge, number] of first.corners.entries()) {
    const region = first.regions[(edge / 3) | 0];
    if (was[region] || !is[region]) continue;
    const seat = standing.get(number);
    if (seat === undefined && isOnGround[number])
      return {
        status: 'unstable',
        at: pointAt(first.points, number),
        cause: `the ground under region "${project.regions[region].id}" has gone, so it cannot be placed`,
      };
    if (seat !== undefined) seats.add(seat);
    else if (!born.has(number)) born.set(number, add(-1));
    corners.push(seat ?? (born.get(number) as number));
    if (edge % 3 === 0) regions.push(region);
  }

  const count = parents.length / 2;
  const points = new Float64Array(2 * count).map((_, i) => old.points[2 * parents[i & ~1] + (i & 1)] ?? 0);
  const triangles = Int32Array.from(corners);
  const mesh = { points, corners: triangles, twins: twinsOf(triangles, count), regions: Int32Array.from(regions) };
  const options = { hasBubbles: analysis.element === 'bubble', borrows: false };
  const { soil, cells, sources } = inheritSoil(old, new Cells(old), mesh, Int32Array.from(parents), options);
  shapeFill(problem, soil, born, [...seats]);
  const shape = new Shape(soil.corners, cells, problem.axis);
  shape.place(soil.points);
  soil.solids = shape.volumes.map((volume, cell) => (sources[2 * cell] < 0 ? volume : old.solids[sources[2 * cell]]));
  state.soil = soil;
  return null;
}

/** Puts the ground and its water as a stage has them. */
export function enterStage(problem: DeformationProblem, state: State, stage: number): Failure | null {
  const { stages } = problem.analysis;
  const keepsMoving = stages[stage]?.type === 'dynamic' && stages[stage - 1]?.type === 'dynamic';
  Object.assign(state, { stage, at: 0, step: FIRST_STEP, lastSpan: 0, firstRate: 0 });
  const failure = changeRegions(problem, state);
  if (failure) return failure;
  findSteadyPressure(problem, state);
  if (keepsMoving) return null;
  for (const { velocity } of [state.soil, state.bodies]) velocity.fill(0);
  state.work.lost += state.work.kinetic;
  state.work.kinetic = 0;
  return null;
}

/** Finds the forces that would keep everything where it is, which the stage then lets fade. Returns the system so held. */
export function holdStill(problem: DeformationProblem, state: State): System {
  const { soil, stage } = state;
  const system = new System(problem, state);
  soil.release = new Float64Array(2 * nodesIn(soil));
  new Newton(system).findContacts();
  system.findForces(0);
  state.bodies.heldBy = state.bodies.heldBy.map((_, unknown) => -system.onObstacles[unknown]);
  // What is out of balance in moving soil is its acceleration.
  if (problem.analysis.stages[stage]?.type === 'dynamic' && !changesGround(problem.analysis, stage)) return system;
  const imbalance = system.imbalance.slice();
  system.holds.impose(imbalance, 0);
  const measures = system.measures();
  soil.release = imbalance.map((force, i) => force / measures[i >> 1]);
  return system;
}
