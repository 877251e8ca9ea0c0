import type { Point } from '../project';
import type { CommonSummary } from '../result';
import type { StabilityAnalysis } from './schema';

/** A bound is null where none was proved, and the value, which lies midway, is null unless both were. */
export interface Bracket {
  lower: number | null;
  upper: number | null;
  value: number | null;
}

/**
 * - `bracketed`: the factor has a finite value.
 * - `fails`: the ground fails under its fixed loads, whatever the factor.
 * - `stands`: no factor makes it fail. A factor of safety is then above the most that is looked for.
 */
export type StabilityOutcome = 'bracketed' | 'fails' | 'stands';

export interface SlipCircle {
  centre: Point;
  radius: number;
  /** Where it leaves the ground, at the head of the slide and at its toe. */
  head: Point;
  toe: Point;
  /** The greatest height of soil above it. */
  depth: number;
}

/** The least factors of safety on circles. One is null if no circle gave it. */
export interface SlicesSummary {
  bishop: number | null;
  spencer: number | null;
  circles: { bishop?: SlipCircle; spencer?: SlipCircle };
  /** Of Spencer's forces between slices, in degrees. */
  inclination?: number;
  /** How many circles were tried. */
  tried: number;
}

/** Per unit width, at collapse in the upper bound. */
export interface ReinforcementSummary {
  force: number;
  /** What gives way: its tensile capacity, its bond, or neither where the mechanism does not stretch it. */
  limit: 'tension' | 'pull-out' | 'none';
}

/** The ground under one state of its water. */
export interface StabilityState {
  outcome: StabilityOutcome;
  factor: Bracket;
  /** Of a factor of safety. */
  slices?: SlicesSummary;
  /** Where the mechanism shears most, or the ground gives way. */
  at?: Point;
  /** Whether the mechanism is only a skin of cohesionless soil. */
  isSkinSlide?: boolean;
  reinforcement: Record<string, ReinforcementSummary>;
}

export interface StabilityStep extends StabilityState {
  time: number;
  status: CommonSummary['status'];
}

/** With water from every output of a transient analysis, its own state is that of the step with the least factor. */
export interface StabilitySummary extends CommonSummary, StabilityState {
  type: 'stability';
  find: StabilityAnalysis['find'];
  /** Davis's reduction was used, so the bounds are those of a substitute soil and only estimate the true factor. */
  isEstimate: boolean;
  /** Partial factors were applied, so a factor of 1 is enough. */
  isFactored: boolean;
  /** The worst misfits that the recheck of the bounds found, each as a share of the stresses or strain rates. */
  residuals: { equilibrium: number; yield: number; flowRule: number };
  /**
   * Of a multiplier, with no reinforcement and both faces free: how far the triangles' shares of the gap are from
   * summing to it, and the sum of those below zero, each over the upper bound. Both vanish by virtual work.
   */
  gapShares?: { misfit: number; negative: number };
  /** The time of its state, where the water is transient. */
  time?: number;
  steps?: StabilityStep[];
}
