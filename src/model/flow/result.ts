import type { Point } from '../project';
import type { CommonSummary } from '../result';

/** What a quantity did during a flow. Peaks are the values farthest from zero, with their signs. */
export interface HistorySummary {
  /** Of the mean over the summary's `averaging` time, and when it came. */
  peak: number;
  peakTime: number;
  /** Of single steps. In an impact it grows as the spacing shrinks. */
  rawPeak: number;
  /** The integral over time. */
  impulse: number;
  final: number;
}

export interface LoadSummary {
  x: HistorySummary;
  y: HistorySummary;
  /** Anticlockwise, about `pivot`: a body's centre of mass as drawn, which moves with it, or a wall's lowest point. */
  moment: HistorySummary;
  pivot: Point;
}

/** Volumes per unit width. */
export interface VolumeSummary {
  initial: number;
  /** In the mesh and in drops. */
  final: number;
  inflow: number;
  outflow: number;
  /** Gone over the side of the section. */
  spilt: number;
  /** The water unaccounted for, as a share of initial + inflow. Negative if lost. */
  drift: number;
  /** The net share that was put back, where moving and remeshing had lost it. Negative if taken away. */
  correction: number;
}

/** Each is the greatest anywhere in the structure, at each moment. */
export interface StructureSummary {
  deflection: HistorySummary;
  /** Von Mises's. At the corner of a clamp it grows as the spacing shrinks. */
  stress: HistorySummary;
  /** Where, as drawn, the stress was greatest. */
  stressAt: Point;
  /** The greatest principal stress. */
  tension?: HistorySummary;
}

/** Of a mass, or of a porous zone that can move. */
export interface MovingGroundSummary {
  /** `correction` is the net share that was put back at its edge against the water. */
  volume: { initial: number; final: number; correction: number };
  /** The farthest that it has been beyond where it started, to the left or the right. */
  runOut: number;
  /** It came to an outlet or to the end of the section, so `runOut` is a least value. */
  hasLeft?: true;
  /** The mean over its volume. */
  speed: HistorySummary;
  /** The movement that is due to the regularised law, and not to failure: its height times its mean strain below yield. */
  creep: number;
  /** The share of its volume that is still yielding at the end. */
  yielding: number;
  /** Of a porous zone. */
  maxDisplacement?: number;
  /** Of a porous zone: from its toe as drawn to the highest point that has moved more than a grain, measured level. */
  failureLength?: number;
}

export interface FlowSummary extends CommonSummary {
  type: 'flow';
  /** Seconds of flow reached, of `duration`. */
  time: number;
  duration: number;
  steps: number;
  averaging: number;
  volume: VolumeSummary;
  /** The water's force on each wall, body and structure, per unit width. */
  loads: Record<string, LoadSummary>;
  /** At the end: the centre of mass, and degrees turned anticlockwise. */
  bodies: Record<string, { at: Point; rotation: number; velocity: Point; spin: number }>;
  ties: Record<string, HistorySummary>;
  /** A level gauge's peak is its highest level. */
  gauges: Record<string, HistorySummary>;
  structures?: Record<string, StructureSummary>;
  masses?: Record<string, MovingGroundSummary>;
  /** The porous zones that can move. */
  fills?: Record<string, MovingGroundSummary>;
  /** Where an unstable run failed. */
  failedAt?: Point;
}
