import { bodyRing, type DeformationLayout } from '../../model/deformation/layout';
import { edgesAlong } from '../../model/edge-paths';
import type { DeformationAnalysis, RigidBody, Support } from '../../model/deformation/schema';
import { momentsOf } from '../../model/geometry/moments';
import {
  beside,
  type Box,
  boundingBox,
  CORNER_COSINE,
  diagonal,
  distance,
  distanceToSegment,
  lerp,
  orientation,
  segmentsOf,
} from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { type Section, toLocal } from '../../model/section';

export interface Face {
  a: Point;
  b: Point;
  length: number;
  /** Out of the obstacle. */
  normal: Point;
}

/** A rigid body, or the line of a support. Its shape is given about `centre`, as drawn. */
export interface Obstacle {
  /** Indices into the analysis's bodies and the layout's supports, or -1. */
  body: number;
  support: number;
  centre: Point;
  faces: Face[];
  /** Of a circle, whose faces only serve to draw it. */
  radius: number | null;
  /** Those that jut out. */
  corners: Point[];
  box: Box;
  /** Infinite if it is rough. */
  adhesion: number;
  friction: number;
  separates: boolean;
}

/** x and y of an obstacle's centre, and the angle that it has turned. */
export type Pose = [number, number, number];

export const turned = ([x, y]: Point, angle: number): Point => [
  Math.cos(angle) * x - Math.sin(angle) * y,
  Math.sin(angle) * x + Math.cos(angle) * y,
];

export const toOwn = ([x, y]: Point, pose: Pose): Point => turned([x - pose[0], y - pose[1]], -pose[2]);

export function toSection(point: Point, pose: Pose): Point {
  const [x, y] = turned(point, pose[2]);
  return [pose[0] + x, pose[1] + y];
}

const cosineOf = (first: Face, second: Face): number =>
  first.normal[0] * second.normal[0] + first.normal[1] * second.normal[1];
const isConvex = (first: Face, second: Face): boolean => orientation(first.a, first.b, second.b) > 0;

/** `chain` has the obstacle on its left. */
function shapeOf(chain: Point[], isClosed: boolean): Pick<Obstacle, 'faces' | 'corners' | 'box'> {
  const faces = segmentsOf(chain, isClosed).map(([a, b]): Face => {
    const length = distance(a, b);
    return { a, b, length, normal: [(b[1] - a[1]) / length, (a[0] - b[0]) / length] };
  });
  const corners = faces.filter((face, i) => {
    const next = faces[isClosed ? (i + 1) % faces.length : i + 1];
    return next && isConvex(face, next) && cosineOf(face, next) < CORNER_COSINE;
  });
  return { faces, corners: corners.map(({ b }) => b), box: boundingBox(chain) };
}

function bodyObstacle(section: Section, body: RigidBody, index: number, spacing: number): Obstacle {
  const ring = bodyRing(body, spacing).map((point) => toLocal(section, point));
  const centre = body.circle ? toLocal(section, body.circle.centre) : momentsOf([ring]).centroid;
  const { contact, friction = 0, adhesion = 0, separates } = body;
  return {
    body: index,
    support: -1,
    centre,
    ...shapeOf(
      ring.map((point) => toOwn(point, [...centre, 0])),
      true,
    ),
    radius: body.circle?.radius ?? null,
    adhesion: contact === 'rough' ? Infinity : contact === 'smooth' ? 0 : adhesion,
    friction: contact === 'frictional' ? friction : 0,
    separates,
  };
}

/** A support along the outside of the soil also stops what comes to it later. A standard side does so at any height. */
function supportObstacle(section: Section, support: Support, index: number, isStandard: boolean): Obstacle[] {
  const edges = edgesAlong(section, support.path);
  if (support.type === 'motion' || edges.some(({ left, right }) => left >= 0 && right >= 0)) return [];
  const { points, box } = section;
  const [edge] = edges;
  const inSoil = edge
    ? beside([points[edge.from], points[edge.to]], (edge.left >= 0 ? 20 : -20) * section.tolerance)
    : lerp([box.minX, box.minY], [box.maxX, box.maxY], 0.5);
  const path = support.path.map((point) => toLocal(section, point));
  const [nearest] = segmentsOf(path).sort((a, b) => distanceToSegment(inSoil, ...a) - distanceToSegment(inSoil, ...b));
  if (!nearest) return [];
  if (orientation(...nearest, inSoil) > 0) path.reverse();
  const top = path[path[0][1] > path[1][1] ? 0 : path.length - 1];
  const isAbove = ([x, y]: Point): boolean =>
    Math.abs(x - top[0]) <= section.tolerance && y > top[1] + section.tolerance;
  // Where the side goes on higher, it is another support's, which may move through this line.
  if (
    isStandard &&
    support.type === 'roller' &&
    !section.edges.some(({ from, to }) => isAbove(points[from]) || isAbove(points[to]))
  )
    top[1] += diagonal(box);
  const grip =
    support.type === 'friction' ? support : { friction: 0, adhesion: support.type === 'fixed' ? Infinity : 0 };
  const { friction, adhesion } = grip;
  return [
    {
      body: -1,
      support: index,
      centre: [0, 0],
      ...shapeOf(path, false),
      radius: null,
      adhesion,
      friction,
      separates: true,
    },
  ];
}

