import { addScaled, dot, largest, setScaled } from '../linalg/dense';
import { BlockSystem, type NormalEquations, type Stacked, stacked } from './block-system';
import { addCurvature, type Iterate, type Residuals } from './embedding';
import { addProduct, addTransposed, type ConeProgram } from './program';
import type { Scaling } from './scaling';

/** A right side, or the step that it gives. Its z is scaled by W. */
export interface Direction extends Stacked {
  g: number;
  tau: number;
}

type Misfits = Record<'x' | 'y', number>;

export const direction = (program: ConeProgram): Direction => ({ ...stacked(program), g: 0, tau: 0 });

/** An unknown that no cone limits gets this share of the curvature that the barrier gives the others. */
const PROXIMITY = 1e-4;
const MOST_REFINEMENTS = 3;

/**
 * Newton's equations of the embedding: the block system K, bordered by the dense columns of g and τ.
 * Near a solution K is singular without g, and the border would cancel badly. So x and g are stepped relative to
 * τ, as dx − x dτ/τ, which leaves only residuals and slacks in the column of τ.
 */
export class NewtonSystem {
  private readonly blocks: BlockSystem;
  /** The rows of g and τ, and K⁻¹ times their columns. */
  private readonly rows: Record<'g' | 'tau', Stacked>;
  private readonly solved: Record<'g' | 'tau', Stacked>;
  /** What is left of the border once K is eliminated. */
  private corner = { gg: 1, gt: 0, tg: 0, tt: 1 };
  private tauDiagonal = 0;
  private readonly misfit: Direction;
  private readonly unscaled: Float64Array;

  constructor(
    private readonly program: ConeProgram,
    normal: NormalEquations,
    private readonly scaling: Scaling,
    private readonly point: Iterate,
  ) {
    this.blocks = new BlockSystem(program, normal);
    this.rows = { g: stacked(program), tau: stacked(program) };
    this.solved = { g: stacked(program), tau: stacked(program) };
    this.misfit = direction(program);
    this.unscaled = new Float64Array(program.cones.h.length);
    this.rows.g.y.set(program.equalities.linking);
  }

  /** False if the matrix cannot be factored. */
  factor(residuals: Residuals, mu: number): boolean {
    const { s, tau, kappa } = this.point;
    const { rows, solved, blocks, scaling } = this;
    const { c, cones, linkingCost } = this.program;
    if (!blocks.factor(scaling, PROXIMITY * mu)) return false;
    rows.tau.x.set(c);
    addScaled(rows.tau.x, 1 / tau, residuals.Px);
    setScaled(rows.tau.y, -1 / tau, residuals.y);
    setScaled(rows.tau.z, 1 / tau, s);
    addScaled(rows.tau.z, -1 / tau, residuals.z);
    scaling.apply(-1, rows.tau.z, rows.tau.z);
    setScaled(solved.tau.all, -1, rows.tau.all);
    solved.tau.x.set(rows.tau.x);
    blocks.solve(solved.tau);
    if (linkingCost !== undefined) {
      scaling.apply(-1, cones.linking, rows.g.z);
      solved.g.all.set(rows.g.all);
      blocks.solve(solved.g);
    }
    this.tauDiagonal = -kappa / tau;
    this.corner = {
      gg: PROXIMITY * mu - dot(rows.g.all, solved.g.all),
      gt: (linkingCost ?? 0) - dot(rows.g.all, solved.tau.all),
      tg: (linkingCost ?? 0) - dot(rows.tau.all, solved.g.all),
      tt: this.tauDiagonal - dot(rows.tau.all, solved.tau.all),
    };
    return true;
  }

  /** With `allowed` misfits, the step is refined. The right side is spoilt. */
  findStep(right: Direction, step: Direction, allowed?: Misfits): void {
    const { x, g, tau } = this.point;
    step.all.set(right.all);
    step.g = right.g;
    step.tau = right.tau -= (dot(x, right.x) + g * right.g) / tau;
    this.solve(step);
    if (allowed) this.refine(right, step, allowed);
    addScaled(step.x, step.tau / tau, x);
    step.g += (step.tau / tau) * g;
  }

  /** The right side becomes the solution. */
  private solve(step: Direction): void {
    const { gg, gt, tg, tt } = this.corner;
    this.blocks.solve(step);
    const g = step.g - dot(this.rows.g.all, step.all);
    const tau = step.tau - dot(this.rows.tau.all, step.all);
    step.g = (tt * g - gt * tau) / (gg * tt - gt * tg);
    step.tau = (gg * tau - tg * g) / (gg * tt - gt * tg);
    addScaled(step.all, -step.g, this.solved.g.all);
    addScaled(step.all, -step.tau, this.solved.tau.all);
  }

  /** Takes the effects of regularisation and round-off out of a step, until they are small beside `allowed`. */
  private refine(right: Direction, step: Direction, allowed: Misfits): void {
    const { misfit } = this;
    for (let pass = 0, last = Infinity; pass < MOST_REFINEMENTS; pass++) {
      this.findMisfit(right, step);
      const error = Math.max(largest(misfit.x) / allowed.x, largest(misfit.y) / allowed.y);
      if (error <= 1 || error > last / 2) return;
      last = error;
      this.solve(misfit);
      addScaled(step.all, 1, misfit.all);
      step.g += misfit.g;
      step.tau += misfit.tau;
    }
  }

  /** The rows of z hold by construction. */
  private findMisfit(right: Direction, step: Direction): void {
    const { misfit, rows, unscaled, program } = this;
    const { equalities, cones, linkingCost = 0 } = program;
    misfit.all.set(right.all);
    misfit.z.fill(0);
    this.scaling.apply(-1, step.z, unscaled);
    addCurvature(misfit.x, -1, program, step.x);
    addTransposed(misfit.x, -1, equalities, step.y, equalities.equations);
    addTransposed(misfit.x, -1, cones, unscaled);
    addScaled(misfit.x, -step.tau, rows.tau.x);
    addProduct(misfit.y, -1, equalities, step.x, equalities.equations);
    addScaled(misfit.y, -step.g, equalities.linking);
    addScaled(misfit.y, step.tau, rows.tau.y);
    misfit.g = right.g - dot(rows.g.all, step.all) - linkingCost * step.tau;
    misfit.tau = right.tau - dot(rows.tau.all, step.all) - linkingCost * step.g - this.tauDiagonal * step.tau;
  }
}
