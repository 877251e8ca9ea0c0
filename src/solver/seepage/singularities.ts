import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import { bisect } from '../../model/numbers';
import type { Discretisation, Flow } from './discretisation';
import { meanConductivity } from './problem';

/** One triangle at a corner: its angle where its soil is isotropic, and the nodes at the ends of its two sides. */
interface Wedge {
  angle: number;
  conductivity: number;
  from: number;
  to: number;
}

const LEAST_EXPONENT = 1e-5;

/** How many eigenvalues of ∫ k f'g' dθ = λ ∫ k f g dθ lie below λ, by counting negative pivots. A held end is -1. */
function eigenvaluesBelow(lambda: number, wedges: Wedge[], n: number): number {
  const matrix = new Float64Array(n * n);
  for (const { angle, conductivity, from: i, to: j } of wedges) {
    const own = conductivity * (1 / angle - (lambda * angle) / 2);
    if (i >= 0) matrix[i * n + i] += own;
    if (j >= 0) matrix[j * n + j] += own;
    if (i >= 0 && j >= 0) matrix[i * n + j] = matrix[j * n + i] -= conductivity / angle;
  }
  let negatives = 0;
  for (let k = 0; k < n; k++) {
    if (matrix[k * n + k] < 0) negatives++;
    for (let i = k + 1; i < n; i++) {
      const multiple = matrix[i * n + k] / matrix[k * n + k];
      for (let j = k + 1; j < n && multiple !== 0; j++) matrix[i * n + j] -= multiple * matrix[k * n + j];
    }
  }
  return negatives;
}

/** The least α, up to 1, for which r^α f(θ) is a flow in a fan of wedges, with f = 0 at the held ends. */
function leastExponent(wedges: Wedge[], heldEnds: Set<number>): number {
  const free = [...new Set(wedges.flatMap(({ from, to }) => [from, to]))].filter((node) => !heldEnds.has(node));
  const numbered = wedges.map((wedge) => ({ ...wedge, from: free.indexOf(wedge.from), to: free.indexOf(wedge.to) }));
  // With nothing held, a constant head is the first solution.
  const isAbove = (alpha: number): boolean =>
    eigenvaluesBelow(alpha ** 2, numbered, free.length) > (heldEnds.size ? 0 : 1);
  return isAbove(0.9) ? bisect(isAbove, [LEAST_EXPONENT, 0.9], 1.05).high : 1;
}

/**
 * For each corner node, the α with which the head varies as r^α near it; 1 where it is smooth. It is 1/2 at a pile tip
 * and falls towards 0 where pervious soils touch at a point. No polynomial sees much of such an error, so it must
 * be known beforehand.
 */
export function singularExponents(
  { space, darcy, sides, problem }: Discretisation,
  { held }: Flow,
  isCorner: Uint8Array,
  wetShares?: Float64Array,
): Float64Array {
  const { corners, regions } = space.mesh;
  const fans = new Map<number, { wedges: Wedge[]; heldEnds: Set<number> }>();
  corners.forEach((node, edge) => {
    if (!isCorner[node] || wetShares?.[triangleOf(edge)] === 0) return;
    const fan = fans.get(node) ?? { wedges: [], heldEnds: new Set() };
    fans.set(node, fan);
    const conductivity = meanConductivity(problem.conductivities[regions[triangleOf(edge)]]);
    const angle = Math.atan2(conductivity, 2 * darcy.conductances[nextEdge(edge)]);
    fan.wedges.push({ angle, conductivity, from: corners[nextEdge(edge)], to: corners[previousEdge(edge)] });
  });
  for (const { kind, nodes } of sides) {
    if (kind === 'flux' || !nodes.every((node) => held[node])) continue;
    fans.get(nodes[0])?.heldEnds.add(nodes[1]);
    fans.get(nodes[1])?.heldEnds.add(nodes[0]);
  }
  const exponents = new Float64Array(isCorner.length).fill(1);
  fans.forEach(({ wedges, heldEnds }, node) => (exponents[node] = leastExponent(wedges, heldEnds)));
  return exponents;
}
