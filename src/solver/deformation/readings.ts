import type { BodySummary, PathSummary, StageSummary } from '../../model/deformation/result';
import { pointAt, RADIANS } from '../../model/geometry/plane';
import { connectedGroups, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { Clock } from './clock';
import { fastestNode } from './distortion';
import { cellMean } from './kernel';
import { greatest } from './newton';
import { readProbes } from './probes';
import { specksOf } from './specks';
import { addTractions, measurePatch, type Patch } from './surface';
import type { System } from './system';

/** Of some nodal forces on the soil along a patch. `extra` is the force, push and area of contacts besides. */
function readPatch(
  { problem, points, soil }: System,
  patch: Patch,
  forces: Float64Array,
  extra = [0, 0, 0, 0],
): PathSummary {
  const measures = measurePatch(problem, points, patch);
  let [x, y, push, area] = extra;
  let movement = 0;
  patch.nodes.forEach((node, place) => {
    const [forceX, forceY] = pointAt(forces, node);
    [x, y] = [x + forceX, y + forceY];
    push += forceX * measures[4 * place + 2] + forceY * measures[4 * place + 3];
    area += measures[4 * place];
    movement += measures[4 * place] * Math.hypot(...pointAt(soil.displacement, node));
  });
  return { force: [x, y], pressure: area > 0 ? push / area : 0, movement: area > 0 ? movement / area : 0 };
}

function readSupports(system: System): [string, PathSummary][] {
  const { problem, patches, contacts, onObstacles } = system;
  const reactions = problem.supports.map(() => new Float64Array(system.imbalance.length));
  system.holds.reactions(system.imbalance, (support, node, force) =>
    force.forEach((part, k) => (reactions[support][2 * node + k] += part)),
  );
  return problem.supports.map(({ id, type }, support) => {
    const obstacle = problem.obstacles.findIndex((each) => each.support === support);
    const touching = contacts.filter((contact) => contact.obstacle === obstacle && contact.normalForce > 0);
    const extra = [
      ...(obstacle < 0 ? [0, 0] : [-onObstacles[3 * obstacle], -onObstacles[3 * obstacle + 1]]),
      touching.reduce((sum, { normalForce }) => sum + normalForce, 0),
      touching.reduce((sum, { area }) => sum + area, 0),
    ];
    const none: Patch = { nodes: new Int32Array(), values: new Float64Array(), ends: new Int32Array() };
    const { force, ...rest } = readPatch(
      system,
      type === 'friction' ? none : patches.marked[support],
      reactions[support],
      extra,
    );
    return [id, { force: [0 - force[0], 0 - force[1]], ...rest }];
  });
}

function readBody({ state, onObstacles }: System, body: number, last?: BodySummary): BodySummary {
  const [x, y, angle] = state.bodies.displacement.subarray(3 * body);
  const force: Point = [onObstacles[3 * body], onObstacles[3 * body + 1]];
  const peakForce = force.map((now, k) =>
    last && Math.abs(last.peakForce[k]) > Math.abs(now) ? last.peakForce[k] : now,
  ) as Point;
  return { displacement: [x, y], rotation: angle / RADIANS, force, moment: onObstacles[3 * body + 2], peakForce };
}

/** Soil counts as moved once it has gone a tenth as far as the farthest, unless it is in a piece this small a share of that. */
const CRUMB = 0.01;
/** In spacings: soil that stays this far ahead of a slide is ground, and not the foot of its own face. */
const GROUND_AHEAD = 4;

/**
 * How far the front of the moved soil has come. A slide that ends in ground which it pushes up has no such front, since
 * its movement fades away ahead of it, so there it is how far any of its soil has gone along.
 */
function runOut(
  { problem, soil: { displacement, drawnAt, corners }, shape }: System,
  pieces: ArrayLike<number>,
  farthest: number,
): number {
  const hasMoved = (node: number): boolean =>
    displacement[2 * node] ** 2 + displacement[2 * node + 1] ** 2 >= (farthest / 10) ** 2;
  const volumes: number[] = [];
  let drift = 0;
  for (let sub = 0; sub < corners.length; sub++) {
    if (!hasMoved(corners[sub])) continue;
    volumes[pieces[triangleOf(sub)]] = (volumes[pieces[triangleOf(sub)]] ?? 0) + shape.subVolumes[sub];
    drift += shape.subVolumes[sub] * displacement[2 * corners[sub]];
  }
  const least = CRUMB * volumes.reduce((sum, volume) => sum + volume, 0);
  const way = Math.sign(drift);
  const along = (node: number): number => way * (drawnAt[2 * node] + displacement[2 * node]);
  let [was, is, travel, leader] = [-Infinity, -Infinity, 0, -1];
  for (let sub = 0; sub < corners.length; sub++) {
    const node = corners[sub];
    if (!hasMoved(node) || volumes[pieces[triangleOf(sub)]] < least) continue;
    was = Math.max(was, way * drawnAt[2 * node]);
    travel = Math.max(travel, way * displacement[2 * node]);
    if (along(node) > is) [is, leader] = [along(node), pieces[triangleOf(sub)]];
  }
  const ahead = is + GROUND_AHEAD * problem.analysis.spacing;
  const endsInGround = corners.some((node, sub) => pieces[triangleOf(sub)] === leader && along(node) > ahead);
  return endsInGround ? travel : Math.max(0, is - was);
}

/** From the forces that the system holds. `last` is the stage's reading before. */
export function readStage(system: System, clock: Clock, last?: StageSummary): StageSummary {
  const { problem, state, soil, patches } = system;
  const { analysis } = problem;
  const { id, type } = analysis.stages[state.stage];
  const applied = clock.share(state.at);
  const pieces = connectedGroups(soil.twins, () => false);
  const isSpeck = state.remeshings ? specksOf(soil, pieces) : null;
  const withoutSpecks = (field: Float64Array): Float64Array =>
    isSpeck ? field.map((value, i) => (isSpeck[i >> 1] ? 0 : value)) : field;
  const displacement = withoutSpecks(soil.displacement);
  const maxDisplacement = fastestNode(system, displacement).size;
  return {
    id,
    type,
    applied,
    ...((type === 'consolidation' || type === 'dynamic') && { time: clock.time(state.at) }),
    maxDisplacement,
    maxSettlement: displacement.reduce((most, value, i) => (i % 2 ? Math.max(most, -value) : most), 0),
    ...(type === 'consolidation' && { maxExcessPorePressure: greatest(soil.excessPressure) }),
    ...(type === 'dynamic' && {
      runOut: runOut(system, pieces, maxDisplacement),
      maxSpeed: fastestNode(system, withoutSpecks(soil.velocity)).size,
    }),
    bodies: Object.fromEntries(analysis.bodies.map((body, i) => [body.id, readBody(system, i, last?.bodies[body.id])])),
    supports: Object.fromEntries(readSupports(system)),
    loads: Object.fromEntries(
      analysis.loads.map((load, i) => {
        const patch = patches.marked[problem.supports.length + i];
        const forces = new Float64Array(system.imbalance.length);
        addTractions(problem, system.points, patch, system.loadFactor(load, applied), forces);
        return [load.id, readPatch(system, patch, forces)];
      }),
    ),
    probes: readProbes(system, (cell, k) => 0 - cellMean(system.element, soil.states, cell, k)),
  };
}
