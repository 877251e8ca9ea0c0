import { range, tickStep } from 'd3-array';
import { inputText, resolvedText } from '../../model/number-text';
import { toDigits } from '../../model/numbers';

/** A quantity over the wet soil. */
export interface Spread {
  /** The value at each point of the mesh. */
  values: Float64Array;
  min: number;
  max: number;
  /** The levels that suit it: round, and evenly spaced unless `logarithmic`. */
  levels: number[];
  logarithmic: boolean;
}

/** A quantity cut into colour bands, one fewer than its levels. */
export interface Bands extends Spread {
  /** Whether values pass the first or last level, and so share the colour of the end band. */
  under: boolean;
  over: boolean;
}

/** A scale set by hand. */
export interface ScaleRange {
  from: number;
  to: number;
  count: number;
  logarithmic: boolean;
}

const MOST_BANDS = 50;
const BAND_COUNT = 11;
/** The share of the wet area that may lie off each end of the scale of a quantity that is unbounded at corners. */
export const TAIL = 0.01;
/** A magnitude that spans more than this ratio over most of the area is banded by decades. */
const LOGARITHMIC_RATIO = 300;
const MOST_DECADES = 10;
/** Overshoot of less than this share of the range is discretisation noise, and earns no band of its own. */
const NOISE = 1e-3;
/** Quantiles are taken from this many samples, spread evenly over the area. */
const SAMPLES = 20_000;

const tidy = (value: number): number => toDigits(value, 12);

export function roundLevels(min: number, max: number): number[] {
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min <= 1e-9 * size) {
    // A uniform field gets one band, with the value well inside it so that round-off draws no pattern.
    const step = size === 0 ? 1 : 10 ** (Math.floor(Math.log10(size)) - 2);
    return [-1, 1].map((side) => tidy((Math.round(min / step) + side) * step));
  }
  const step = tickStep(min, max, BAND_COUNT);
  const noise = NOISE * (max - min);
  return range(Math.floor((min + noise) / step), Math.ceil((max - noise) / step) + 1).map((i) => tidy(i * step));
}

/** Levels at each power of ten, with a 3 between them where the decades are few. */
function decadeLevels(min: number, max: number): number[] {
  const last = Math.ceil(Math.log10(max));
  const first = Math.max(Math.floor(Math.log10(min)), last - MOST_DECADES);
  const mantissas = last - first <= 6 ? [1, 3] : [1];
  return [...range(first, last).flatMap((power) => mantissas.map((m) => Number(`${m}e${power}`))), Number(`1e${last}`)];
}

/** Returns the function that gives the value below which a share of the area lies. */
export function areaQuantiles(values: Float64Array, areas: Float64Array): (share: number) => number {
  const step = areas.reduce((sum, area) => sum + area, 0) / SAMPLES;
  const samples = new Float64Array(SAMPLES);
  for (let point = 0, taken = 0, passed = 0; point < values.length; point++) {
    passed += areas[point];
    while (taken < SAMPLES && (taken + 0.5) * step < passed) samples[taken++] = values[point];
  }
  samples.sort();
  return (share) => samples[Math.round(share * (SAMPLES - 1))];
}

/** Where nothing is wet, the least is above the greatest. */
export function wetExtremes(values: Float64Array, areas: Float64Array): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity];
  for (let point = 0; point < values.length; point++) {
    if (areas[point] === 0) continue;
    if (values[point] < min) min = values[point];
    if (values[point] > max) max = values[point];
  }
  return { min, max };
}

/** `kind` tells a plain scalar from the parts of a vector, which are unbounded at corners. Null where nothing is wet. */
export function spreadOf(
  values: Float64Array,
  areas: Float64Array,
  kind: 'scalar' | 'magnitude' | 'component',
): Spread | null {
  const { min, max } = wetExtremes(values, areas);
  if (min > max) return null;
  const spread = { values, min, max, levels: roundLevels(min, max), logarithmic: false };
  if (kind === 'scalar' || spread.levels.length === 2) return spread;

  const quantile = areaQuantiles(values, areas);
  const [low, high] = [quantile(kind === 'magnitude' ? 10 * TAIL : TAIL), quantile(1 - TAIL)];
  if (kind === 'component') return low < high ? { ...spread, levels: roundLevels(low, high) } : spread;
  const logarithmic = low > 0 && high > LOGARITHMIC_RATIO * low;
  return { ...spread, logarithmic, levels: logarithmic ? decadeLevels(low, high) : roundLevels(0, high || max) };
}

