import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Discretisation } from './discretisation';
import type { EdgeLaw } from './edge-law';

/** The edges of a mesh as conductors. One between soils of different laws is there once for each. */
export interface Links {
  upper: Int32Array;
  lower: Int32Array;
  conductances: Float64Array;
  laws: EdgeLaw[];
  /** The places in the pattern of (upper, lower) and of (lower, upper). */
  down: Int32Array;
  up: Int32Array;
  /** For each half-edge, its link, or -1. */
  of: Int32Array;
}

export function linksOf({ space, darcy, elevations: z, problem }: Discretisation): Links {
  const { corners, twins, regions } = space.mesh;
  const { slots, diagonal } = space.pattern;
  const lawOf = (edge: number): EdgeLaw => problem.laws[regions[triangleOf(edge)]];
  const own = (edge: number): number => darcy.conductances[edge] * darcy.meanThickness(triangleOf(edge));
  const [upper, lower, down, up] = [0, 1, 2, 3].map(() => new Int32Array(corners.length));
  const conductances = new Float64Array(corners.length);
  const of = new Int32Array(corners.length).fill(-1);
  const laws: EdgeLaw[] = [];
  const { matrix } = darcy;
  for (let edge = 0; edge < corners.length; edge++) {
    const twin = twins[edge] >= 0 && lawOf(twins[edge]) === lawOf(edge) ? twins[edge] : -1;
    if (twin > edge) continue;
    const [a, b] = [corners[edge], corners[nextEdge(edge)]];
    const conductance = own(edge) + (twin < 0 ? 0 : own(twin));
    // Only a needle at a sharp corner makes one negative, and four nodes on a circle leave one that is only round-off.
    // Dropping them keeps the network monotone.
    if (!(conductance >= 1e-9 * Math.min(matrix[diagonal[a]], matrix[diagonal[b]]))) continue;
    const link = laws.push(lawOf(edge)) - 1;
    const isDownhill = z[a] > z[b] || (z[a] === z[b] && a > b);
    const [forth, back] = [slots[3 * edge + (nextEdge(edge) % 3)], slots[3 * nextEdge(edge) + (edge % 3)]];
    upper[link] = isDownhill ? a : b;
    lower[link] = isDownhill ? b : a;
    down[link] = isDownhill ? forth : back;
    up[link] = isDownhill ? back : forth;
    conductances[link] = conductance;
    of[edge] = link;
    if (twin >= 0) of[twin] = link;
  }
  return { upper, lower, conductances, laws, down, up, of };
}

/** Each triangle's share of the flow along each of its half-edges. */
export function edgeFlows(
  { space, darcy, elevations: z }: Discretisation,
  links: Links,
  head: Float64Array,
): Float64Array {
  const flows = Float64Array.from(links.laws, (law, link) => {
    law.evaluate(head[links.upper[link]], z[links.upper[link]], head[links.lower[link]], z[links.lower[link]]);
    return law.flow;
  });
  return darcy.conductances.map((conductance, edge) => {
    const link = links.of[edge];
    if (link < 0) return 0;
    return (
      (links.upper[link] === space.mesh.corners[edge] ? 1 : -1) *
      conductance *
      darcy.meanThickness(triangleOf(edge)) *
      flows[link]
    );
  });
}
