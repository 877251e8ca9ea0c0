import type { Status } from '../result';
import type { Study } from './schema';

/** An output of one run. */
export interface Reading {
  /** Null where there are only bounds, as for ground that no factor makes fail. */
  value: number | null;
  /** Its bracket, or the value less and plus its error. A null end is open. Absent where no error is estimated. */
  range?: [number | null, number | null];
  /** A factor of safety with nothing to resist, as where no water pushes up. It has no value, and is above any limit. */
  isUnloaded?: true;
}

/** `invalid`: the values made a model that cannot be solved. `failed`: the solver crashed or was killed. */
export type RunStatus = Status | 'invalid' | 'failed';

/** Against the outputs' limits. `undecided`: a range straddles a limit. `unknown`: the run gave no sound answer. */
export type Verdict = 'safe' | 'fails' | 'undecided' | 'unknown';

/** How far a reading can be relied on. One that is short of its tolerance is sound if it has a range. */
export type Standing = 'sound' | 'doubtful' | 'collapsed';

/** What is kept of a run. */
export interface RunRecord extends Pick<StudyRun, 'values' | 'status' | 'message' | 'readings'> {
  /** One for each reading. */
  standings: Standing[];
  warnings?: string[];
}

export interface StudyRun {
  /** Its place in the plan, from 0. */
  index: number;
  /** Such as a scenario's id, "As drawn" or "k of sand, low". */
  name?: string;
  /** One for each of the result's variables. */
  values: number[];
  /** The worst of its analyses'. Anything but `converged` must be shown wherever its readings are. */
  status: RunStatus;
  /** Why it is invalid or failed. */
  message?: string;
  /** One for each of the result's outputs, or null where the run gave none. */
  readings: (Reading | null)[];
  /** Where any output has a limit. */
  verdict?: Verdict;
}

export interface Column {
  label: string;
  unit: string;
}

export interface VariableColumn extends Column {
  /** The value as drawn. */
  base: number;
  /** It is best shown on a logarithmic axis. */
  isLog: boolean;
}

export interface OutputColumn extends Column {
  failsBelow?: number;
  failsAbove?: number;
}

/** The last five add up to `planned`. */
export interface RunCounts {
  planned: number;
  converged: number;
  unconverged: number;
  invalid: number;
  failed: number;
  /** Not yet run. */
  missing: number;
}

interface CommonStudyResult<Type extends Study['type']> {
  id: string;
  type: Type;
  /**
   * - `converged`: every run did, and so did a calibration's search.
   * - `flawed`: all were run, but some did not converge, were invalid or failed.
   * - `incomplete`: it is still going, was stopped, or is one shard.
   */
  status: 'converged' | 'flawed' | 'incomplete';
  variables: VariableColumn[];
  outputs: OutputColumn[];
  counts: RunCounts;
  /** Those that were run, in the order of the plan. */
  runs: StudyRun[];
  /** Sentences that must be shown with the result. */
  warnings: string[];
}

export type ScenariosResult = CommonStudyResult<'scenarios'>;

/** The first variable changes fastest from run to run. */
export type SweepResult = CommonStudyResult<'sweep'>;

export interface TornadoBar {
  /** Its place among the result's variables. */
  variable: number;
  /** The runs with it low and high. Null if not yet run. */
  low: StudyRun | null;
  high: StudyRun | null;
  /** The spread of the output over those and the base, or null if one of them has no value. */
  swing: number | null;
  /** The swing is no greater than the errors of the runs. */
  isWithinError: boolean;
}

export interface SensitivityResult extends CommonStudyResult<'sensitivity'> {
  base: StudyRun | null;
  /** For each output, its bars: the widest first, and those without a swing last. */
  tornadoes: TornadoBar[][];
}

/** Of the samples that have been run. */
export interface FailureProbability extends Record<Verdict, number> {
  samples: number;
  /** The share that fail for certain, and that with the undecided and unknown too. Equal if there are none of those. */
  lower: number;
  upper: number;
  /** 95%, by Clopper and Pearson, from below `lower` to above `upper`. */
  interval: [number, number];
}

/** Over the converged runs that gave a value. */
export interface OutputStatistics {
  count: number;
  mean: number;
  sd: number;
  min: number;
  p5: number;
  median: number;
  p95: number;
  max: number;
}

/** With a fragility curve, its load is the last variable. The first `samples` runs of the plan have that as drawn. */
export interface MonteCarloResult extends CommonStudyResult<'monte-carlo'> {
  samples: number;
  seed: number;
  /** For each output, with any load as drawn. Null with fewer than two values. */
  statistics: (OutputStatistics | null)[];
  /** Likewise. Null if no output has a limit, or nothing has been run. */
  probability: FailureProbability | null;
  fragility: { value: number; probability: FailureProbability }[];
}

export interface FittedParameter {
  value: number;
  /** 95%, from the errors of the measurements. Null if the parameter is not identifiable. */
  interval: [number, number] | null;
  /** False if the measurements do not fix it, so that its value means little. A warning says why. */
  isIdentifiable: boolean;
  isAtBound: boolean;
}

export interface FittedMeasurement {
  measured: number;
  /** As drawn, and as fitted. */
  before: number;
  after: number;
}

/** Its outputs are the measurements, and its runs those of the search. */
export interface CalibrationResult extends CommonStudyResult<'calibration'> {
  /** Null until the search ends, or if it could not. */
  fit: {
    /** One for each variable. */
    parameters: FittedParameter[];
    /** One for each output. */
    measurements: FittedMeasurement[];
    /** The root mean square misfit of the heads. */
    rms: { before: number; after: number };
  } | null;
}

export type StudyResult = ScenariosResult | SweepResult | SensitivityResult | MonteCarloResult | CalibrationResult;

export interface StudyProgress {
  /** Runs, with those that were found saved. A calibration's total is a guess that may grow. */
  done: number;
  total: number;
  /** Of those done, how many did not converge, were invalid or failed. */
  flawed: number;
  workers: number;
  /** Null until a run has finished. */
  secondsLeft: number | null;
}
