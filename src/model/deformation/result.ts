import type { Stage } from './schema';
import type { Point } from '../project';
import type { CommonSummary } from '../result';

/** Forces are per unit width, or in total round an axis. They leave out the steady water pressure. */
export interface BodySummary {
  displacement: Point;
  /** Degrees, anticlockwise. */
  rotation: number;
  /** Of the soil on the body. */
  force: Point;
  /** Anticlockwise, about its centroid. */
  moment: number;
  /** Each component farthest from zero during the stage. */
  peakForce: Point;
}

/** Along a support or a load. */
export interface PathSummary {
  force: Point;
  /** The mean, square to the soil's surface. */
  pressure: number;
  /** The mean distance that the soil has moved there. */
  movement: number;
}

export interface SoilProbeSummary {
  displacement: Point;
  /** Effective xx, yy, zz and xy, compression positive. */
  stress: [number, number, number, number];
  excessPorePressure: number;
}

/** The state at the end of a stage. Displacements count from the initial stress. */
export interface StageSummary {
  id: string;
  type: Stage['type'];
  /** The share of its changes that the ground carried: 1, unless the run ended in it. */
  applied: number;
  /** Of a consolidation or dynamic stage, the time reached. */
  time?: number;
  maxDisplacement: number;
  maxSettlement: number;
  /** Of a consolidation stage. */
  maxExcessPorePressure?: number;
  /** Of a dynamic stage: how far the front of the moved soil is beyond where that soil's front was. */
  runOut?: number;
  /** Of a dynamic stage, at its end. */
  maxSpeed?: number;
  /** Of a safety stage: the ground stood at `lower` and failed at `upper`, which is null if it never did. */
  factor?: { lower: number; upper: number | null };
  bodies: Record<string, BodySummary>;
  /** The force is that of the soil on the support. */
  supports: Record<string, PathSummary>;
  /** The force is that on the soil. After a collapse it is the last that converged. */
  loads: Record<string, PathSummary>;
  /** Probes move with the soil. One that is not in soil is left out. */
  probes: Record<string, SoilProbeSummary>;
}

/** Work since the initial stress. */
export interface EnergySummary {
  /** Of gravity, water, loads, supports and bodies. */
  input: number;
  /** Stored in the soil or spent in yielding and on pore water. */
  strain: number;
  kinetic: number;
  /** Spent in damping and at contacts. */
  lost: number;
  /** What does not add up, as a share of the largest term. */
  error: number;
}

export interface DeformationSummary extends CommonSummary {
  type: 'deformation';
  /** Those that were begun. */
  stages: StageSummary[];
  steps: number;
  remeshings: number;
  /** The share of the volume that remeshing added, or lost if negative. Mass is kept. */
  drift: number;
  energy: EnergySummary;
  /** The stages again at twice the spacing. How far a number differs there estimates its error. */
  coarser?: StageSummary[];
  /** For each water from transient seepage: the analysis that it names, and the moment that was read. */
  moments?: { from: string; seepage: string; time: number }[];
  /** Where the ground was moving most when the run failed. */
  failedAt?: Point;
}
