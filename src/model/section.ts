import { type Arrangement, arrange } from './geometry/arrangement';
import {
  type Box,
  boundingBox,
  diagonal,
  distance,
  distanceToSegment,
  segmentsOf,
  shorterSide,
} from './geometry/plane';
import { connectedGroups, triangleOf, triangulate } from './geometry/triangulation';
import { type Winding, windings } from './geometry/winding';
import { InputError, inputError, pointText, type Problem } from './problem';
import type { Point, Project } from './project';

export interface SectionEdge {
  from: number;
  to: number;
  /** The region on each side, as an index into the project, or -1 where there is no soil. */
  left: number;
  right: number;
  /** On each side, the number of the body of soil that walls and voids cut off from the rest, or -1. */
  leftPart: number;
  rightPart: number;
  /** Indices into the project's walls and the analysis's boundaries, or -1. */
  wall: number;
  boundary: number;
}

/** Regions, voids and walls resolved into one planar graph. */
export interface Section<Edge extends SectionEdge = SectionEdge> {
  /** Subtracted from every point, so that survey coordinates keep their digits for small elements. */
  origin: Point;
  points: Point[];
  edges: Edge[];
  box: Box;
  /** Points closer than this are one point. */
  tolerance: number;
}

type Drawing = Pick<Project, 'regions' | 'walls'>;

export const toLocal = ({ origin }: Pick<Section, 'origin'>, [x, y]: Point): Point => [x - origin[0], y - origin[1]];
export const toWorld = ({ origin }: Pick<Section, 'origin'>, [x, y]: Point): Point => [x + origin[0], y + origin[1]];

/** For each point, the edges that meet there. */
export function edgesAtPoints({ points, edges }: Pick<Section, 'points' | 'edges'>): SectionEdge[][] {
  const meeting = points.map((): SectionEdge[] => []);
  for (const edge of edges) for (const end of [edge.from, edge.to]) meeting[end].push(edge);
  return meeting;
}

/** Zero for a drawing near it, so that its coordinates come back unrounded. */
function originOf(box: Box): Point {
  const shift = (value: number): number => (Math.abs(value) > 2 * diagonal(box) ? value : 0);
  return [shift(box.minX), shift(box.minY)];
}

/** Metres or feet. It closes what was rounded to two decimals, and spares a liner 0.01 thick. */
const GREATEST_SNAP = 0.008;

/** Wide enough to close junctions typed to the millimetre on a dam, and far below the smallest thing drawn. */
export function snapTolerance(box: Box, segments: [Point, Point][]): number {
  const size = diagonal(box);
  const roundOff = 1e-7 * size;
  const shortest = segments
    .map(([a, b]) => distance(a, b))
    .reduce((least, length) => (length > roundOff ? Math.min(least, length) : least), size);
  return Math.max(Math.min(GREATEST_SNAP, 2e-5 * size, 5e-4 * shorterSide(box), shortest / 20), roundOff / 20);
}

/** A simple outline winds once round what it encloses, and always the same way. */
function outlineProblems(
  { regions }: Drawing,
  faces: Set<Winding>,
  crossingOf: (region: number) => Point | undefined,
): Problem[] {
  const turns = regions.map(() => new Set<number>());
  for (const face of faces) face.forEach((count, region) => turns[region].add(count));
  return regions.flatMap(({ id, outline }, region): Problem[] => {
    const [first, ...others] = turns[region];
    if (Math.abs(first) === 1 && others.length === 0) return [];
    const at = crossingOf(region) ?? outline[0];
    const message =
      first === undefined
        ? `The outline of region "${id}" encloses no area; give it three corners that are not in one line.`
        : `The outline of region "${id}" crosses itself at ${pointText(at)}; list its corners in order round the edge.`;
    return [{ severity: 'error', message, object: { kind: 'region', id }, at }];
  });
}

/** A point through which an outline passes more than once. */
function revisitedPoint({ points, pieces }: Arrangement, isOwn: (segment: number) => boolean): Point | undefined {
  const ends = new Int32Array(points.length);
  for (const { from, to, sources } of pieces) {
    const passes = sources.filter(({ segment }) => isOwn(segment)).length;
    ends[from] += passes;
    ends[to] += passes;
  }
  return points[ends.findIndex((count) => count > 2)];
}

