import type { DeformationAnalysis, Drive } from './deformation/schema';
import { toDigits } from './numbers';
import type { Boundary, SeepageAnalysis, Units } from './project';
import type { Reinforcement } from './stability/schema';
import { unitLabels } from './units';

/** What does not follow the project's unit of time. The units of SI, and then those of the US. */
const FIXED_UNITS = {
  seconds: ['s', 's'],
  speed: ['m/s', 'ft/s'],
  rain: ['mm/d', 'in/d'],
  rainDepth: ['mm', 'in'],
  spin: ['°/s', '°/s'],
  density: ['kg/m³', 'lb/ft³'],
  mass: ['kg/m', 'lb/ft'],
  inertia: ['kg m²/m', 'lb ft²/ft'],
  viscosity: ['Pa s', 'lb/(ft s)'],
  stiffness: ['kN/m/m', 'lbf/ft/ft'],
  damping: ['kN s/m/m', 'lbf s/ft/ft'],
  perSecond: ['/s', '/s'],
  perLength: ['/m', '/ft'],
  force: ['kN', 'lbf'],
  forcePerWidth: ['kN/m', 'lbf/ft'],
  moment: ['kN m', 'lbf ft'],
  momentPerWidth: ['kN m/m', 'lbf ft/ft'],
  pressurePerDepth: ['kPa/m', 'psf/ft'],
  linearResistance: ['s/m', 's/ft'],
  quadraticResistance: ['s²/m²', 's²/ft²'],
} as const;

type Fixed = keyof typeof FIXED_UNITS;

export type Dimension =
  | 'length'
  | 'time'
  | 'velocity'
  | 'flow'
  | 'flowPerWidth'
  | 'pressure'
  | 'unitWeight'
  | 'angle'
  | 'percent'
  | 'number'
  | Fixed;

/** A number, or a sentence that says why the text is not one. */
export type Reading = { value: number } | { error: string };

const FOOT = 0.3048;
/** In kN. */
const POUND = 4.4482216152605e-3;
/** In kg. */
const POUND_MASS = 0.45359237;
const DAY = 86_400;
/** A Julian year. */
const YEAR = 365.25 * DAY;

const sizes = (...units: [size: number, ...names: string[]][]): Map<string, number> =>
  new Map(units.flatMap(([size, ...names]) => names.map((name): [string, number] => [name, size])));

const LENGTHS = sizes(
  [1, 'm'],
  [1e-3, 'mm'],
  [1e-2, 'cm'],
  [1e3, 'km'],
  [FOOT, 'ft', 'feet', "'"],
  [0.0254, 'in', '"'],
);
const TIMES = sizes([1, 's', 'sec'], [60, 'min'], [3600, 'h', 'hr'], [DAY, 'd', 'day'], [YEAR, 'yr', 'y', 'a', 'year']);

const quotients = (above: Map<string, number>, below: Map<string, number>): Map<string, number> =>
  new Map(
    [...above].flatMap(([a, over]) => [...below].map(([b, under]): [string, number] => [`${a}/${b}`, over / under])),
  );

const VELOCITIES = { sizes: quotients(LENGTHS, TIMES), examples: 'a length per time, such as m/s, cm/s, m/d or ft/d' };

/** Of the US. */
const GALLON = 231 * 0.0254 ** 3;
const FLOWS = new Map([
  ...quotients(sizes([1, 'm3'], [1e-3, 'l'], [FOOT ** 3, 'ft3']), TIMES),
  ...sizes([GALLON / 60, 'gpm'], [FOOT ** 3, 'cfs']),
]);

