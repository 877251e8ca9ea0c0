import type { Result } from '../../model/result';

export type History = { times: Float64Array; values: Float64Array };

export function history({ series }: Result, id: string, isAveraged = false): History {
  const found = series.find((candidate) => candidate.id === id);
  return {
    times: found?.x.values ?? new Float64Array(),
    values: (isAveraged ? found?.averaged : found?.y.values) ?? new Float64Array(),
  };
}

/** The last sample may be a step short of the end, so the last interval is extended. */
export function valueAt({ times, values }: History, time: number): number {
  const after = times.findIndex((sample) => sample > time);
  const i = after < 0 ? times.length - 1 : Math.max(1, after);
  return values[i - 1] + ((time - times[i - 1]) / (times[i] - times[i - 1])) * (values[i] - values[i - 1]);
}

/** A mean that fades at both ends of its span, so that it does not depend on the phase of an oscillation. */
export function meanOver({ times, values }: History, from: number, to: number): number {
  let [sum, weight] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    const fade = times[i] > from && times[i] < to ? Math.sin((Math.PI * (times[i] - from)) / (to - from)) ** 2 : 0;
    sum += fade * (times[i] - times[i - 1]) * values[i];
    weight += fade * (times[i] - times[i - 1]);
  }
  return sum / weight;
}
