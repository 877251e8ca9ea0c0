import type { HistorySummary } from '../../model/flow/result';

/** A history has at most about this many samples, however long the run. Each is the mean of the steps in it. */
const SAMPLES = 2000;

/** Quantities recorded at every step. It is plain data, so that it can be saved. */
export interface Histories {
  /** The least time between samples. */
  interval: number;
  /** The length of time that each sample covers. */
  spans: number[];
  /** The samples of each quantity. The first quantity is the time itself. */
  samples: number[][];
  /** For each quantity: its integral since the last sample, and its extremes over single steps. */
  pending: number[];
  least: number[];
  most: number[];
  pendingSpan: number;
}

export function newHistories(quantities: number, duration: number): Histories {
  const each = <T>(make: () => T): T[] => Array.from({ length: quantities + 1 }, make);
  return {
    interval: duration / SAMPLES,
    spans: [],
    samples: each(() => []),
    pending: each(() => 0),
    least: each(() => Infinity),
    most: each(() => -Infinity),
    pendingSpan: 0,
  };
}

/** With `isLast`, the sample is closed however short it is. */
export function record(histories: Histories, time: number, dt: number, values: number[], isLast: boolean): void {
  const { pending, least, most } = histories;
  [time, ...values].forEach((value, i) => {
    pending[i] += dt * value;
    least[i] = Math.min(least[i], value);
    most[i] = Math.max(most[i], value);
  });
  histories.pendingSpan += dt;
  if (histories.pendingSpan < histories.interval && !isLast) return;
  histories.samples.forEach((samples, i) => samples.push(pending[i] / histories.pendingSpan));
  histories.spans.push(histories.pendingSpan);
  pending.fill(0);
  histories.pendingSpan = 0;
}

/** The mean of a quantity over a window of time centred on each sample. */
export function runningMean({ samples, spans }: Histories, quantity: number, window: number): Float64Array {
  const [times, values] = [samples[0], samples[quantity + 1]];
  let [first, end, sum, span] = [0, 0, 0, 0];
  return Float64Array.from(times, (time) => {
    for (; end < times.length && times[end] <= time + window / 2; end++)
      [sum, span] = [sum + spans[end] * values[end], span + spans[end]];
    for (; times[first] < time - window / 2; first++)
      [sum, span] = [sum - spans[first] * values[first], span - spans[first]];
    return sum / span;
  });
}

/** With `isHeight`, the peak is the greatest value and not the farthest from zero. */
export function summarise(
  histories: Histories,
  quantity: number,
  averaged: Float64Array,
  isHeight = false,
): HistorySummary {
  const values = histories.samples[quantity + 1];
  if (!values.length) return { peak: 0, peakTime: 0, rawPeak: 0, impulse: 0, final: 0 };
  const size = isHeight ? (value: number) => value : Math.abs;
  const top = averaged.reduce((best, value, i) => (size(value) > size(averaged[best]) ? i : best), 0);
  const [least, most] = [histories.least[quantity + 1], histories.most[quantity + 1]];
  return {
    peak: averaged[top],
    peakTime: histories.samples[0][top],
    rawPeak: size(least) > size(most) ? least : most,
    impulse: values.reduce((sum, value, i) => sum + value * histories.spans[i], 0),
    final: values[values.length - 1],
  };
}
