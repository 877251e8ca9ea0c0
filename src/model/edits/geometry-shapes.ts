import type { RigidBody } from '../deformation/schema';
import { boundingBox, distance, lerp, orientation, segmentsOf } from '../geometry/plane';
import { LIMITS } from '../limits';
import {
  analysisOf,
  DEFORMATION_LISTS,
  findObject,
  FLOW_KINDS,
  FLOW_LISTS,
  freshId,
  PART_KINDS,
  piezometricLines,
  STABILITY_KINDS,
  STABILITY_LISTS,
  type WithPieces,
} from '../objects';
import type { ObjectKind, ObjectRef } from '../problem';
import type { Analysis, Boundary, Point, Project } from '../project';
import { snapTolerance } from '../section';
import { addMaterial } from './materials';
import { setPath } from './path-values';
import { renumberInStudies } from './study-references';

export type Segment = [Point, Point];

/** Anything that has a place on the section, as a list of points. */
export interface Shape {
  ref: ObjectRef;
  points: Point[];
  closed: boolean;
  /** It stays a circle: its points only trace it. */
  round?: boolean;
}

/** What an analysis puts on the edges of the soil, and so follows them. */
export const EDGE_KINDS: ObjectKind[] = ['boundary', 'support', 'load', 'drain', 'footing'];

/** A boundary lies on edges, so it cannot be set down elsewhere. A row of wells is the exception. */
export const isBoundToEdges = (project: Project, ref: ObjectRef): boolean =>
  ref.kind === 'boundary' && (findObject(project, ref) as Boundary | undefined)?.type !== 'well-row';

export type LineKind = 'wall' | 'flowSection' | 'upliftLine';

type Placed = { id: string; path?: Point[]; at?: Point } & Pick<RigidBody, 'outline' | 'circle'> & WithPieces;

/** Removes the round-off of arithmetic on coordinates, so that 0.1 + 0.2 is filed as 0.3. */
export const tidyPoint = (point: Point): Point =>
  point.map((value) => {
    const round = Number(value.toFixed(6));
    return (Math.abs(round - value) <= 1e-12 + 4 * Number.EPSILON * Math.abs(value) ? round : value) || 0;
  }) as Point;

export const isInRange = (point: Point): boolean => point.every((value) => Math.abs(value) <= LIMITS.coordinate);

export const isPlaced = ({ kind }: ObjectRef): boolean =>
  !['material', 'analysis', 'stage', 'figure', 'study'].includes(kind);

const AREAS: ObjectKind[] = ['region', 'water', 'body', 'rigidBody', ...PART_KINDS];
const SPOTS: ObjectKind[] = ['probe', 'localSize', 'gauge'];
const STRAIGHT_LINES: ObjectKind[] = ['tie', 'inlet', 'beach', 'reinforcement'];

/** A clamp or a load, which is a line along the outline of its structure. */
export const isOnStructure = ({ clamp, load }: ObjectRef): boolean => (clamp ?? load) !== undefined;

const isArea = (ref: ObjectRef): boolean => AREAS.includes(ref.kind) && !isOnStructure(ref);

export const fewestPoints = (ref: ObjectRef): number => (isArea(ref) ? 3 : SPOTS.includes(ref.kind) ? 1 : 2);

export const mostPoints = ({ kind }: ObjectRef): number =>
  SPOTS.includes(kind) ? 1 : STRAIGHT_LINES.includes(kind) ? 2 : Infinity;

/** Empty for a rigid body to which a file gave no shape. */
export function pointsOf({ outline, circle: disc, path, at }: Placed): Point[] {
  return outline ?? path ?? (disc ? circle(disc.centre, disc.radius) : at ? [at] : []);
}

function pointsNamed({ hole, clamp, load }: ObjectRef, object: Placed): Point[] | undefined {
  if (hole !== undefined) return object.holes?.[hole];
  if (clamp !== undefined) return object.clamps?.[clamp];
  return load === undefined ? pointsOf(object) : object.loads?.[load]?.path;
}

function shapeFrom(ref: ObjectRef, object: Placed): Shape {
  const points = (pointsNamed(ref, object) ?? []).map(([x, y]): Point => [x, y]);
  return { ref, points, closed: isArea(ref), ...(object.circle && !object.outline && { round: true }) };
}

export function shapeOf(project: Project, ref: ObjectRef): Shape | undefined {
  const object = isPlaced(ref) ? (findObject(project, ref) as Placed | undefined) : undefined;
  const shape = object && shapeFrom(ref, object);
  return shape?.points.length ? shape : undefined;
}

const shapesFrom = (kind: ObjectKind, objects: Placed[] = [], analysis?: string): Shape[] =>
  objects.flatMap((object) => {
    const ref = { kind, id: object.id, ...(analysis && { analysis }) };
    const { holes = [], clamps = [], loads = [] } = object;
    // A structure comes after its clamps and loads, so that the corners which they share are taken as its own.
    return [
      ...clamps.map((_, clamp) => ({ ...ref, clamp })),
      ...loads.map((_, load) => ({ ...ref, load })),
      ref,
      ...holes.map((_, hole) => ({ ...ref, hole })),
    ]
      .map((part) => shapeFrom(part, object))
      .filter(({ points }) => points.length > 0);
  });

/** What has edges for a boundary to lie on. Later shapes have the better claim. */
export const groundShapes = ({ walls, regions }: Project): Shape[] => [
  ...shapesFrom('wall', walls),
  ...shapesFrom('region', regions),
];

