import { ascending, range } from 'd3-array';
import { pointAt } from '../../model/geometry/plane';
import type { Frame, Summary } from '../../model/result';
import { areaQuantiles, roundLevels, spreadOf, TAIL, wetExtremes, type Spread } from './bands';
import { bulkBox } from './mesh-outline';
import { kindOf, quantitiesOf, scalarValues, wetSoil, type Quantity } from './quantities';
import { isRelative } from './vectors';
import { areasToScale } from './very-dry';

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
/** Those of seepage, where a cone of drawdown or a wetted skin is small in area and is the whole story. */
const SEEPAGE_SCALARS = ['head', 'pressureHead', 'porePressure', 'suction', 'saturation', 'waterContent'];
/** Those of stability, which run from 0 to 1. */
const SHARES = ['dissipation', 'utilisation'];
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

/** None for a speck that has flown off, whose travel would set the scale of all the ground. */
function areasInBulk({ mesh }: Frame, areas: Float64Array): Float64Array {
  const { minX, minY, maxX, maxY } = bulkBox(mesh);
  return areas.map((area, point) => {
    const [x, y] = pointAt(mesh.points, point);
    return x >= minX && x <= maxX && y >= minY && y <= maxY ? area : 0;
  });
}

/** Taken by area, so that a thin jet counts for little. */
export function frameExtents(frame: Frame): Extents {
  return extentsOf(frame, quantitiesOf(frame.fields));
}

export function extentsOf(frame: Frame, quantities: Quantity[]): Extents {
  const { areas, triangles } = wetSoil(frame);
  const isSeepage = frame.fields.some(({ name }) => name === 'head');
  const isStability = frame.fields.some(({ name }) => SHARES.includes(name));
  let inBulk: Float64Array | undefined;
  return new Map(
    (triangles.length > 0 ? quantities : []).map((quantity) => {
      const { key, field, component } = quantity;
      if (key === 'plasticStrain') return [key, yieldExtent(field.values, areas)];
      if (SHARES.includes(key) || isRelative(field)) return [key, [component === undefined ? 0 : -1, 1]];
      const [values, counted] = [scalarValues(quantity), areasToScale(frame, areas, quantity)];
      if ((isSeepage || isStability) && SEEPAGE_SCALARS.includes(key)) {
        const { min, max } = wetExtremes(values, counted);
        return [key, [min, max]];
      }
      const isBounded = BOUNDED.includes(field.name);
      const quantile = areaQuantiles(values, isBounded ? (inBulk ??= areasInBulk(frame, areas)) : counted);
      const tail = isBounded ? 0 : TAIL;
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

/** The scales of a whole run. A deformation builds up, so its most extreme frames matter; so do those of a flood. */
export function runExtents(type: Summary['type'] | undefined, frames: Extents[]): Extents {
  const extents = commonExtents(frames, type === 'deformation' || type === 'stability' ? 0 : BRIEF);
  for (const key of type === 'seepage' ? SEEPAGE_SCALARS : []) {
    const ends = frames.flatMap((one) => one.get(key) ?? []);
    if (ends.length > 0) extents.set(key, [Math.min(...ends), Math.max(...ends)]);
  }
  return extents;
}

/** A quantity on the scale that suits this frame alone. Null where nothing is wet. */
export function frameSpread(frame: Frame, areas: Float64Array, quantity: Quantity): Spread | null {
  const spread = spreadOf(scalarValues(quantity), areasToScale(frame, areas, quantity), kindOf(quantity));
  return spread && { ...spread, ...wetExtremes(spread.values, areas) };
}

/** One frame's values on the scale of the whole run. Water at rest gets a scale from zero, as it will once it moves. */
export function spreadWithin(values: Float64Array, areas: Float64Array, [low, high]: [number, number]): Spread {
  const levels = roundLevels(low, low === 0 && high === 0 ? 1 : high);
  const { min, max } = wetExtremes(values, areas);
  return { values, levels, logarithmic: false, ...(min > max ? { min: levels[0], max: levels[0] } : { min, max }) };
}
