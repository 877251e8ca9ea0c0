import type { BodySummary, PathSummary, SoilProbeSummary, StageSummary } from '../../model/deformation-result';
import { pointAt, RADIANS } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { toLocal } from '../../model/section';
import { twiceArea } from '../particles/cloud';
import type { Clock } from './clock';
import { fastestNode } from './distortion';
import { greatest } from './newton';
import { recoveredStresses } from './recovery';
import { nodesIn } from './soil';
import { addTractions, measurePatch, type Patch } from './surface';
import type { System } from './system';

/** A probe whose barycentric weight is below this is outside the soil that is there. */
const OUTSIDE = -0.25;

/** In the triangle, among those at the node that was drawn nearest to it, that best holds the probe as drawn. */
function readProbe({ soil, cells }: System, stresses: Float64Array[], at: Point): SoilProbeSummary | null {
  const { drawnAt, corners } = soil;
  const range = (node: number): number => (drawnAt[2 * node] - at[0]) ** 2 + (drawnAt[2 * node + 1] - at[1]) ** 2;
  let nearest = 0;
  for (let node = 1; node < nodesIn(soil); node++) if (range(node) < range(nearest)) nearest = node;
  let best = { first: -1, weights: [OUTSIDE] };
  for (let cell = nearest; cell >= 0; cell = cells.next[cell]) {
    for (const sub of cells.members.subarray(cells.start[cell], cells.start[cell + 1])) {
      const first = sub - (sub % 3);
      const local = [...[0, 1, 2].flatMap((k) => pointAt(drawnAt, corners[first + k])), ...at];
      const weights = [0, 1, 2].map((k) => twiceArea(local, 3, (k + 1) % 3, (k + 2) % 3) / twiceArea(local, 0, 1, 2));
      if (Math.min(...weights) > Math.min(...best.weights)) best = { first, weights };
    }
  }
  const { first, weights } = best;
  if (first < 0) return null;
  const mean = (value: (sub: number) => number): number =>
    weights.reduce((sum, weight, k) => sum + weight * value(first + k), 0);
  const stress = (k: number): number => mean((sub) => stresses[k][cells.of[sub]]);
  return {
    displacement: [0, 1].map((k) => mean((sub) => soil.displacement[2 * corners[sub] + k])) as Point,
    stress: [stress(0), stress(1), stress(2), stress(3)],
    excessPorePressure: mean((sub) => soil.excessPressure[corners[sub]]),
  };
}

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
  return { force: [x, y], pressure: push / area || 0, movement: movement / area || 0 };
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

/** Soil counts as moved once it has gone a tenth as far as the farthest. */
function runOut({ soil: { displacement, drawnAt } }: System, farthest: number): number {
  const way = Math.sign(displacement.reduce((sum, value, i) => (i % 2 ? sum : sum + value), 0));
  let [was, is] = [-Infinity, -Infinity];
  for (let at = 0; at < displacement.length; at += 2) {
    if (displacement[at] ** 2 + displacement[at + 1] ** 2 < (farthest / 10) ** 2) continue;
    was = Math.max(was, way * drawnAt[at]);
    is = Math.max(is, way * (drawnAt[at] + displacement[at]));
  }
  return Math.max(0, is - was);
}

/** From the forces that the system holds. `last` is the stage's reading before. */
export function readStage(system: System, clock: Clock, last?: StageSummary): StageSummary {
  const { problem, state, soil, patches } = system;
  const { analysis, project } = problem;
  const { id, type } = analysis.stages[state.stage];
  const applied = clock.share(state.at);
  const stresses = project.probes.length ? recoveredStresses(system) : [];
  const maxDisplacement = fastestNode(system, soil.displacement).size;
  return {
    id,
    type,
    applied,
    ...((type === 'consolidation' || type === 'dynamic') && { time: clock.time(state.at) }),
    maxDisplacement,
    maxSettlement: soil.displacement.reduce((most, value, i) => (i % 2 ? Math.max(most, -value) : most), 0),
    ...(type === 'consolidation' && { maxExcessPorePressure: greatest(soil.excessPressure) }),
    ...(type === 'dynamic' && {
      runOut: runOut(system, maxDisplacement),
      maxSpeed: fastestNode(system, soil.velocity).size,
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
    probes: Object.fromEntries(
      project.probes.flatMap((probe) => {
        const reading = readProbe(system, stresses, toLocal(problem.section, probe.at));
        return reading ? [[probe.id, reading]] : [];
      }),
    ),
  };
}