/** The size of each unit in m, s, kg and kN, by its name in lower case, and some names to suggest. */
const UNITS: Record<Dimension, { sizes: Map<string, number>; examples: string }> = {
  length: { sizes: LENGTHS, examples: 'm, cm, mm, km, ft or in' },
  time: { sizes: TIMES, examples: 's, min, h, d or yr' },
  velocity: VELOCITIES,
  rain: VELOCITIES,
  rainDepth: { sizes: LENGTHS, examples: 'mm, cm or in' },
  flow: { sizes: FLOWS, examples: 'a volume per time, such as m³/d, l/s, ft³/d or gpm' },
  flowPerWidth: {
    sizes: quotients(FLOWS, sizes([1, 'm'], [FOOT, 'ft'])),
    examples: 'a flow per width, such as m³/d/m, l/s/m or gpm/ft',
  },
  pressure: {
    sizes: sizes(
      [1, 'kpa', 'kn/m2'],
      [1e-3, 'pa'],
      [1e3, 'mpa'],
      [1e6, 'gpa'],
      [100, 'bar'],
      [POUND / FOOT ** 2, 'psf', 'lbf/ft2', 'lb/ft2'],
      [(1000 * POUND) / FOOT ** 2, 'ksf'],
      [(2000 * POUND) / FOOT ** 2, 'tsf'],
      [POUND / 0.0254 ** 2, 'psi'],
    ),
    examples: 'kPa, Pa, MPa, GPa, bar, psf, ksf, tsf or psi',
  },
  unitWeight: {
    sizes: sizes([1, 'kn/m3'], [1e-3, 'n/m3'], [POUND / FOOT ** 3, 'pcf', 'lbf/ft3', 'lb/ft3']),
    examples: 'kN/m³ or pcf',
  },
  angle: { sizes: sizes([1, '°', 'deg'], [180 / Math.PI, 'rad']), examples: 'degrees or rad' },
  percent: { sizes: sizes([0.01, '%']), examples: '%' },
  number: { sizes: sizes([1, '']), examples: 'a plain number' },
  seconds: { sizes: new Map([...TIMES, ['ms', 1e-3]]), examples: 's, ms or min' },
  speed: VELOCITIES,
  spin: { sizes: sizes([1, '°/s', 'deg/s'], [180 / Math.PI, 'rad/s'], [6, 'rpm']), examples: 'deg/s, rad/s or rpm' },
  density: {
    sizes: sizes([1, 'kg/m3'], [1e3, 't/m3', 'g/cm3'], [POUND_MASS / FOOT ** 3, 'lb/ft3', 'pcf']),
    examples: 'kg/m³, t/m³ or lb/ft³',
  },
  mass: { sizes: sizes([1, 'kg/m'], [1e3, 't/m'], [POUND_MASS / FOOT, 'lb/ft']), examples: 'kg/m, t/m or lb/ft' },
  inertia: {
    sizes: sizes([1, 'kgm2/m'], [1e3, 'tm2/m'], [POUND_MASS * FOOT, 'lbft2/ft']),
    examples: 'kg m²/m, t m²/m or lb ft²/ft',
  },
  viscosity: {
    sizes: sizes([1, 'pas'], [1e-3, 'cp'], [POUND_MASS / FOOT, 'lb/(fts)']),
    examples: 'Pa s, cP or lb/(ft s)',
  },
  stiffness: {
    sizes: sizes([1, 'kn/m/m'], [1e-3, 'n/m/m'], [POUND / FOOT ** 2, 'lbf/ft/ft']),
    examples: 'kN/m/m, N/m/m or lbf/ft/ft',
  },
  damping: {
    sizes: sizes([1, 'kns/m/m'], [1e-3, 'ns/m/m'], [POUND / FOOT ** 2, 'lbfs/ft/ft']),
    examples: 'kN s/m/m, N s/m/m or lbf s/ft/ft',
  },
  perSecond: { sizes: sizes([1, '/s']), examples: '/s' },
  perLength: { sizes: quotients(sizes([1, '']), LENGTHS), examples: '/m, /cm or /ft' },
  force: {
    sizes: sizes([1, 'kn'], [1e-3, 'n'], [1e3, 'mn'], [POUND, 'lbf'], [1000 * POUND, 'kip']),
    examples: 'kN, N, MN, lbf or kip',
  },
  forcePerWidth: {
    sizes: sizes(
      [1, 'kn/m'],
      [1e-3, 'n/m'],
      [1e3, 'mn/m'],
      [POUND / FOOT, 'lbf/ft'],
      [(1000 * POUND) / FOOT, 'kip/ft'],
    ),
    examples: 'kN/m, N/m, MN/m, lbf/ft or kip/ft',
  },
  moment: {
    sizes: sizes([1, 'knm'], [POUND * FOOT, 'lbfft'], [1000 * POUND * FOOT, 'kipft']),
    examples: 'kN m, lbf ft or kip ft',
  },
  momentPerWidth: {
    sizes: sizes([1, 'knm/m'], [POUND, 'lbfft/ft'], [1000 * POUND, 'kipft/ft']),
    examples: 'kN m/m, lbf ft/ft or kip ft/ft',
  },
  pressurePerDepth: { sizes: sizes([1, 'kpa/m'], [POUND / FOOT ** 3, 'psf/ft']), examples: 'kPa/m or psf/ft' },
  linearResistance: { sizes: quotients(sizes([1, 's']), LENGTHS), examples: 's/m, s/cm or s/ft' },
  quadraticResistance: {
    sizes: sizes([1, 's2/m2'], [1e4, 's2/cm2'], [FOOT ** -2, 's2/ft2']),
    examples: 's²/m², s²/cm² or s²/ft²',
  },
};

