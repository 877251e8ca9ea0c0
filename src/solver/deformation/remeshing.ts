import { pointAt } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import { boundaryEdges, type Cloud, gap } from '../particles/cloud';
import { inheritRegions } from '../particles/regions';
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

/** Of the soil that has not fallen out of the section: its volume now and as drawn, and its weight. */
function totals(system: System): { volume: number; solid: number; weight: number } {
  const { soil, cells, shape, problem } = system;
  const { points, corners } = soil;
  const floor = floorOf(system);
  const sums = { volume: 0, solid: 0, weight: 0 };
  for (let first = 0; first < corners.length; first += 3) {
    if (
      Math.min(points[2 * corners[first] + 1], points[2 * corners[first + 1] + 1], points[2 * corners[first + 2] + 1]) <
      floor
    )
      continue;
    const { unitWeight = 1 } = problem.materials[soil.regions[first / 3]];
    for (let sub = first; sub < first + 3; sub++) {
      const solid = (soil.solids[cells.of[sub]] * shape.subVolumes[sub]) / shape.volumes[cells.of[sub]];
      sums.volume += shape.subVolumes[sub];
      sums.solid += solid;
      sums.weight += unitWeight * solid;
    }
  }
  return sums;
}

/** Cells keep their density, and then all are scaled alike to keep the mass. */
function remeshSoil(old: System, step: number): System | null {
  const { problem, state } = old;
  const { cloud, parents } = remesh(cloudOf(old), boundaryEdges(old.soil), surroundings(old, step));
  if (!cloud.corners.length) return null;
  const mesh = {
    points: cloud.points,
    corners: cloud.corners,
    twins: cloud.twins,
    regions: inheritRegions(old.soil, cloud, parents),
  };
  const { soil, cells, sources } = inheritSoil(old.soil, old.cells, mesh, parents, {
    hasBubbles: false,
    borrows: true,
  });
  state.soil = soil;
  const system = new System(problem, state, cells);
  const { solids } = soil;
  // The mean of volumes per mass, since a cell that is squeezed to nothing has no bound on its density.
  const swelling = (source: number): number => old.shape.volumes[source] / old.soil.solids[source];
  for (let cell = 0; cell < cells.count; cell++)
    solids[cell] = (2 * system.shape.volumes[cell]) / (swelling(sources[2 * cell]) + swelling(sources[2 * cell + 1]));
  const [before, after] = [totals(old), totals(system)];
  for (let cell = 0; cell < cells.count; cell++) solids[cell] *= before.weight / after.weight;
  state.gained += after.volume - before.volume;
  state.spilt += Math.max(0, old.soil.solids.reduce((sum, volume) => sum + volume, 0) - before.solid);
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
