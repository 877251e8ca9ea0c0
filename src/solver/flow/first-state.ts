import type { FlowLayout } from '../../model/flow/layout';
import { distanceToSegment, lerp, pointAt, RADIANS } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import { LIMITS } from '../../model/limits';
import { inputError } from '../../model/problem';
import type { Point } from '../../model/project';
import type { Section } from '../../model/section';
import { LONGEST_EDGE, Mesher } from '../mesh/mesher';
import { boundaryEdges, type Cloud, cloudArea, gap } from '../particles/cloud';
import { phaseVolumes } from './ground';
import { waterIn } from './pores';
import { type FlowProblem, needsFineSpacing } from './problem';
import { GRADING } from './spacing';
import { type FlowState, STRIDE } from './state';

/** The spacing wanted at a point: fine at the surface and on the bodies, and coarser with distance from them. */
function spacingField(
  { analysis, solids, members }: FlowProblem,
  water: Section,
  phaseOf: (region: number) => number,
): (x: number, y: number) => number {
  const { spacing, maxSpacing = spacing } = analysis;
  if (maxSpacing <= spacing) return () => spacing;
  const fine = water.edges
    .map(({ from, to }): [Point, Point] => [water.points[from], water.points[to]])
    .filter(([a, b], i) => {
      const touch = solids[0].nearest(lerp(a, b, 0.5), water.tolerance);
      const { left, right, wall } = water.edges[i];
      if (left >= 0 && right >= 0 && phaseOf(left) !== phaseOf(right)) return true;
      return (left < 0 || right < 0 || wall >= 0) && (!touch || needsFineSpacing(members[touch.face.member]));
    });
  return (x, y) =>
    fine.reduce((least, [a, b]) => Math.min(least, spacing + GRADING * distanceToSegment([x, y], a, b)), maxSpacing);
}

/** Sets the particles that are on solids a skin's width off them, on the water's side. */
function standOff({ solids, outlets, skin }: FlowProblem, cloud: Cloud, tolerance: number): void {
  const { points, corners } = cloud;
  const normals = new Map<number, Point[]>();
  for (const edge of boundaryEdges(cloud)) {
    const [a, b] = [corners[edge], corners[nextEdge(edge)]];
    const length = gap(points, a, b);
    const inward: Point = [(points[2 * a + 1] - points[2 * b + 1]) / length, (points[2 * b] - points[2 * a]) / length];
    for (const node of [a, b]) normals.set(node, [...(normals.get(node) ?? []), inward]);
  }
  for (const [node, [first, second]] of normals) {
    const point = pointAt(points, node);
    const [touch] = [...solids, outlets].flatMap((solid) => solid.nearest(point, tolerance) ?? []);
    const scale = skin / Math.max(0.5, 1 + first[0] * second[0] + first[1] * second[1]);
    if (touch)
      points.set(
        [touch.at[0] + scale * (first[0] + second[0]), touch.at[1] + scale * (first[1] + second[1])],
        2 * node,
      );
  }
}

export function firstState(problem: FlowProblem, { water, phases, zones }: FlowLayout): FlowState {
  const state = stateOf(problem, water, (region) => phases[region]);
  if (problem.structures.length) state.structures = problem.structures.map((structure) => structure.atRest());
  if (problem.fill && zones.moving) {
    const fill = (state.fill = stateOf(problem.fill, zones.moving, (region) => region));
    if (fill.ground) fill.ground.origins = fill.cloud.points.slice();
  }
  state.ledger.initial = waterIn(problem, state);
  return state;
}

function stateOf(problem: FlowProblem, water: Section, phaseOf: (region: number) => number): FlowState {
  const { analysis, members, solids } = problem;
  const spacingAt = spacingField(problem, water, phaseOf);
  const { status, mesh } = new Mesher(water, { sizeField: (x, y) => LONGEST_EDGE * spacingAt(x, y) }).refine(
    LIMITS.meshNodes,
  );
  if (status === 'node-limit') {
    const limit = LIMITS.meshNodes.toLocaleString('en');
    throw inputError(`Analysis "${analysis.id}" needs over ${limit} particles; raise its spacing or its maxSpacing.`);
  }
  const { points, corners, twins } = mesh;
  const count = points.length / 2;
  const spacings = new Float64Array(count).map((_, node) => spacingAt(points[2 * node], points[2 * node + 1]));
  const cloud: Cloud = {
    points,
    corners,
    twins,
    spacings,
    stride: STRIDE,
    values: new Float64Array(STRIDE * count),
    owed: new Float64Array(count),
  };
  standOff(problem, cloud, water.tolerance);

  const velocities = new Float64Array(
    3 * problem.structures.reduce((sum, { space }) => sum + space.size, members.length),
  );
  members.forEach(({ kind, index }, member) => {
    const { velocity = [0, 0], spin = 0 } = kind === 'body' ? analysis.bodies[index] : {};
    velocities.set([...velocity, spin * RADIANS], 3 * member);
  });
  const ledger = { initial: cloudArea(cloud), inflow: 0, outflow: 0, spilt: 0, restored: 0 };
  const phases = mesh.regions.map(phaseOf);
  const volumes = phaseVolumes(mesh, phases, problem.rheologies.length);
  const zeros = (): number[] => volumes.map(() => 0);
  return {
    ...(volumes.length > 0 && { ground: { phases, volumes, kept: [...volumes], restored: zeros(), creep: zeros() } }),
    time: 0,
    steps: 0,
    step: Infinity,
    cloud,
    drops: [],
    incidents: [],
    poses: solids.map(({ pose }) => pose),
    velocities,
    ledger,
  };
}
