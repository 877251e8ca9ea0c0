// The units that tables are written in.
import type { Units } from '../project';
import { readQuantity, type Dimension } from '../quantity';
import { waterUnitWeight } from '../units';

/** A `head` may be given as a pressure, and a `fraction` as a percentage. */
export type Measure = Dimension | 'head' | 'perHead' | 'fraction';

const SPELLINGS: [RegExp, string][] = [
  [/ per /g, '/'],
  [/[ .·*]?(s|d|h|day|m|cm|ft|kpa)\^?[-−]1$/, '/$1'],
  [/^1 ?\//, '/'],
  [/^(m|ft|feet) ?(a\.?o\.?d|o\.?d|a\.?h\.?d|a\.?m?\.?s\.?l|msl|nap|rl|navd ?(88)?|ngvd ?(29)?|bgl|bgs)\.?$/, '$1'],
  [/\bmillimet(re|er)s?\b/g, 'mm'],
  [/\bcentimet(re|er)s?\b/g, 'cm'],
  [/\bmet(re|er)s?\b/g, 'm'],
  [/\bfoot\b/g, 'ft'],
  [/\binch(es)?\b/g, 'in'],
  [/\bsec(ond)?s?\b/g, 's'],
  [/\bmin(ute)?s?\b/g, 'min'],
  [/\b(hour|hr)s?\b/g, 'h'],
  [/\bdays\b/g, 'd'],
  [/\b(year|yr)s\b/g, 'yr'],
  [/^(deg(ree)?s?\.?|o)$/, '°'],
  [/^(percent|vol\.? ?%|% ?vol\.?)$/, '%'],
  [/^(-|–|1|fraction|v\/v|(c?m|ft)\^?3\/\2\^?3)$/, '-'],
];

export const plainUnit = (unit: string): string =>
  SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), unit.normalize('NFKC').toLowerCase().trim());

/** How many of the project's units make one of this, if it is a unit of the measure at all. */
export function sizeOf(written: string, measure: Measure, units: Units): number | undefined {
  const unit = plainUnit(written);
  const as = (dimension: Dimension, name = unit, scale = 1): number | undefined => {
    const reading = /^[^\d.,]/.test(name) ? readQuantity(`1 ${name}`, dimension, units) : { error: '' };
    return 'value' in reading ? reading.value * scale : undefined;
  };
  const head = (name: string): number | undefined =>
    as('length', name) ?? as('pressure', name, 1 / waterUnitWeight(units));
  if (measure === 'head') return head(unit);
  if (measure === 'perHead') return (unit.startsWith('/') && 1 / (head(unit.slice(1)) ?? NaN)) || undefined;
  if (unit === '-') return measure === 'fraction' || measure === 'number' ? 1 : undefined;
  return measure === 'fraction' ? as('percent', unit, 0.01) : as(measure);
}

const USUAL: Measure[] = ['head', 'perHead', 'fraction', 'time', 'velocity', 'unitWeight', 'angle', 'density', 'flow'];

export const isUnit = (text: string): boolean =>
  text.length < 30 && USUAL.some((measure) => sizeOf(text, measure, { system: 'si', time: 's' }) !== undefined);
