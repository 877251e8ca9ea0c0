import type { Point } from '../project';
import type { CommonSummary, Estimate } from '../result';

export interface BoundarySummary {
  /** Net flow, inflow positive. */
  flow: number;
  /** The top of the part that seeps into the air, or null where none does. */
  exitPoint: Point | null;
  /** The greatest head loss over the last `length` of the way out, per length; null where no water leaves. */
  exitGradient: { value: number; length: number; at: Point } | null;
  /** Of rainfall: the rate at which it runs off. */
  runoff?: number;
  /** Of a well. */
  level?: number;
  /** In transient flow. */
  levelError?: number;
  /** In transient flow, the net inflow and the run-off so far. */
  volume?: Estimate;
  runoffVolume?: number;
}

export interface ProbeSummary {
  head: number;
  pressureHead: number;
  porePressure: number;
  /** Hydraulic gradient, minus grad h. */
  gradient: Point;
  /** Darcy velocity. */
  velocity: Point;
  /** Above the phreatic line in soil without curves, where the pressure is atmospheric and the head is the elevation. */
  dry: boolean;
  /** In soil with curves: θ/θs, or the effective saturation if they give no water contents. */
  saturation?: number;
  /** In transient flow, the estimated error of its heads. */
  headError?: number;
}

export interface UpliftSummary {
  /** Pore pressure integrated along the line. */
  force: number;
  /** Its upward component. */
  verticalForce: number;
  meanPressure: number;
  /** Centre of pressure, or null where there is no pressure. */
  at: Point | null;
}

/** A factor of safety against rising water, where it is least. */
export interface SafetyCheck {
  /** `resisting` over `driving`. */
  factor: number;
  /** Estimated and absolute, where a coarser mesh had the same check. */
  error?: number;
  /** Gradients at an exit, and otherwise pressures. */
  resisting: number;
  driving: number;
  at: Point;
  /** Of the least factor of a transient run. */
  time?: number;
}

export type CheckKind = 'exit' | 'heave' | 'uplift';

/** By the id of a boundary, a wall and a region in turn. One that no water pushes up is left out. */
export type SeepageChecks = Record<CheckKind, Record<string, SafetyCheck>>;

/** Steady flow, or one moment of transient flow. */
export interface SeepageState {
  /** Total inflow. */
  discharge: Estimate;
  /** The water unaccounted for: of rates over the greater in steady flow, and of volumes since the start in transient. */
  balance: number;
  boundaries: Record<string, BoundarySummary>;
  probes: Record<string, ProbeSummary>;
  /** Positive from left to right, looking along the path. */
  flowSections: Record<string, { flow: number }>;
  upliftLines: Record<string, UpliftSummary>;
  checks?: SeepageChecks;
}

export interface SeepageStep extends SeepageState {
  time: number;
  /** Since the start: all that has entered, all that has left, and the gain in storage. */
  volumes: Record<'inflow' | 'outflow' | 'stored', Estimate>;
}

/** A transient run's own state is that of its last step, but its balance and each of its checks are the worst. */
export interface SeepageSummary extends CommonSummary, SeepageState {
  type: 'seepage';
  /** The flow of the boundary, or the head at the probe, that the mesh was refined for. */
  goal?: Estimate;
  /** Of transient flow: one for each output time that was reached. */
  steps?: SeepageStep[];
  /** Of transient flow on its last mesh. */
  effort?: { timeSteps: number; iterations: number };
}
