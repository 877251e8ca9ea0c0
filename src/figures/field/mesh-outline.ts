import { sum } from 'd3-array';
import { signedTwiceArea } from '../../model/geometry/moments';
import { boundingBox, pointAt, type Box } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { FrameMesh } from '../../model/result';

export type Triangles = Pick<FrameMesh, 'points' | 'triangles'>;

/** The closed loops of points round a mesh: anticlockwise round its triangles and clockwise round its holes. */
export function outlineLoops({ points, triangles }: Triangles): number[][] {
  // The half-edges that leave each point, as linked lists.
  const first = new Int32Array(points.length / 2).fill(-1);
  const next = new Int32Array(triangles.length);
  triangles.forEach((from, edge) => {
    next[edge] = first[from];
    first[from] = edge;
  });
  function isJoined(from: number, to: number): boolean {
    let edge = first[from];
    while (edge >= 0 && triangles[nextEdge(edge)] !== to) edge = next[edge];
    return edge >= 0;
  }

  const onward = new Map<number, number[]>();
  triangles.forEach((from, edge) => {
    const to = triangles[nextEdge(edge)];
    if (!isJoined(to, from)) onward.set(from, [...(onward.get(from) ?? []), to]);
  });
  // As many edges leave a point as enter it, so a walk can end only where it began.
  return [...onward.keys()].flatMap((start) => {
    const loop: number[] = [];
    for (let point: number | undefined = start; point !== undefined; point = onward.get(point)?.pop()) loop.push(point);
    return loop.length > 1 ? [loop] : [];
  });
}

/** The same, as x, y pairs. */
export const meshOutline = (mesh: Triangles): { points: Float64Array }[] =>
  outlineLoops(mesh).map((loop) => ({
    points: Float64Array.from(loop.flatMap((point) => pointAt(mesh.points, point))),
  }));

/** A piece with less than this share of the whole area is a speck or a splash. */
const SPECK = 0.005;

/** Round all but the specks, which may fly anywhere. Spray that is nothing but specks is kept. */
export function bulkBox(mesh: Triangles): Box {
  const rings = outlineLoops(mesh).map((loop) => loop.map((point) => pointAt(mesh.points, point)));
  const areas = rings.map(signedTwiceArea);
  const least = SPECK * sum(areas);
  const bulk = rings.filter((_, i) => Math.abs(areas[i]) >= least);
  return boundingBox((bulk.length > 0 ? bulk : rings).flat());
}

/** The outline of each region's triangles, by the region's index. */
export const regionOutlines = ({ points, triangles, regions }: FrameMesh): [number, { points: Float64Array }[]][] =>
  [...new Set(regions)].map((region) => [
    region,
    meshOutline({ points, triangles: triangles.filter((_, corner) => regions[Math.floor(corner / 3)] === region) }),
  ]);
