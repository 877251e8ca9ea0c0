// A crust or a corner can dry to suctions far beyond those of the rest of the soil, and must not set a scale.
import { sum } from 'd3-array';
import type { Frame } from '../../model/result';
import { areaQuantiles, wetExtremes } from './bands';
import { holdsSuction, type Quantity } from './quantities';

/** The shares of the unsaturated area, or else of the whole, that are set aside to find the usual suction. */
const DRIEST = { ofUnsaturated: 0.1, ofAll: 0.02 };
/** Suction at rest above a water table never reaches this multiple of the usual, even at the apex of a dam. */
const VERY_DRY = 2;
const BOUNDED = ['saturation', 'waterContent'];

/** The areas of the points that count towards a quantity's scale: all but the very dry ones. */
export function areasToScale({ fields }: Frame, areas: Float64Array, { key, isSuction }: Quantity): Float64Array {
  const pressures = fields.find(({ name }) => name === 'porePressure')?.values;
  if (!pressures || !holdsSuction(fields) || BOUNDED.includes(key)) return areas;
  const unsaturated = sum(areas, (area, point) => (pressures[point] < 0 ? area : 0)) / sum(areas);
  const usual = areaQuantiles(pressures, areas)(Math.max(DRIEST.ofAll, DRIEST.ofUnsaturated * unsaturated));
  const counted = areas.map((area, point) => (pressures[point] < VERY_DRY * Math.min(0, usual) ? 0 : area));
  // Where a corner has all the suction that there is, it is what a picture of suction is for.
  return isSuction && wetExtremes(pressures, counted).min >= 0 ? areas : counted;
}
