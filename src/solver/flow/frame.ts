import type { Point } from '../../model/project';
import type { Frame, LineSet } from '../../model/result';
import { toWorld } from '../../model/section';
import { unitLabels } from '../../model/units';
import { edgeEnds, numberEdges } from '../mesh/mesh';
import { edgeLines, worldPoints } from '../mesh/wireframe';
import { nodeCount } from '../particles/cloud';
import { seamsOf } from '../particles/regions';
import { tieState } from './drive';
import { frameParts } from './part-frames';
import type { FlowProblem } from './problem';
import { type FlowState, P, STRIDE, U } from './state';
import { FREE, wetting } from './wetting';

/** The free edges, joined end to end. */
function surfaceLines(problem: FlowProblem, { cloud }: FlowState, points: Float64Array): LineSet['polylines'] {
  const { boundary, members } = wetting(problem, cloud);
  const free = boundary.filter((_, i) => members[i] === FREE);
  return edgeLines(cloud, points, free);
}

export function flowFrame(problem: FlowProblem, state: FlowState): Frame {
  const { cloud, time, drops } = state;
  const { length, pressure } = unitLabels(problem.project.units);
  const points = worldPoints(cloud.points, problem.origin);
  const flat = (line: Point[]): Float64Array => Float64Array.from(line.flatMap((point) => toWorld(problem, point)));
  const pressures = new Float64Array(nodeCount(cloud));
  const velocities = new Float64Array(2 * pressures.length);
  for (let node = 0; node < pressures.length; node++) {
    pressures[node] = (problem.density / problem.forceUnit) * cloud.values[STRIDE * node + P];
    for (let axis = 0; axis < 2; axis++) velocities[2 * node + axis] = cloud.values[STRIDE * node + U + axis];
  }
  const ties = problem.analysis.ties.map((tie) => tieState(problem, tie, state.velocities));
  const seams = state.ground && seamsOf(cloud.twins, state.ground.phases);
  return {
    time,
    mesh: {
      points,
      triangles: Uint32Array.from(cloud.corners),
      regions: new Int32Array(cloud.corners.length / 3).fill(-1),
      edges: edgeEnds(cloud, numberEdges(cloud)),
    },
    fields: [
      { name: 'pressure', label: 'Pressure', unit: pressure, components: 1, values: pressures },
      { name: 'velocity', label: 'Velocity', unit: `${length}/s`, components: 2, values: velocities },
    ],
    lines: [
      { name: 'surface', label: 'Water surface', polylines: surfaceLines(problem, state, points) },
      ...(seams
        ? [{ name: 'interface' as const, label: 'Edge of a mass', polylines: edgeLines(cloud, points, seams) }]
        : []),
      {
        name: 'ties',
        label: 'Ties',
        polylines: ties.map(({ tension, ends }) => ({ value: tension, points: flat(ends) })),
      },
    ],
    bodies: problem.members
      .filter(({ kind }) => kind === 'body')
      .map(({ id, solid }) => ({
        id,
        rings: solid.rings.map((ring) => flat(ring.map((point) => solid.toSection(point)))),
      })),
    ...(state.ground && { phases: state.ground.phases.slice() }),
    ...((state.structures ?? state.fill) && { parts: frameParts(problem, state) }),
    drops: Float64Array.from(drops.flatMap(({ at, area }) => (area > 0 ? [...toWorld(problem, at), area] : []))),
  };
}
