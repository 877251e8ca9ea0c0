// The times of a seepage analysis, and what it starts from.
import { boundingBox } from '../geometry/plane';
import { toDigits } from '../numbers';
import type { Boundary, Project, SeepageAnalysis, Units } from '../project';
import { tidy } from '../quantity';
import { varyingOf } from '../seepage/conditions';
import type { Initial } from '../seepage/schema';
import { valueAt, valuesOf } from '../time-series';

const FIRST_OUTPUTS = 10;
/** Ten days, or a round time near it. */
const FIRST_END: Record<Units['time'], number> = { s: 864_000, min: 14_400, h: 240, d: 10, yr: 0.05 };

export const evenTimes = (last: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => tidy((last * (i + 1)) / count));

/** Each is a set multiple of the one before, to three digits where that keeps them apart. */
export function logarithmicTimes(first: number, last: number, count: number): number[] {
  const ratio = (last / first) ** (1 / (count - 1));
  const digits = Math.min(12, Math.max(3, Math.ceil(2 - Math.log10(ratio - 1))));
  const between = Array.from({ length: count - 2 }, (_, i) => toDigits(first * ratio ** (i + 1), digits));
  return [first, ...between, last];
}

export const hasSeries = (boundary: Boundary): boolean => varyingOf(boundary).some(([, each]) => Array.isArray(each));

export const endOf = ({ time }: SeepageAnalysis, units: Units): number => time?.outputs.at(-1) || FIRST_END[units.time];

/** A goal belongs to steady flow. */
export function makeTransient(analysis: SeepageAnalysis, units: Units): void {
  analysis.time ??= { outputs: evenTimes(endOf(analysis, units), FIRST_OUTPUTS) };
  delete analysis.goal;
}

/** Each series becomes its value at time 0. */
export function makeSteady(analysis: SeepageAnalysis): void {
  delete analysis.time;
  delete analysis.initial;
  for (const boundary of analysis.boundaries)
    for (const [key, varying] of varyingOf(boundary)) Object.assign(boundary, { [key]: valueAt(varying, 0) });
}

export type InitialForm = 'level' | 'line' | 'pressure' | 'profile';

export function formOf(initial: Exclude<Initial, { from: string }>): InitialForm {
  if ('waterTable' in initial) return Array.isArray(initial.waterTable) ? 'line' : 'level';
  return Array.isArray(initial.pressureHead) ? 'profile' : 'pressure';
}

/** A state to start editing from. It keeps the water table that there was, or else puts one halfway up the soil. */
export function startingInitial({ regions }: Project, form: InitialForm, before?: Initial): Initial {
  const corners = regions.flatMap(({ outline }) => outline);
  const { minX, minY, maxX, maxY } = corners.length > 0 ? boundingBox(corners) : { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const level = before && 'waterTable' in before ? valuesOf(before.waterTable)[0] : tidy((minY + maxY) / 2);
  if (form === 'pressure') return { pressureHead: -1 };
  if (form === 'profile') return { pressureHead: [minY, maxY].map((y) => [y, tidy(level - y)]) };
  return { waterTable: form === 'level' ? level : [minX, maxX].map((x) => [x, level]) };
}
