// The paths of each kind of entity. A closed path ends with its first point again.
import { distance, RADIANS } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { bulgedPath, ellipticArc, fittedSpline, spline, sweepBetween, TURN } from './curves';
import type { Entity } from './document';
import { DXF_LIMITS, tooMany } from './limits';

type Vector = [number, number, number];

const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];
const unit = (vector: Vector): Vector => vector.map((value) => value / Math.hypot(...vector)) as Vector;

function normalOf(entity: Entity): Vector {
  const normal: Vector = [entity.number(210), entity.number(220), entity.number(230, 1)];
  return Math.hypot(...normal) > 0 ? unit(normal) : [0, 0, 1];
}

/** From an entity's own plane to the drawing's, by DXF's arbitrary axis rule. Mirroring turns the normal over. */
export function ownPlane(entity: Entity): (point: Point) => Point {
  if (!entity.has(230)) return (point) => point;
  const normal = normalOf(entity);
  const isNearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const u = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const v = cross(normal, u);
  const z = entity.number(38, entity.number(30));
  return ([x, y]) => [x * u[0] + y * v[0] + z * normal[0], x * u[1] + y * v[1] + z * normal[1]];
}

function inOwnPlane(entity: Entity, paths: Point[][]): Point[][] {
  const plane = ownPlane(entity);
  return paths.map((path) => path.map(plane));
}

const closed = (path: Point[]): Point[] => [...path, ...path.slice(0, 1)];
const hasFlag = (entity: Entity, flag: number): boolean => (entity.number(70) & flag) !== 0;

function arc(entity: Entity, start: number, sweep: number): Point[] {
  const radius = entity.number(40);
  return ellipticArc(entity.point(10), [radius, 0], [0, radius], start, sweep);
}

function splineOf(entity: Entity, degree: number, weights: number[], isClosed: boolean): Point[] {
  if (entity.has(10)) return spline(degree, entity.numbers(40), entity.points(10), weights);
  const [first, last] = [12, 13].map((code) => (Math.hypot(...entity.point(code)) ? entity.point(code) : undefined));
  return fittedSpline(isClosed ? closed(entity.points(11)) : entity.points(11), first, last);
}

function hatchEdge(edge: Entity): Point[] {
  const kind = edge.number(72);
  if (kind === 1) return [edge.point(10), edge.point(11)];
  if (kind === 4) return splineOf(edge, edge.number(94), edge.numbers(42), false);
  // A clockwise edge measures its angles clockwise too.
  const sense = edge.number(73, 1) ? 1 : -1;
  const ratio = kind === 2 ? 1 : edge.number(40);
  const [start, end] = [50, 51]
    .map((code) => edge.number(code) * RADIANS)
    .map((angle) => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
  const [x, y] = kind === 2 ? [edge.number(40), 0] : edge.point(11);
  return ellipticArc(edge.point(10), [x, y], [-y * ratio, x * ratio], sense * start, sense * sweepBetween(start, end));
}

/** Some programs list an edge backwards. */
function joinedEdges(edges: Point[][]): Point[] {
  const reach = (point: Point, edge: Point[]): number =>
    Math.min(distance(point, edge[0]), distance(point, edge[edge.length - 1]));
  const ring: Point[] = [];
  for (const edge of edges) {
    const [head, tail, before] = [edge[0], edge[edge.length - 1], ring.at(-1)];
    const isBackwards = before
      ? distance(before, tail) < distance(before, head)
      : edges.length > 1 && reach(head, edges[1]) < reach(tail, edges[1]);
    for (const point of isBackwards ? edge.toReversed() : edge) ring.push(point);
  }
  return closed(ring);
}

function hatchRings(hatch: Entity): Point[][] {
  const [POLYLINE, TEXT_BOX] = [2, 8];
  const loops = hatch.slice(0, hatch.has(75) ? hatch.codes.indexOf(75) : undefined).split(92);
  let count = 0;
  function counted(path: Point[]): Point[] {
    if ((count += path.length) > DXF_LIMITS.points) throw tooMany('points', DXF_LIMITS.points);
    return path;
  }
  return loops
    .filter((loop) => !(loop.number(92) & TEXT_BOX))
    .map((loop) => {
      if (loop.number(92) & POLYLINE) return counted(bulgedPath(loop.split(10), true));
      const edges = loop.split(72).map((edge) => counted(hatchEdge(edge)));
      return joinedEdges(edges.filter((edge) => edge.length > 1));
    });
}

function polyline(entity: Entity): Point[][] {
  const [CLOSED, SPATIAL, SPLINE_FRAME] = [1, 8, 16];
  const vertices = (entity.vertices ?? []).filter((vertex) => !hasFlag(vertex, SPLINE_FRAME));
  const paths = [bulgedPath(vertices, hasFlag(entity, CLOSED))];
  return hasFlag(entity, SPATIAL) ? paths : inOwnPlane(entity, paths);
}

function ellipse(entity: Entity): Point[][] {
  const [major, ratio, start] = [entity.point(11), entity.number(40), entity.number(41)];
  const [x, y] = cross(normalOf(entity), [...major, entity.number(31)]);
  const sweep = sweepBetween(start, entity.number(42, TURN));
  // A whole turn is often written to a few decimals.
  return [ellipticArc(entity.point(10), major, [x * ratio, y * ratio], start, sweep < 1e-4 ? TURN : sweep)];
}

const corners = (entity: Entity, codes: number[]): Point[][] => [
  closed(codes.filter((code) => entity.has(code)).map((code) => entity.point(code))),
];
const solid = (entity: Entity): Point[][] => inOwnPlane(entity, corners(entity, [10, 11, 13, 12]));

const SHAPES: Record<string, ((entity: Entity) => Point[][]) | undefined> = {
  LINE: (entity) => [[entity.point(10), entity.point(11)]],
  LWPOLYLINE: (entity) => inOwnPlane(entity, [bulgedPath(entity.split(10), hasFlag(entity, 1))]),
  POLYLINE: polyline,
  CIRCLE: (entity) => inOwnPlane(entity, [arc(entity, 0, TURN)]),
  ARC(entity) {
    const [start, end] = [entity.number(50) * RADIANS, entity.number(51) * RADIANS];
    return inOwnPlane(entity, [arc(entity, start, sweepBetween(start, end))]);
  },
  ELLIPSE: ellipse,
  SPLINE: (entity) => [splineOf(entity, entity.number(71, 3), entity.numbers(41), hasFlag(entity, 1))],
  HATCH: (entity) => inOwnPlane(entity, hatchRings(entity)),
  SOLID: solid,
  TRACE: solid,
  '3DFACE': (entity) => corners(entity, [10, 11, 12, 13]),
};

/** Undefined for a kind that cannot be read, such as a polyline that is a mesh. */
export const pathsOf = (entity: Entity): Point[][] | undefined =>
  entity.type === 'POLYLINE' && hasFlag(entity, 16 | 64) ? undefined : SHAPES[entity.type]?.(entity);
