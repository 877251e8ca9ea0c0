/** They suit a program whose data and solution are of order one. */
export interface ConeSettings {
  /** The greatest misfit in an equation or its dual, over the size of their terms. */
  feasibility: number;
  /** The two objectives must agree to this share of themselves, or to `absoluteGap`. */
  relativeGap: number;
  absoluteGap: number;
  /** The greatest misfit in a proof that there is no solution, over what it proves. */
  infeasibility: number;
  /** A run that can go no further is `nearly-solved` within this many times its tolerances. */
  leniency: number;
  maxIterations: number;
}

export const DEFAULT_SETTINGS: ConeSettings = {
  feasibility: 1e-8,
  relativeGap: 1e-8,
  absoluteGap: 1e-8,
  infeasibility: 1e-8,
  leniency: 100,
  maxIterations: 100,
};
