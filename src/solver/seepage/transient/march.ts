import type { Boundary, SeepageAnalysis } from '../../../model/project';
import { isRated, varyingOf } from '../../../model/seepage/conditions';
import { valueAt } from '../../../model/time-series';
import { total } from '../../mesh/sizing';
import type { Flow } from '../discretisation';
import { type Entry, Ledger } from './ledger';
import { Skin } from './skin';
import type { Stepper, Trial } from './stepper';

/** The state at time 0 or at an output. */
export interface Snapshot {
  entry: Entry;
  flow: Flow;
  /** The water that each node has gained. */
  gains: Float64Array;
  moved: number;
  /** Rain that the mesh may have let in wrongly. */
  doubt: number;
}

export interface March {
  /** `dried`: a boundary has drawn water that the soil did not have. */
  status: 'finished' | 'stuck' | 'dried';
  ledger: Ledger;
  snapshots: Snapshot[];
  timeSteps: number;
  iterations: number;
}

export interface MarchHooks {
  /** The error that one step may make, as a share of the water that has moved. */
  tolerance: number;
  /** The snapshots of a coarser run. They spare steps while little water has moved yet. */
  expected: Snapshot[];
  afterStep(ledger: Ledger, isOutput: boolean): Promise<void>;
}

/** Shares of the time between two stops: the first step, the shortest for accuracy's sake, and the shortest of all. */
const FIRST_STEP = 1e-3;
const FINEST_STEP = 2e-4;
const SHORTEST_STEP = 1e-10;
/** Heads that store little water do not show in the error, so a step is at most this × √tolerance × the time so far. */
const LONGEST_STEP = 4;
/** An error in the water that has passed through is never made good, as one in the store is, and no finer mesh shows it. */
const PASSING_WEIGHT = 10;
/** A run gives up after so many steps in a row that were forced to be short. */
const MOST_SHORT_STEPS = 150;

/** The times that steps must land on: the outputs, and the corners of every series before the last output. */
function stopsOf({ time, boundaries }: SeepageAnalysis): { at: number; isOutput: boolean; isJump: boolean }[] {
  const outputs = new Set(time?.outputs);
  const end = time?.outputs.at(-1) ?? 0;
  const seriesOf = (chosen: Boundary[]): [number, number][][] =>
    chosen.flatMap(varyingOf).flatMap(([, varying]) => (typeof varying === 'number' ? [] : [varying]));
  const series = seriesOf(boundaries);
  const rateCorners = new Set(seriesOf(boundaries.filter(isRated)).flatMap((pairs) => pairs.map(([at]) => at)));
  const times = new Set([...outputs, ...series.flatMap((pairs) => pairs.map(([at]) => at))]);
  return [...times]
    .filter((at) => at > 0 && at <= end)
    .sort((a, b) => a - b)
    .map((at) => ({
      at,
      isOutput: outputs.has(at),
      isJump: rateCorners.has(at) || series.some((pairs) => valueAt(pairs, at) !== valueAt(pairs, at, true)),
    }));
}

/** Steps from time 0 to the last output, each as long as its error and Newton's method allow. */
export async function march(stepper: Stepper, { tolerance, expected, afterStep }: MarchHooks): Promise<March> {
  const ledger = new Ledger(stepper);
  const skin = new Skin(stepper);
  const run: March = { status: 'finished', ledger, snapshots: [], timeSteps: 0, iterations: 0 };
  function keep(): void {
    const gains = stepper.water.map((water, node) => water - ledger.first[node]);
    run.snapshots.push({
      entry: ledger.last,
      flow: stepper.snapshot(),
      gains,
      moved: ledger.moved,
      doubt: skin.doubt(gains),
    });
  }
  keep();

  const room = total(stepper.storage.room);
  /** Of the water in store, and of that which only passes through, which the store does not show. */
  function relativeError(trial: Trial, length: number): number {
    const next: Snapshot | undefined = expected[run.snapshots.length];
    const handled = Math.max(ledger.last.handled, 0.3 * (next?.entry.handled ?? 0), 1e-9 * room);
    const moved = Math.max(ledger.moved, 0.3 * (next?.moved ?? 0), 1e-9 * room, 1e-6 * handled);
    const passing = ledger.inflowError(length, trial) - trial.error;
    return Math.max(trial.error / moved || 0, (PASSING_WEIGHT * passing) / handled || 0);
  }

  const stops = stopsOf(stepper.discretisation.problem.analysis);
  const firstOutput = stops.find(({ isOutput }) => isOutput)?.at ?? 0;
  let dt = FIRST_STEP * firstOutput;
  for (const { at, isOutput, isJump } of stops) {
    const interval = at - stepper.time;
    for (let shortSteps = 0; stepper.time < at;) {
      // An output is reached by a step of second order.
      const longest = Math.min(
        dt,
        isOutput ? interval / 3 : dt,
        LONGEST_STEP * Math.sqrt(tolerance) * Math.max(stepper.time, 0.1 * firstOutput),
      );
      const count = Math.ceil((at - stepper.time) / longest - 1e-6);
      const to = count <= 1 ? at : stepper.time + (at - stepper.time) / count;
      const length = to - stepper.time;
      const isShown = isOutput && to === at;
      const trial = stepper.attempt(to, isShown, ledger.moved);
      run.iterations += trial.iterations;
      const excess = relativeError(trial, length) / tolerance;
      const suited = 0.85 * excess ** (-1 / (trial.order + 1));
      if ((trial.isSettled || length < FINEST_STEP * interval) && stepper.isParched) return { ...run, status: 'dried' };
      if (!trial.isSettled || (excess > 2 && length > 1.01 * FINEST_STEP * interval)) {
        if (length < SHORTEST_STEP * interval || shortSteps > MOST_SHORT_STEPS) return { ...run, status: 'stuck' };
        dt = trial.isSettled ? Math.max(FINEST_STEP * interval, length * Math.max(0.2, suited)) : length / 4;
        continue;
      }
      stepper.accept(to, trial);
      ledger.record(trial);
      skin.record(length);
      run.timeSteps++;
      shortSteps = length < 0.1 * FINEST_STEP * interval ? shortSteps + 1 : 0;
      const easy = trial.iterations > 15 && !stepper.wells.length ? 1 : 2;
      dt = Math.min(easy * Math.max(length, longest / 2), Math.max(FINEST_STEP * interval, length * suited));
      if (Math.abs(ledger.last.balance) > 0.01) return { ...run, status: 'dried' };
      await afterStep(ledger, isShown);
    }
    if (isOutput) keep();
    if (isJump) stepper.forget();
  }
  return run;
}
