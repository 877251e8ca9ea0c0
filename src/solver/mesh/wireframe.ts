import { chains } from '../../model/geometry/chains';
import { pointAt } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { LineSet, Wireframe } from '../../model/result';
import { edgeEnds, type Mesh, numberEdges } from './mesh';

/** Local x, y pairs in the file's coordinates. */
export const worldPoints = (points: Float64Array, origin: Point): Float64Array =>
  points.map((value, i) => value + origin[i % 2]);

export const wireframe = (mesh: Pick<Mesh, 'points' | 'corners' | 'twins'>, origin: Point): Wireframe => ({
  points: worldPoints(mesh.points, origin),
  edges: edgeEnds(mesh, numberEdges(mesh)),
});

/** Some half-edges, joined end to end. */
export const edgeLines = (
  { corners }: Pick<Mesh, 'corners'>,
  points: Float64Array,
  edges: Iterable<number>,
): LineSet['polylines'] =>
  chains(Array.from(edges, (edge) => [corners[edge], corners[nextEdge(edge)]])).map((chain) => ({
    value: 0,
    points: Float64Array.from(chain.flatMap((node) => pointAt(points, node))),
  }));