/** The shapes that all analyses share, from bottom to top. */
export const sectionShapes = (project: Project): Shape[] => [
  ...shapesFrom('region', project.regions),
  ...shapesFrom('wall', project.walls),
  ...shapesFrom('upliftLine', project.upliftLines),
  ...shapesFrom('flowSection', project.flowSections),
  ...shapesFrom('probe', project.probes),
];

/** The shapes that belong to one analysis, from bottom to top. */
export function ownShapes(analysis: Analysis): Shape[] {
  const { id } = analysis;
  if (analysis.type === 'flow') return FLOW_KINDS.flatMap((kind) => shapesFrom(kind, analysis[FLOW_LISTS[kind]], id));
  const sizes = shapesFrom('localSize', analysis.mesh?.localSizes, id);
  if (analysis.type === 'seepage') return [...shapesFrom('boundary', analysis.boundaries, id), ...sizes];
  const conditions =
    analysis.type === 'stability'
      ? [
          ...shapesFrom('piezometricLine', piezometricLines(analysis), id),
          ...STABILITY_KINDS.flatMap((kind) => shapesFrom(kind, analysis[STABILITY_LISTS[kind]], id)),
        ]
      : (['rigidBody', 'drain', 'support', 'load'] as const).flatMap((kind) =>
          shapesFrom(kind, analysis[DEFORMATION_LISTS[kind]], id),
        );
  return [...conditions, ...sizes];
}

export function analysisShapes(project: Project, id: string): Shape[] {
  const analysis = analysisOf(project, id);
  return analysis ? ownShapes(analysis) : [];
}

/** Edge i runs from point i to the next. */
export const edgesOf = ({ points, closed }: Pick<Shape, 'points' | 'closed'>): Segment[] =>
  points.slice(0, closed ? undefined : -1).map((point, i) => [point, points[(i + 1) % points.length]]);

export const samePoints = (a: Point[], b: Point[]): boolean =>
  a.length === b.length && a.every((point, i) => distance(point, b[i]) === 0);

/** One point that has moved alone sets the radius. Otherwise all have moved together. */
function placeCircle(disc: NonNullable<RigidBody['circle']>, points: Point[]): void {
  const before = circle(disc.centre, disc.radius);
  const moved = points.filter((point, i) => distance(point, before[i]) > 0);
  if (moved.length > 1) disc.centre = tidyPoint(lerp(points[0], points[CIRCLE_SIDES / 2], 0.5));
  else disc.radius = tidyPoint([distance(disc.centre, moved[0]), 0])[0] || disc.radius;
}

/** Gives an object new points. Values at the points of a path keep their rows, or if the count changes their places. */
export function place(draft: Project, ref: ObjectRef, points: Point[]): void {
  const object = findObject(draft, ref) as Placed | undefined;
  if (!object || samePoints(shapeFrom(ref, object).points, points)) return;
  if (ref.hole === undefined) renumberInStudies(draft, ref, pointsOf(object), points);
  if (ref.hole !== undefined) object.holes = object.holes?.with(ref.hole, points);
  else if (ref.clamp !== undefined) object.clamps![ref.clamp] = points;
  else if (ref.load !== undefined) object.loads![ref.load].path = points;
  else if (object.outline) object.outline = points;
  else if (object.circle) placeCircle(object.circle, points);
  else if (object.path?.length === points.length) object.path = points;
  else if (object.path) setPath(object as { path: Point[] }, points);
  else object.at = points[0];
}

/** The distance within which the solver takes two points for one. */
export function toleranceOf(project: Project): number {
  const shapes = groundShapes(project);
  if (shapes.length === 0) return 0;
  const soil = shapes.filter(({ closed }) => closed);
  const box = boundingBox((soil.length > 0 ? soil : shapes).flatMap(({ points }) => points));
  return snapTolerance(box, shapes.flatMap(edgesOf));
}

export const withoutRepeats = (points: Point[], closed: boolean): Point[] => [
  ...segmentsOf(points, closed).map(([from]) => from),
  ...(closed ? [] : points.slice(-1)),
];

export const enclosesArea = (points: Point[]): boolean =>
  points.some((point, i) => i > 1 && orientation(points[0], points[i - 1], point) !== 0);

/** A material that the project lacks gives way to its first, which is made if need be. Null cuts a void. */
export function addRegion(draft: Project, outline: Point[], wanted: string | null | undefined): ObjectRef {
  const material =
    wanted === null
      ? null
      : ((draft.materials.find(({ id }) => id === wanted) ?? draft.materials[0])?.id ?? addMaterial(draft));
  const id = freshId(draft.regions, material === null ? 'Void' : 'Region');
  draft.regions.push({ id, material, outline });
  return { kind: 'region', id };
}

export function addLine(draft: Project, kind: LineKind, path: Point[]): ObjectRef {
  const lines = { wall: draft.walls, flowSection: draft.flowSections, upliftLine: draft.upliftLines }[kind];
  const id = freshId(lines, { wall: 'Wall', flowSection: 'Flow section', upliftLine: 'Uplift line' }[kind]);
  lines.push({ id, path });
  return { kind, id };
}

export function addProbe(draft: Project, at: Point): ObjectRef {
  const id = freshId(draft.probes, 'Probe');
  draft.probes.push({ id, at });
  return { kind: 'probe', id };
}

export const rectangle = ([x0, y0]: Point, [x1, y1]: Point): Point[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** With this many, the polygon has 99.7% of the circle's area. */
const CIRCLE_SIDES = 48;

export const circle = ([x, y]: Point, radius: number): Point[] =>
  Array.from({ length: CIRCLE_SIDES }, (_, i) => {
    const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
    return tidyPoint([x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
  });
