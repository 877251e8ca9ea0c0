// Both bounds have one form: stresses at points, each within its limits, that balance the loads as far as some
// equations can tell. The lower bound's equations are exact, and the upper bound's are virtual work on its velocities.
import { EqualityBuilder } from '../conic/builders';
import type { Ground } from './ground';
import type { Action } from './problem';
import type { Limit } from './yield';

export interface StressPoint {
  /** The size of its unknowns, for scaling. */
  unit: number;
  limits: Limit[];
  /** Of soil: the triangle that it is booked to. */
  triangle?: number;
  /** `stress`: (σx, σy, τ). `traction`: the normal stress and the shears on a slip line. */
  kind?: 'stress' | 'traction';
  /** Its unknowns as the lower bound has them, given that bound's (σx, σy, τ) at each corner. */
  fromLower?(stresses: Float64Array): number[];
}

/** Equations Σ coefficient × unknown = force, in the problem's own units. */
export class Statics {
  readonly points: StressPoint[] = [];
  readonly equalities = new EqualityBuilder();

  constructor(readonly ground: Ground) {}

  /** Returns its number. */
  point(size: number, point: Omit<StressPoint, 'unit'>, unit = this.ground.stressIn(point.triangle)): number {
    this.points.push({ ...point, unit });
    return this.equalities.block(size);
  }

  equation(): number {
    return this.equalities.equation();
  }

  /** Adds coefficient × (unknown − porePressure) to the left side: the unknowns are effective, and balance is total. */
  add(equation: number, point: number, unknown: number, coefficient: number, porePressure = 0): void {
    this.equalities.add(equation, point, unknown, coefficient * this.points[point].unit);
    this.equalities.b[equation] += coefficient * porePressure;
  }

  /** Adds to the right side. */
  load(equation: number, { fixed, live }: Action<number>): void {
    this.equalities.b[equation] += fixed;
    this.equalities.linking[equation] -= live;
  }
}

/** The component of an action along a vector. */
export function along({ fixed, live }: Action<readonly number[]>, vector: readonly number[]): Action<number> {
  const component = (values: readonly number[]): number => vector.reduce((sum, value, i) => sum + value * values[i], 0);
  return { fixed: component(fixed), live: component(live) };
}