/** Removes the points that hidden outlines left on straight edges, and those that no edge uses. */
function withoutLeftovers(points: Point[], edges: SectionEdge[], slack: number): Pick<Section, 'points' | 'edges'> {
  const meeting = edgesAtPoints({ points, edges });
  const kept = new Set(edges);
  const reverse = (edge: SectionEdge): void => {
    [edge.from, edge.to, edge.left, edge.right] = [edge.to, edge.from, edge.right, edge.left];
    [edge.leftPart, edge.rightPart] = [edge.rightPart, edge.leftPart];
  };
  meeting.forEach(([into, out, third], point) => {
    if (!out || third || into.wall !== out.wall) return;
    if (into.to !== point) reverse(into);
    if (out.from !== point) reverse(out);
    if (distanceToSegment(points[point], points[into.from], points[out.to]) > slack) return;
    into.to = out.to;
    meeting[out.to] = meeting[out.to].map((edge) => (edge === out ? into : edge));
    kept.delete(out);
  });
  const used = [...new Set([...kept].flatMap(({ from, to }) => [from, to]))];
  const renumbered = new Int32Array(points.length);
  used.forEach((point, index) => (renumbered[point] = index));
  return {
    points: used.map((point) => points[point]),
    edges: [...kept].map((edge) => ({ ...edge, from: renumbered[edge.from], to: renumbered[edge.to] })),
  };
}

/** The later region lies on top, and only the edges that still show are kept, with `lines` where they are in soil. Throws an InputError. */
export function resolveSection(drawing: Drawing, lines: Point[][] = []): Section {
  const { regions, walls } = drawing;
  const soil = regions.filter(({ material }) => material !== null);
  const worldBox = boundingBox(soil.flatMap(({ outline }) => outline));
  if (!(diagonal(worldBox) > 0 && soil.length))
    throw inputError('The section has no soil; add a region with a material.');
  const origin = originOf(worldBox);
  const local = (path: Point[]): Point[] => path.map((point) => toLocal({ origin }, point));

  const drawn = [
    ...regions.flatMap(({ outline }, region) =>
      segmentsOf(local(outline), true).map((ends) => ({ ends, region, wall: -1 })),
    ),
    ...walls.flatMap(({ path }, wall) => segmentsOf(local(path)).map((ends) => ({ ends, region: -1, wall }))),
    ...lines.flatMap((path) => segmentsOf(local(path)).map((ends) => ({ ends, region: -1, wall: -1 }))),
  ];
  const segments = drawn.map(({ ends }) => ends);
  const tolerance = snapTolerance(worldBox, segments);
  const arrangement = arrange(segments, tolerance);
  const { points, pieces } = arrangement;
  const triangulation = triangulate(points, pieces);
  const winding = windings(arrangement, triangulation, (segment) => drawn[segment].region);

  const problems = outlineProblems(drawing, new Set(winding), (region) => {
    const point = revisitedPoint(arrangement, (segment) => drawn[segment].region === region);
    return point && toWorld({ origin }, point);
  });
  if (problems.length) throw new InputError(problems);

  const regionAt = winding.map((face) => {
    const top = Math.max(-1, ...face.keys());
    return top >= 0 && regions[top].material !== null ? top : -1;
  });
  const wallAt = pieces.map(({ sources }) => Math.max(...sources.map(({ segment }) => drawn[segment].wall)));
  const { corners, twins, segments: pieceAt } = triangulation;
  const isSoil = (edge: number): boolean => regionAt[triangleOf(edge)] >= 0;
  const partAt = connectedGroups(twins, (edge) => !isSoil(edge) || !isSoil(twins[edge]) || wallAt[pieceAt[edge]] >= 0);

  const edges: SectionEdge[] = [];
  pieceAt.forEach((piece, edge) => {
    if (piece < 0 || corners[edge] !== pieces[piece].from) return;
    const sides = [edge, twins[edge]].map(triangleOf);
    const [left, right] = sides.map((triangle) => regionAt[triangle]);
    const [leftPart, rightPart] = sides.map((triangle) => (regionAt[triangle] < 0 ? -1 : partAt[triangle]));
    const wall = wallAt[piece];
    const { from, to } = pieces[piece];
    const isDrawn = pieces[piece].sources.some(({ segment }) => drawn[segment].region < 0);
    if (left !== right || (left >= 0 && isDrawn)) {
      edges.push({ from, to, left, right, leftPart, rightPart, wall, boundary: -1 });
    }
  });
  if (!edges.length) throw inputError('Voids cover all the soil; move or remove a void.');
  const graph = withoutLeftovers(points, edges, 1e-6 * tolerance);
  return { origin, ...graph, box: boundingBox(graph.points), tolerance };
}