/** Why a range cannot be used; empty if it can. */
export function rangeFault({ from, to, count, logarithmic }: ScaleRange): string {
  if (!(tidy(to) - tidy(from) > 1e-9 * Math.abs(to))) return 'The top of the scale must be above its bottom.';
  if (logarithmic && from <= 0) return 'A logarithmic scale must start above zero.';
  if (!Number.isInteger(count) || count < 1 || count > MOST_BANDS) return `Use from 1 to ${MOST_BANDS} bands.`;
  return '';
}

function rangeLevels({ from, to, count, logarithmic }: ScaleRange): number[] {
  const level = (t: number): number => (logarithmic ? from * (to / from) ** t : from + t * (to - from));
  const zero = logarithmic ? 0 : 1e-12 * (to - from);
  return range(count + 1).map((i) => (Math.abs(level(i / count)) < zero ? 0 : tidy(level(i / count))));
}

export function bandsOf(spread: Spread, byHand?: ScaleRange): Bands {
  const { min, max } = spread;
  const levels = byHand ? rangeLevels(byHand) : spread.levels;
  const { logarithmic } = byHand ?? spread;
  const [first, last] = [levels[0], levels[levels.length - 1]];
  const noise = logarithmic ? 0 : NOISE * Math.min(max - min, 2 * (last - first));
  return { ...spread, levels, logarithmic, under: min < first - noise, over: max > last + noise };
}

/** The levels worth a line. One at an extreme would only trace the round-off along a boundary. */
export function isolineLevels({ levels, min, max, logarithmic }: Bands): number[] {
  const noise = Math.max(logarithmic ? 0 : NOISE * (levels[1] - levels[0]), 1e-12 * Math.abs(max));
  return levels.filter((level) => level > min + noise && level < max - noise);
}

/**
 * Where a value lies along the colour bar: 0 at the first level and 1 at the last, with every band equally wide.
 * It runs on past both ends, so that interpolating it across a triangle still puts the limits in the right place.
 */
export function barPosition({ levels, logarithmic }: Bands, value: number): number {
  const count = levels.length - 1;
  if (!logarithmic) return (value - levels[0]) / (levels[count] - levels[0]);
  let band = 0;
  while (band < count - 1 && value >= levels[band + 1]) band++;
  const floored = Math.max(value, levels[0] / 10);
  return (band + Math.log(floored / levels[band]) / Math.log(levels[band + 1] / levels[band])) / count;
}

/** Levels as text, all in one notation, with the digits that they need up to a hundredth of their spacing. */
export function levelLabels({ levels, logarithmic = false }: { levels: number[]; logarithmic?: boolean }): string[] {
  const exponential = (level: number): string => (level === 0 ? '0' : level.toExponential().replace('e+', 'e'));
  if (logarithmic) {
    const digits = 3 + Math.max(0, Math.floor(-Math.log10(levels[1] / levels[0] - 1)));
    return levels.map((level) => (levels[0] < 1e-3 ? exponential : inputText)(toDigits(level, digits)));
  }
  const step = levels[1] - levels[0] || Math.abs(levels[0]) || 1;
  const snapped = (level: number, unit: number): number => tidy(Math.round(level / unit) * unit);
  const coarsest = 10 ** Math.floor(Math.log10(step) + 1e-6);
  const isExact = (unit: number): boolean =>
    levels.every((level) => Math.abs(snapped(level, unit) - level) < 1e-4 * step);
  const unit = [coarsest, coarsest / 10].find(isExact) ?? coarsest / 100;
  const isSmall = Math.max(...levels.map(Math.abs)) < 1e-2;
  return levels.map((level) => (isSmall ? exponential(snapped(level, unit)) : resolvedText(level, unit)));
}
