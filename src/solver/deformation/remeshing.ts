import { lerp, pointAt } from '../../model/geometry/plane';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { nextEdge } from '../../model/geometry/triangulation';
import { boundaryEdges, type Cloud, gap } from '../particles/cloud';
import { remesh } from '../particles/remesh';
import { tangledAt, wearOf } from './distortion';
import { inheritSoil, nodesIn } from './soil';
import { bodySpacing } from './spacing';
import { type Failure, posesOf } from './state';
import { floorOf, PACKING, STRIDE, surroundings, VELOCITY } from './surroundings';
import { System } from './system';

/** A mesh is renewed once this share of its life is used. */
const WORN = 0.7;

function cloudOf({ problem, state, soil, cells, shape }: System): Cloud {
  const { points, corners, twins } = soil;
  const count = nodesIn(soil);
  const nearBodies = bodySpacing(problem.analysis, problem.obstacles, posesOf(problem, state));
  const spacings = problem.analysis.bodies.length
    ? soil.spacing.map((own, node) => Math.min(own, nearBodies(pointAt(points, node))))
    : soil.spacing.slice();
  // Soil tears by swelling, never because an edge is long, so a finer spacing is approached by halves.
  for (let edge = 0; edge < corners.length; edge++) {
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const least = 0.5 * gap(points, a, b);
    if (spacings[a] < least) spacings[a] = least;
    if (spacings[b] < least) spacings[b] = least;
  }
  const values = new Float64Array(STRIDE * count);
  for (let node = 0; node < count; node++) {
    for (let k = 0; k < 2; k++) values[STRIDE * node + VELOCITY + k] = soil.velocity[2 * node + k];
    for (let cell = node; cell >= 0; cell = cells.next[cell])
      values[STRIDE * node + PACKING] = Math.max(
        values[STRIDE * node + PACKING],
        soil.solids[cell] / shape.volumes[cell],
      );
  }
  return { points, corners, twins, spacings, values, stride: STRIDE, owed: new Float64Array(count) };
}

/** A corner that has only one region gives it. A triangle with all its corners on seams takes that of the old mesh. */
function regionsOf({ soil, cells }: System, { points, corners, spacings }: Cloud, parents: Int32Array): Int32Array {
  const only = new Int32Array(spacings.length).map((_, node) => {
    const parent = cells.next[parents[2 * node]] < 0 ? parents[2 * node] : parents[2 * node + 1];
    return cells.next[parent] < 0 ? cells.regions[parent] : -1;
  });
  let locator: TriangleLocator | undefined;
  return new Int32Array(corners.length / 3).map((_, t) => {
    const a = corners[3 * t];
    const b = corners[3 * t + 1];
    const c = corners[3 * t + 2];
    const known = only[a] >= 0 ? only[a] : only[b] >= 0 ? only[b] : only[c];
    if (known >= 0) return known;
    locator ??= new TriangleLocator(soil.points, soil.corners);
    const found = locator.locate(
      lerp(lerp(pointAt(points, a), pointAt(points, b), 0.5), pointAt(points, c), 1 / 3),
      spacings[a],
    );
    return found ? soil.regions[found.triangle] : cells.regions[parents[2 * a]];
  });
}

/** The mass and the volume of each region, as pairs, less what has fallen out of the section. */
function totals(system: System): Float64Array {
  const { soil, cells, shape, problem } = system;
  const sums = new Float64Array(2 * problem.laws.length);
  const floor = floorOf(system);
  for (let sub = 0; sub < soil.corners.length; sub++) {
    const first = sub - (sub % 3);
    const lowest = Math.min(
      soil.points[2 * soil.corners[first] + 1],
      soil.points[2 * soil.corners[first + 1] + 1],
      soil.points[2 * soil.corners[first + 2] + 1],
    );
    if (lowest < floor) continue;
    const cell = cells.of[sub];
    sums[2 * cells.regions[cell]] += (soil.solids[cell] * shape.subVolumes[sub]) / shape.volumes[cell];
    sums[2 * cells.regions[cell] + 1] += shape.subVolumes[sub];
  }
  return sums;
}

/** Cells keep their density, and then each region is scaled to keep its mass. */
function remeshSoil(old: System, step: number): System | null {
  const { problem, state } = old;
  const { cloud, parents } = remesh(cloudOf(old), boundaryEdges(old.soil), surroundings(old, step));
  if (!cloud.corners.length) return null;
  const mesh = {
    points: cloud.points,
    corners: cloud.corners,
    twins: cloud.twins,
    regions: regionsOf(old, cloud, parents),
  };
  const { soil, cells, sources } = inheritSoil(old.soil, old.cells, mesh, parents, {
    hasBubbles: false,
    borrows: true,
  });
  state.soil = soil;
  const system = new System(problem, state, cells);
  const packing = (source: number): number => old.soil.solids[source] / old.shape.volumes[source];
  for (let cell = 0; cell < cells.count; cell++)
    soil.solids[cell] =
      (system.shape.volumes[cell] * (packing(sources[2 * cell]) + packing(sources[2 * cell + 1]))) / 2;
  const [before, after] = [totals(old), totals(system)];
  for (let cell = 0; cell < cells.count; cell++)
    soil.solids[cell] *= before[2 * cells.regions[cell]] / after[2 * cells.regions[cell]] || 1;
  const sumOf = (values: Float64Array, odd: number): number =>
    values.reduce((sum, value, i) => (i % 2 === odd ? sum + value : sum), 0);
  state.gained += sumOf(after, 1) - sumOf(before, 1);
  state.spilt += Math.max(0, old.soil.solids.reduce((sum, volume) => sum + volume, 0) - sumOf(before, 0));
  state.remeshings++;
  return system;
}

/** After the nodes have moved: a system on a new mesh if one is due, or why the run cannot go on, or else null. */
export function renewMesh(system: System, step: number): System | Failure | null {
  const { soil, problem } = system;
  if (!system.isMoving) return null;
  if (problem.analysis.kinematics === 'updated') {
    const at = tangledAt(system);
    return at && { status: 'unstable', at, cause: 'the mesh there has turned inside out; switch remeshing on' };
  }
  if (
    wearOf(
      system,
      soil.points.map((value, i) => value - soil.meshedAt[i]),
    ) < WORN
  )
    return null;
  system.place(soil.points);
  const cause = 'no soil is left in the section; extend the base under where it goes';
  return remeshSoil(system, step) ?? { status: 'unstable', at: pointAt(soil.points, 0), cause };
}
