// The six-node triangle of a Saint Venant-Kirchhoff solid in plane strain, written on its shape as drawn.
import { derivative, evaluate, meanOfProduct } from '../fem/barycentric-polynomial';
import { LAGRANGE_TRIANGLES } from '../fem/element';
import type { Space } from '../fem/space';
import { triangleArea } from '../mesh/mesh';

export interface Lame {
  lambda: number;
  shear: number;
}

const SHAPES = LAGRANGE_TRIANGLES[2].functions.slice(0, 6);
/** Entry 6 a + b is the mean of Na Nb. */
export const MASS = SHAPES.flatMap((a) => SHAPES.map((b) => meanOfProduct(a, b)));

/** ∂Na/∂λk at 3 a + k, for each of three points that are a share `own` of the way to a corner. */
const slopesAt = (own: number): number[][] =>
  [0, 1, 2].map((corner) => {
    const weights = [0, 1, 2].map((k) => (k === corner ? own : (1 - own) / 2)) as [number, number, number];
    return SHAPES.flatMap((shape) => [0, 1, 2].map((k) => evaluate(derivative(shape, k), weights)));
  });
export const GAUSS_POINTS = slopesAt(2 / 3);
/** At the nodes: the corners, and then the middle of each side, which is opposite the corner before that side. */
export const NODES = [...slopesAt(1), ...[2, 0, 1].map((corner) => slopesAt(0)[corner])];

/** The state of one point of one triangle, which `evaluate` overwrites. */
export class ElasticPoint {
  /** x, y of each ∇N. */
  readonly gradients = new Float64Array(12);
  /** The deformation gradient: xx, xy, yx, yy. */
  readonly F = new Float64Array(4);
  /** The second Piola-Kirchhoff stress: xx, yy, xy, zz. */
  readonly S = new Float64Array(4);
  /** ∂(Exx, Eyy, 2 Exy)/∂u for each of the twelve displacements. */
  private readonly B = new Float64Array(36);

  constructor(
    private readonly space: Space,
    private readonly moduli: Lame,
  ) {}

  evaluate(triangle: number, slopes: number[], displacements: Float64Array): void {
    const { gradients, F, S } = this;
    const { points, nodes, mesh } = this.space;
    const doubled = 2 * triangleArea(mesh, triangle);
    gradients.fill(0);
    for (let k = 0; k < 3; k++) {
      const [p, q] = [2 * nodes[6 * triangle + ((k + 1) % 3)], 2 * nodes[6 * triangle + ((k + 2) % 3)]];
      for (let a = 0; a < 6; a++) {
        gradients[2 * a] += (slopes[3 * a + k] * (points[p + 1] - points[q + 1])) / doubled;
        gradients[2 * a + 1] += (slopes[3 * a + k] * (points[q] - points[p])) / doubled;
      }
    }
    F[0] = F[3] = 1;
    F[1] = F[2] = 0;
    for (let a = 0; a < 6; a++)
      for (let k = 0; k < 4; k++)
        F[k] += displacements[2 * nodes[6 * triangle + a] + (k >> 1)] * gradients[2 * a + (k & 1)];
    const xx = (F[0] * F[0] + F[2] * F[2] - 1) / 2;
    const yy = (F[1] * F[1] + F[3] * F[3] - 1) / 2;
    const { lambda, shear } = this.moduli;
    S[3] = lambda * (xx + yy);
    S[0] = S[3] + 2 * shear * xx;
    S[1] = S[3] + 2 * shear * yy;
    S[2] = shear * (F[0] * F[1] + F[2] * F[3]);
  }

  /** Adds weight × the internal force, and its 12 × 12 tangent. */
  addForces(weight: number, forces: Float64Array, tangent: Float64Array): void {
    const { gradients: g, F, S, B } = this;
    const { lambda, shear } = this.moduli;
    for (let i = 0; i < 12; i++) {
      const [x, y, row] = [g[i & ~1], g[i | 1], 2 * (i & 1)];
      B[3 * i] = F[row] * x;
      B[3 * i + 1] = F[row + 1] * y;
      B[3 * i + 2] = F[row] * y + F[row + 1] * x;
      forces[i] += weight * (B[3 * i] * S[0] + B[3 * i + 1] * S[1] + B[3 * i + 2] * S[2]);
    }
    for (let i = 0; i < 12; i++) {
      const mean = lambda * (B[3 * i] + B[3 * i + 1]);
      const [xx, yy, xy] = [mean + 2 * shear * B[3 * i], mean + 2 * shear * B[3 * i + 1], shear * B[3 * i + 2]];
      const [x, y] = [S[0] * g[i & ~1] + S[2] * g[i | 1], S[2] * g[i & ~1] + S[1] * g[i | 1]];
      for (let j = 0; j < 12; j++) {
        const geometric = (i ^ j) & 1 ? 0 : x * g[j & ~1] + y * g[j | 1];
        tangent[12 * i + j] += weight * (xx * B[3 * j] + yy * B[3 * j + 1] + xy * B[3 * j + 2] + geometric);
      }
    }
  }

  /** Of the true stress F S Fᵀ / det F. The tension is the major principal stress, or zero. */
  measures(): { vonMises: number; tension: number } {
    const [a, b, c, d] = this.F;
    const { S } = this;
    const xx = a * a * S[0] + 2 * a * b * S[2] + b * b * S[1];
    const yy = c * c * S[0] + 2 * c * d * S[2] + d * d * S[1];
    const xy = a * c * S[0] + (a * d + b * c) * S[2] + b * d * S[1];
    const volume = a * d - b * c;
    return {
      vonMises: Math.sqrt(((xx - yy) ** 2 + (yy - S[3]) ** 2 + (S[3] - xx) ** 2) / 2 + 3 * xy * xy) / volume,
      tension: Math.max(0, (xx + yy) / 2 + Math.sqrt((xx - yy) ** 2 / 4 + xy * xy)) / volume,
    };
  }
}
