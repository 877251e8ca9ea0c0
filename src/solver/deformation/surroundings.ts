import { distance, lerp, orientation, pointAt, projection } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { isPresent } from '../../model/stages';
import type { ShapeRules } from '../particles/alpha-shape';
import { gap, twiceArea } from '../particles/cloud';
import { CORNER, ON_SOLID, SURFACE, type Surroundings } from '../particles/respace';
import { approaches, type Obstacle, type Pose, toOwn, toSection } from './obstacles';
import { nodesIn } from './soil';
import { specksOf } from './specks';
import { posesOf } from './state';
import type { System } from './system';

/** What the remesher carries for each node. */
export const VELOCITY = 0;
/** The volume as drawn over the volume now. */
export const PACKING = 2;
export const STRIDE = 3;

/** Soil that has swollen until it is packed this loosely has torn. */
const TORN = 0.4;
/** Soil drawn out thinner than this share of the spacing has crumbled. */
const FILM = 0.1;
/** In lengths of the edge: how deep a corner goes into it before it gets a node, and how near a node is on that corner. */
const PIERCED = 0.04;
const ON_CORNER = 0.1;

/** Soil that has fallen this far below the section, and below all that could catch it, has left it. */
export function floorOf({ problem: { section, obstacles } }: System): number {
  const { minY, maxY } = section.box;
  return Math.min(minY, ...obstacles.map(({ centre, box }) => centre[1] + box.minY)) - 0.5 * (maxY - minY);
}

/** Nodes that a later fill will be built on. They and the edges between them must stay. */
function awaitingFill({ problem, state, soil }: System): Uint8Array {
  const { analysis, project, first } = problem;
  const isToCome = project.regions.map(
    ({ id }) =>
      !isPresent(analysis, id, state.stage) &&
      analysis.stages.some((_, stage) => stage > state.stage && isPresent(analysis, id, stage)),
  );
  const isUnder = new Uint8Array(first.points.length / 2);
  if (isToCome.includes(true))
    first.corners.forEach((node, edge) => (isUnder[node] ||= Number(isToCome[first.regions[(edge / 3) | 0]])));
  return Uint8Array.from(soil.firstNumbers, (number) => isUnder[number] ?? 0);
}

function ranksOf(system: System, seams: number[], isPinned: Uint8Array, corners: Point[]): Uint8Array {
  const { soil, patches, contacts, holds } = system;
  const ranks = new Uint8Array(nodesIn(soil));
  for (const node of patches.whole.nodes) ranks[node] = SURFACE;
  for (const { node, normalForce, length } of contacts) {
    const isOnCorner = corners.some((corner) => distance(corner, pointAt(soil.points, node)) < ON_CORNER * length);
    if (normalForce !== 0 || isOnCorner) ranks[node] = isOnCorner || ranks[node] > SURFACE ? CORNER : ON_SOLID;
  }
  for (const { node, restraints } of holds.list) {
    const isJunction = ranks[node] > SURFACE || restraints.some(({ support }) => support !== restraints[0].support);
    if (ranks[node]) ranks[node] = isJunction ? CORNER : ON_SOLID;
  }
  for (const { nodes, ends } of patches.marked) {
    const counts = new Uint8Array(nodes.length);
    for (const place of ends) counts[place]++;
    // A mark on a seam has no outer edges, and is kept whole.
    nodes.forEach((node, place) => counts[place] < 2 && (ranks[node] = CORNER));
  }
  for (const node of seams.flatMap((edge) => [soil.corners[edge], soil.corners[nextEdge(edge)]]))
    if (ranks[node]) ranks[node] = CORNER;
  isPinned.forEach((pinned, node) => pinned && (ranks[node] = CORNER));
  return ranks;
}

/** What the remesher must know of the soil and its obstacles. `step` is the span of the last movement. */
export function surroundings(system: System, step: number): Surroundings & ShapeRules {
  const { problem, state, soil, cells } = system;
  const { points, corners, twins } = soil;
  const poses = posesOf(problem, state);
  const placed = problem.obstacles.map((obstacle, i): [Obstacle, Pose] => [obstacle, poses[i]]);
  const tips = placed.flatMap(([obstacle, pose]) => obstacle.corners.map((corner) => toSection(corner, pose)));
  const seams: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) if (cells.isOpen[edge] && twins[edge] > edge) seams.push(edge);
  const isPinned = awaitingFill(system);
  const isSpeck = specksOf(system.soil);
  const floor = floorOf(system);
  const isClear = (a: number, b: number): boolean => !(isPinned[a] && isPinned[b]);
  const isInside = (point: Point, reach: number): boolean =>
    placed.some(([obstacle, pose]) =>
      approaches(obstacle, toOwn(point, pose), reach).some((approach) => approach.gap < 0),
    );
  const endsOf = (edge: number): [Point, Point] => [
    pointAt(points, corners[edge]),
    pointAt(points, corners[nextEdge(edge)]),
  ];

  return {
    ranks: ranksOf(system, seams, isPinned, tips),
    seams,
    isClear,
    isSteady: (a, b) => !isClear(a, b),
    piercing(edge) {
      const [a, b] = endsOf(edge);
      const length = distance(a, b);
      const tip = tips.find((point) => {
        const [along, depth] = [projection(point, a, b), orientation(a, b, point) / length ** 2];
        return along > 0 && along < 1 && depth > PIERCED && depth < 1 && isInside(lerp(a, b, along), length);
      });
      return (isClear(corners[edge], corners[nextEdge(edge)]) && tip) || null;
    },
    middle(edge) {
      const [a, b] = endsOf(edge);
      for (const [{ radius }, [x, y]] of placed) {
        const range = (point: Point): number => distance(point, [x, y]);
        if (radius === null || Math.max(range(a), range(b)) - radius > ON_CORNER * distance(a, b)) continue;
        return lerp([x, y], lerp(a, b, 0.5), (range(a) + range(b)) / (2 * range(lerp(a, b, 0.5))));
      }
      return null;
    },
    isLost({ points: now, values, spacings, after }, a, b, c) {
      const packing = Math.max(
        values[STRIDE * a + PACKING],
        values[STRIDE * b + PACKING],
        values[STRIDE * c + PACKING],
      );
      const longest = Math.max(gap(now, a, b), gap(now, b, c), gap(now, c, a));
      const isSkin = after.has(a, b) || after.has(b, c) || after.has(c, a);
      const isBare = isSkin && [a, b, c].every((node) => after.touches(node) && !isPinned[node]);
      const isFilm = isBare && twiceArea(now, a, b, c) < FILM * longest * Math.min(longest, spacings[a]);
      return (
        isFilm ||
        [a, b, c].some((node) => isSpeck[node] && !isPinned[node]) ||
        packing < TORN ||
        Math.min(now[2 * a + 1], now[2 * b + 1], now[2 * c + 1]) < floor
      );
    },
    isClosing({ points: now, values }, a, b, c, steps) {
      const ahead = [a, b, c].flatMap((node) =>
        [0, 1].map((k) => now[2 * node + k] + steps * step * values[STRIDE * node + VELOCITY + k]),
      );
      return twiceArea(ahead, 0, 1, 2) < 0;
    },
    isBlocked({ points: now, spacings }, a, b, c) {
      const centre = lerp(lerp(pointAt(now, a), pointAt(now, b), 0.5), pointAt(now, c), 1 / 3);
      return isInside(centre, spacings[a]) || (isPinned[a] ?? 0) + (isPinned[b] ?? 0) + (isPinned[c] ?? 0) > 0;
    },
  };
}
