import { ascending, range } from 'd3-array';
import type { Frame } from '../../model/result';
import { areaQuantiles, roundLevels, TAIL, wetExtremes, type Spread } from './bands';
import { quantitiesOf, scalarValues, wetSoil } from './quantities';

/** For each quantity's key, the values between which nearly all of it lies. */
export type Extents = Map<string, [low: number, high: number]>;

const MOST_SURVEYED = 16;
/** The share of the frames that may pass each end of the scale. */
const BRIEF = 0.15;
/** An end this near zero, as a share of the range, is zero: a little suction earns no band of its own. */
const NEAR_ZERO = 0.08;

/** Frames spread over a timeline. The stride doubles as it grows, so those already read are used again. */
export function surveyedFrames(count: number): number[] {
  return range(0, count, 2 ** Math.max(0, Math.ceil(Math.log2(count / MOST_SURVEYED))));
}

/** Fields with no singular corners, whose peaks are what is looked for. */
const BOUNDED = ['displacement', 'settlement'];
const YIELD_COVERED = 1 - 2 * TAIL;

/**
 * Plastic strain is nil in most of the ground, slight in much of the rest, and unbounded at corners. Weighting the area
 * by its root finds the strain of the shear bands. Nothing then weighs more than that, so a corner counts only by its area.
 */
function yieldExtent(strains: Float64Array, areas: Float64Array): [number, number] {
  const weighted = (cap: number): Float64Array =>
    areas.map((area, point) => area * Math.sqrt(Math.min(cap, Math.max(0, strains[point]))));
  const typical = areaQuantiles(strains, weighted(Infinity))(0.5);
  return [0, areaQuantiles(strains, weighted(typical))(YIELD_COVERED)];
}

/** Taken by area, so that a thin jet counts for little. */
export function frameExtents(frame: Frame): Extents {
  const { areas, triangles } = wetSoil(frame);
  return new Map(
    quantitiesOf(triangles.length > 0 ? frame.fields : []).map((quantity) => {
      const { key, field, component } = quantity;
      if (key === 'plasticStrain') return [key, yieldExtent(field.values, areas)];
      const quantile = areaQuantiles(scalarValues(quantity), areas);
      const tail = BOUNDED.includes(field.name) ? 0 : TAIL;
      return [key, [field.components === 2 && component === undefined ? 0 : quantile(tail), quantile(1 - tail)]];
    }),
  );
}

/** What holds all but the most extreme frames, so that the instant of a slam does not set the scale. */
export function commonExtents(frames: Extents[], brief = BRIEF): Extents {
  const keys = new Set(frames.flatMap((extents) => [...extents.keys()]));
  return new Map(
    [...keys].map((key) => {
      const [lows, highs] = [0, 1].map((end) => frames.flatMap((one) => one.get(key)?.[end] ?? []).sort(ascending));
      const skipped = Math.floor(brief * (lows.length - 1));
      const ends = [lows[skipped], highs[highs.length - 1 - skipped]];
      const [low, high] = ends.map((end) => (Math.abs(end) < NEAR_ZERO * (ends[1] - ends[0]) ? 0 : end));
      return [key, [low, high]];
    }),
  );
}

/** One frame's values on the scale of the whole run. Water at rest gets a scale from zero, as it will once it moves. */
export function spreadWithin(values: Float64Array, areas: Float64Array, [low, high]: [number, number]): Spread {
  const levels = roundLevels(low, low === 0 && high === 0 ? 1 : high);
  const { min, max } = wetExtremes(values, areas);
  return { values, levels, logarithmic: false, ...(min > max ? { min: levels[0], max: levels[0] } : { min, max }) };
}
