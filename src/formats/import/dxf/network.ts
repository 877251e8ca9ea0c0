// The lines of a drawing as one planar graph, and the faces that it encloses.
import { type Arrangement, arrange } from '../../../model/geometry/arrangement';
import { distance, nearestOnSegment, orientation, segmentsOf } from '../../../model/geometry/plane';
import { SegmentIndex } from '../../../model/geometry/segment-index';
import {
  connectedGroups,
  type ConstrainedTriangulation,
  triangleOf,
  triangulate,
} from '../../../model/geometry/triangulation';
import type { Point } from '../../../model/project';
import { least, mendLooseEnds, piecesAtPoints } from './gaps';

/** `path` numbers the drawn path that it is part of, or is -1 for a line that seals a crack. */
interface Segment {
  ends: [Point, Point];
  path: number;
}

export interface Network extends Arrangement {
  segments: Segment[];
  triangulation: ConstrainedTriangulation;
  /** For each triangle. */
  faceAt: Int32Array;
  outside: number;
  /** The faces to the left and right of each piece. */
  sides: [number, number][];
}

const arranged = (segments: Segment[], tolerance: number): Arrangement =>
  arrange(
    segments.map(({ ends }) => ends),
    tolerance,
  );

function networkOf(segments: Segment[], tolerance: number): Network {
  const { points, pieces } = arranged(segments, tolerance);
  const triangulation = triangulate(points, pieces);
  const { corners, twins, segments: pieceAt } = triangulation;
  const faceAt = connectedGroups(twins, (edge) => pieceAt[edge] >= 0);
  const sides = pieces.map((): [number, number] => [0, 0]);
  pieceAt.forEach((piece, edge) => {
    if (piece >= 0) sides[piece][Number(corners[edge] !== pieces[piece].from)] = faceAt[triangleOf(edge)];
  });
  const outside = faceAt[triangleOf(corners.indexOf(points.length))];
  return { points, pieces, segments, triangulation, faceAt, sides, outside };
}

/** Lines across the cracks between outlines that nearly touch. Left open, a crack would act as a wall. */
function seals(network: Network, gap: number): Segment[] {
  const { points, pieces, sides, outside, segments } = network;
  const meeting = piecesAtPoints(network);
  const pathsOf = (piece: number): number[] => pieces[piece].sources.map(({ segment }) => segments[segment].path);
  const rim = pieces.flatMap(({ from, to }, piece) => {
    const [left, right] = sides[piece].map((face) => face === outside);
    return left === right ? [] : [{ piece, from: left ? from : to, to: left ? to : from }];
  });
  const index = new SegmentIndex(rim.map(({ from, to }) => [points[from], points[to]]));
  return rim.flatMap(({ from: corner }): Segment[] => {
    const point = points[corner];
    const own = new Set(meeting[corner].flatMap(pathsOf));
    const neighbours = meeting[corner].map((piece) => points[pieces[piece].from + pieces[piece].to - corner]);
    const feet = index
      .near(point, point, gap)
      .map((i) => rim[i])
      .filter(({ piece }) => !pathsOf(piece).some((path) => own.has(path)))
      .filter(({ from, to }) => orientation(points[from], points[to], point) > 0)
      .map(({ from, to }) => nearestOnSegment(point, points[from], points[to]))
      .filter((foot) => neighbours.every((neighbour) => distance(foot, neighbour) > 1e-6 * gap));
    const foot = least(feet, (each) => distance(each, point));
    return foot && distance(foot, point) <= gap ? [{ ends: [point, foot], path: -1 }] : [];
  });
}

export interface Repaired {
  network: Network;
  closedAt: Point[];
  trimmedAt: Point[];
}

/** Undefined if no lines are left. */
export function repairedNetwork(paths: Point[][], tolerance: number, gap: number): Repaired | undefined {
  const drawn = paths.flatMap((points, path) => segmentsOf(points).map((ends) => ({ ends, path })));
  const rough = arranged(drawn, tolerance);
  const { points, trimmed, closedAt, trimmedAt } = mendLooseEnds(rough, gap);
  const mended = rough.pieces.flatMap(({ from, to, sources }, piece) =>
    (trimmed.has(piece) ? [] : sources).map(({ segment, direction }): Segment => ({
      ends: direction > 0 ? [points[from], points[to]] : [points[to], points[from]],
      path: drawn[segment].path,
    })),
  );
  if (!mended.length) return undefined;
  const open = networkOf(mended, tolerance);
  const added = seals(open, gap);
  return {
    network: added.length ? networkOf([...mended, ...added], tolerance) : open,
    closedAt: [...closedAt, ...added.map(({ ends }) => ends[0])],
    trimmedAt,
  };
}