const plainName = (unit: string): string => unit.normalize('NFKC').toLowerCase().replace(/[\s^]/g, '');

const isFixed = (dimension: Dimension): dimension is Fixed => dimension in FIXED_UNITS;

/** The unit in which a field of this dimension is shown. */
export function unitOf(dimension: Dimension, units: Units): string {
  if (isFixed(dimension)) return FIXED_UNITS[dimension][Number(units.system === 'us')];
  const labels = unitLabels(units, 'axisymmetric');
  const flows = { flow: labels.discharge, flowPerWidth: `${labels.discharge}/${labels.length}` };
  return { ...labels, ...flows, angle: '°', percent: '%', number: '' }[dimension];
}

/** The size of that unit in m, s, kg and kN. */
export const unitSize = (dimension: Dimension, units: Units): number =>
  UNITS[dimension].sizes.get(plainName(unitOf(dimension, units))) ?? NaN;

/** Forces and moments are per unit width in a plane section, and totals around an axis. */
export function driveDimension(
  { axis, control }: Pick<Drive, 'axis' | 'control'>,
  geometry: DeformationAnalysis['geometry'],
): Dimension {
  if (control === 'displacement') return axis === 'rotation' ? 'angle' : 'length';
  const total = axis === 'rotation' ? 'moment' : 'force';
  return geometry === 'plane' ? `${total}PerWidth` : total;
}

export const weightDimension = (geometry: DeformationAnalysis['geometry']): Dimension =>
  driveDimension({ axis: 'y', control: 'force' }, geometry);

/** That of one anchor or nail, or of a unit width of geotextile. */
export const capacityDimension = ({ type }: Pick<Reinforcement, 'type'>): Dimension =>
  type === 'geotextile' ? 'forcePerWidth' : 'force';

/** Of a boundary's `value`. */
export const valueDimension = ({ type }: Pick<Boundary, 'type'>): Dimension =>
  type === 'flux' || type === 'rainfall' ? 'velocity' : 'length';

export const pumpingDimension = (geometry: SeepageAnalysis['geometry']): Dimension =>
  geometry === 'axisymmetric' ? 'flow' : 'flowPerWidth';

/** Removes the round-off of a conversion, and nothing else: 10.000000000000002 is 10, but 32.808398950131235 stays. */
export function tidy(value: number): number {
  const rounded = toDigits(value, 12);
  return Math.abs(rounded - value) <= 8 * Number.EPSILON * Math.abs(value) ? rounded : value;
}

/** Digits with a decimal point or comma, and perhaps with separators of thousands. */
function readDigits(digits: string): { plain: string } | { error: string } {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    return {
      error: `${digits} could be ${digits.replace(',', '.')} or ${digits.replace(',', '')}; type one of those.`,
    };
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return { plain: digits.replace(',', '.') };
  const grouped = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  if (grouped) return { plain: `${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}` };
  return { error: `${digits} is not a number.` };
}

const LONGEST_TEXT = 100;
const QUANTITY = /^([+-]?)\s*([\d.,](?:[\d., ]*[\d.,])?)(?:e([+-]?\d+)|\s*[x×*]\s*10\^([+-]?\d+))?\s*(.*)$/i;

/** Reads `1e-6`, `1,5` or `0.5 m/d` as a number in the project's units. */
export function readQuantity(text: string, dimension: Dimension, units: Units): Reading {
  const match = text.length <= LONGEST_TEXT && QUANTITY.exec(text.replace(/[−–]/g, '-').replace(/\s+/g, ' ').trim());
  if (!match) return { error: 'Type a number, such as 2.5 or 1e-6.' };
  const [, sign, digits, exponent, power, unit] = match;
  const mantissa = readDigits(digits);
  if ('error' in mantissa) return mantissa;
  const own = unitSize(dimension, units);
  const size = unit ? UNITS[dimension].sizes.get(plainName(unit)) : own;
  if (size === undefined) return { error: `"${unit}" is not a unit of this field; use ${UNITS[dimension].examples}.` };
  const typed = Number(`${sign}${mantissa.plain}e${exponent ?? power ?? 0}`);
  const value = size === own ? typed : tidy((typed * size) / own);
  if (!Number.isFinite(value) || (value === 0 && Number(mantissa.plain) !== 0))
    return { error: 'That number is out of range.' };
  return { value: value || 0 };
}
