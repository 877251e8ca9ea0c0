import { nextEdge } from '../../model/geometry/triangulation';
import type { FrameMesh } from '../../model/result';

/** The closed loops round a mesh, as x, y pairs: anticlockwise round its triangles and clockwise round its holes. */
export function meshOutline({
  points,
  triangles,
}: Pick<FrameMesh, 'points' | 'triangles'>): { points: Float64Array }[] {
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
    for (let point: number | undefined = start; point !== undefined; point = onward.get(point)?.pop())
      loop.push(points[2 * point], points[2 * point + 1]);
    return loop.length > 2 ? [{ points: Float64Array.from(loop) }] : [];
  });
}
