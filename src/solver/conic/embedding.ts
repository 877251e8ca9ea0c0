import { addScaled, dot, largest, setScaled } from '../linalg/dense';
import { addProduct, addTransposed, type ConeProgram } from './program';

/** A point of the homogeneous embedding. Divided by τ it solves the program; with τ = 0 it proves that nothing does. */
export interface Iterate {
  x: Float64Array;
  g: number;
  /** The multipliers of the equalities and of the cones. */
  y: Float64Array;
  z: Float64Array;
  /** The slack in the cones. */
  s: Float64Array;
  tau: number;
  kappa: number;
}

/** The middle of every cone. */
export function centralPoint({ c, equalities, cones }: ConeProgram): Iterate {
  const s = new Float64Array(cones.h.length);
  for (const first of cones.coneStart.subarray(0, -1)) s[first] = 1;
  const [x, y] = [new Float64Array(c.length), new Float64Array(equalities.b.length)];
  return { x, g: 0, y, z: s.slice(), s, tau: 1, kappa: 1 };
}

/** out += scale × FᵀF x */
export function addCurvature(out: Float64Array, scale: number, { quadratic }: ConeProgram, x: Float64Array): void {
  if (!quadratic) return;
  const image = new Float64Array(quadratic.rowStart[quadratic.rowStart.length - 1]);
  addProduct(image, 1, quadratic, x);
  addTransposed(out, scale, quadratic, image);
}

/** The equations of the embedding, which are all zero at a solution, and the measures that the solver stops on. */
export class Residuals {
  /** P x + Aᵀ y + Gᵀ z + c τ, with P = FᵀF, and the same for g. */
  readonly x: Float64Array;
  g = 0;
  /** A x + a g − b τ */
  readonly y: Float64Array;
  /** G x + l g + s − h τ */
  readonly z: Float64Array;
  /** κ + c·x + b·y + h·z + x·P x / τ */
  tau = 0;
  readonly Px: Float64Array;

  primalCost = 0;
  dualCost = 0;
  /** Relative misfits of the program and its dual. */
  primal = 0;
  dual = 0;
  /** The misfit of the point as a proof that the program is infeasible, or unbounded. Infinity if it is none. */
  asInfeasible = 0;
  asUnbounded = 0;

  private readonly sizes: { b: number; c: number };

  constructor(private readonly program: ConeProgram) {
    const { c, equalities, cones } = program;
    [this.x, this.Px, this.y, this.z] = [c, c, equalities.b, cones.h].map(({ length }) => new Float64Array(length));
    this.sizes = { b: Math.max(1, largest(equalities.b)), c: Math.max(1, largest(c)) };
  }

  update({ x, g, y, z, s, tau, kappa }: Iterate): void {
    const { c, equalities, cones, linkingCost = 0 } = this.program;
    const linear = dot(c, x) + linkingCost * g;
    const priced = dot(equalities.b, y) + dot(cones.h, z);
    addCurvature(this.Px.fill(0), 1, this.program, x);
    const xPx = dot(x, this.Px);

    addTransposed(this.x.fill(0), 1, equalities, y, equalities.equations);
    addTransposed(this.x, 1, cones, z);
    this.g = dot(equalities.linking, y) + dot(cones.linking, z);
    this.asInfeasible = priced < 0 ? Math.max(largest(this.x), Math.abs(this.g)) / -priced : Infinity;
    addScaled(this.x, 1, this.Px);
    addScaled(this.x, tau, c);
    this.g += tau * linkingCost;

    setScaled(this.y, g, equalities.linking);
    addProduct(this.y, 1, equalities, x, equalities.equations);
    setScaled(this.z, g, cones.linking);
    addProduct(this.z, 1, cones, x);
    addScaled(this.z, 1, s);
    const [left, right] = [largest(this.y), largest(this.z)];
    const descent = -linear / Math.max(1, Math.abs(linkingCost));
    this.asUnbounded = linear < 0 ? Math.max(left, right, largest(this.Px)) / descent : Infinity;
    addScaled(this.y, -tau, equalities.b);
    addScaled(this.z, -tau, cones.h);

    this.tau = kappa + linear + priced + xPx / tau;
    this.primalCost = (linear + xPx / (2 * tau)) / tau;
    this.dualCost = (-priced - xPx / (2 * tau)) / tau;
    this.primal = Math.max(largest(this.y), largest(this.z)) / Math.max(tau * this.sizes.b, left);
    this.dual = Math.max(
      largest(this.x) / Math.max(tau * this.sizes.c, largest(z)),
      Math.abs(this.g) / (tau * Math.max(1, Math.abs(linkingCost))),
    );
  }
}
