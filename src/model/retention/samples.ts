import type { Unsaturated } from '../material-schema';
import { soilCurve } from '../soil-curves';

/** The powers of ten of suction head between which a curve is looked at. */
const [WETTEST, DRIEST] = [-3, 4];

/** Whole decades of suction head that hold the curve's fall and any measured suctions, evenly on a logarithmic scale. */
export function suctionsToShow(curve: Unsaturated, perDecade: number, measured: number[] = []): number[] {
  const { saturation, conductivity } = soilCurve(curve);
  let [first, last] = [DRIEST - 1, WETTEST + 1];
  while (first > WETTEST && Math.min(saturation(10 ** first), conductivity(10 ** first)) < 0.95) first--;
  while (last < DRIEST && saturation(10 ** last) > 0.02) last++;
  const listed = curve.model === 'table' ? [...curve.conductivity, ...(curve.waterContent ?? [])].map(([s]) => s) : [];
  const powers = [...listed, ...measured].filter((s) => s > 0).map(Math.log10);
  first = Math.floor(Math.min(first, ...powers));
  last = Math.ceil(Math.max(last, first + 2, ...powers));
  return Array.from({ length: (last - first) * perDecade + 1 }, (_, i) => 10 ** (first + i / perDecade));
}