export const obstaclesOf = (analysis: DeformationAnalysis, { section, supports }: DeformationLayout): Obstacle[] => [
  ...analysis.bodies.map((body, i) => bodyObstacle(section, body, i, analysis.spacing)),
  ...supports.flatMap((support, i) => supportObstacle(section, support, i, i >= analysis.supports.length)),
];

/** The plane that an obstacle shows to a point. The gap is negative inside it. */
export interface Approach {
  normal: Point;
  gap: number;
  isOnCorner?: boolean;
}

/** Within this share of the reach of two faces, a point is on their corner. */
const ON_CORNER = 0.05;
/** The share of the reach by which soil may have been pressed through a face that it is still to come back by. */
const PRESSED_THROUGH = 0.4;

/**
 * The nearest plane within reach of a point in the obstacle's own frame, and a second if the point is in a nook.
 * On a corner it is the face that best agrees with `facing`. `inward` is the normal of soil that is being pressed there.
 */
export function approaches(
  obstacle: Obstacle,
  point: Point,
  reach: number,
  facing: Point = [0, 0],
  inward: Point = [0, 0],
): Approach[] {
  const { faces, radius, box } = obstacle;
  const [x, y] = point;
  if (x < box.minX - reach || x > box.maxX + reach || y < box.minY - reach || y > box.maxY + reach) return [];
  if (radius !== null) {
    const length = Math.hypot(x, y);
    return length - radius < reach ? [{ normal: [x / length, y / length], gap: length - radius }] : [];
  }
  const across = ({ a, normal }: Face): number => (x - a[0]) * normal[0] + (y - a[1]) * normal[1];
  const along = ({ a, normal }: Face): number => (y - a[1]) * normal[0] - (x - a[0]) * normal[1];
  const beyond = (face: Face): number => Math.max(0, -along(face), along(face) - face.length);
  const range = (face: Face): number => Math.sqrt(across(face) ** 2 + beyond(face) ** 2);
  const plane = (face: Face): Approach => ({ normal: face.normal, gap: across(face) });
  let nearest = 0;
  for (let i = 1; i < faces.length; i++) if (range(faces[i]) < range(faces[nearest])) nearest = i;
  const face = faces[nearest];
  const isClosed = obstacle.body >= 0;
  if (range(face) > reach && !(isClosed && across(face) < 0 && beyond(face) === 0)) return [];

  // Soil pressed into a thin barrier, or into its foot, is nearest to a face that it has its back to.
  const meeting = ({ normal }: Face): number => normal[0] * inward[0] + normal[1] * inward[1];
  const isEntered = (each: Face): boolean =>
    meeting(each) > 0.5 &&
    each.normal[0] * facing[0] + each.normal[1] * facing[1] > 0.5 * Math.hypot(...facing) &&
    across(each) < 0 &&
    -across(each) < PRESSED_THROUGH * reach &&
    beyond(each) < ON_CORNER * reach;
  const entered = isClosed && meeting(face) < 0 && faces.find(isEntered);
  if (entered) return [plane(entered)];

  const isAtEnd = along(face) > face.length / 2;
  const place = nearest + (isAtEnd ? 1 : -1);
  const other = faces[isClosed ? (place + faces.length) % faces.length : place];
  if (!other) return beyond(face) < ON_CORNER * reach ? [plane(face)] : [];
  if (!(isAtEnd ? isConvex(face, other) : isConvex(other, face)))
    return cosineOf(face, other) < CORNER_COSINE && range(other) < reach ? [plane(face), plane(other)] : [plane(face)];
  if (range(other) < ON_CORNER * reach) {
    const agreement = ({ normal }: Face): number => normal[0] * facing[0] + normal[1] * facing[1];
    return [
      {
        ...plane(agreement(other) > agreement(face) ? other : face),
        isOnCorner: cosineOf(face, other) < CORNER_COSINE,
      },
    ];
  }
  if (beyond(face) === 0) return [plane(face)];
  const corner = isAtEnd ? face.b : face.a;
  return [{ normal: [(x - corner[0]) / range(face), (y - corner[1]) / range(face)], gap: range(face) }];
}
