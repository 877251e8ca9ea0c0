import type { Result } from '../../model/result';
import type { SeepageStep, SeepageSummary } from '../../model/seepage/result';
import { between, type Check as AnyCheck, comparisons, phreaticHeight } from './check';

type Check = AnyCheck<SeepageSummary>;
type Seepage = Result<SeepageSummary>;
const { within, near } = comparisons<SeepageSummary>();

const INDEPENDENT = 'Independent finite-volume solution, unpublished';
const PHOON = 'Chen et al. (2019), after Phoon et al.';
const WU = 'Wu (2009)';
const GARDNER = "Closed form: Gardner's steady profile";
const SRIVASTAVA = 'Closed form: Srivastava and Yeh';
const TRACY = 'Closed form: Tracy';
const THEIS = 'Closed form: Theis';
const BOUNDS = "Closed form: bounds from Kirchhoff's potential";
const MONOTONE = 'The maximum principle';

const step = ({ summary }: Seepage, time: number): SeepageStep | undefined =>
  summary.steps?.find((each) => each.time === time);

const balance = near(1e-6, 'water balance', ({ summary }) => summary.balance, 0, 'Conservation of mass');

const pressures = ({ frames }: Seepage): ArrayLike<number> =>
  frames[0].fields.find(({ name }) => name === 'pressureHead')?.values ?? [];

/** The mean level at which the edges of the last frame pass through a pressure head. */
function levelOf(result: Seepage, pressure: number): number {
  const { points, triangles } = result.frames[0].mesh;
  const values = pressures(result);
  const levels = [...triangles].flatMap((a, i) => {
    const b = triangles[i % 3 === 2 ? i - 2 : i + 1];
    const t = (pressure - values[a]) / (values[b] - values[a]);
    return t >= 0 && t <= 1 ? [points[2 * a + 1] + t * (points[2 * b + 1] - points[2 * a + 1])] : [];
  });
  return levels.reduce((sum, level) => sum + level, 0) / levels.length;
}

/** The most by which the pressure head falls up any edge that is steeper than 45°. */
function worstDip(result: Seepage): number {
  const { points, triangles } = result.frames[0].mesh;
  const values = pressures(result);
  return triangles.reduce((worst, a, i) => {
    const b = triangles[i % 3 === 2 ? i - 2 : i + 1];
    const [run, rise] = [0, 1].map((axis) => points[2 * b + axis] - points[2 * a + axis]);
    return Math.abs(rise) > Math.abs(run) ? Math.max(worst, Math.sign(rise) * (values[a] - values[b])) : worst;
  }, 0);
}

const infiltration = (share: number, width: number, reference: number, source: string): Check =>
  within(
    share,
    'infiltration',
    ({ summary }) => (summary.boundaries.top.volume?.value ?? NaN) / width,
    reference,
    source,
  );

function celia(inflow: number, content: number, depth: number, tolerance: number): Check[] {
  const pressure = -Math.sqrt(((content - 0.102) / (0.368 - 0.102)) ** -2 - 1) / 3.55;
  return [
    infiltration(0.01, 0.01, inflow, INDEPENDENT),
    near(tolerance, `depth of θ = ${content}`, (result) => 0.6 - levelOf(result, pressure), depth, INDEPENDENT),
    balance,
  ];
}

/** One check for a table: the entry that is worst for its tolerance stands for all. */
function worstOf(
  name: string,
  source: string,
  entries: { measure: Check['measure']; reference: number; tolerance: number }[],
): Check {
  const measure = (result: Seepage, all: Seepage[]): number =>
    Math.max(...entries.map((each) => Math.abs(each.measure(result, all) - each.reference) / each.tolerance));
  return near(1, `worst of ${entries.length} ${name}, over its tolerance`, measure, 0, source);
}

/** Each row is a time and the pressure heads at the probes. */
const pressureTable = (
  probes: string[],
  rows: number[][],
  tolerance: (time: number) => number,
  source: string,
): Check =>
  worstOf(
    'pressure heads',
    source,
    rows.flatMap(([time, ...references]) =>
      references.map((reference, i) => ({
        measure: (result: Seepage) => step(result, time)?.probes[probes[i]].pressureHead ?? NaN,
        reference,
        tolerance: tolerance(time),
      })),
    ),
  );

const srivastava = (rows: number[][]): Check[] => [
  pressureTable(['1', '1.5', '2', '3'], rows, (time) => (time < 0.5 ? 0.03 : 0.01), SRIVASTAVA),
  balance,
];

/** Each row is a time and the water table at x = 0, 1 and 2. */
const vauclin = (rows: number[][]): Check =>
  worstOf(
    'water tables',
    INDEPENDENT,
    rows.flatMap(([time, ...heights]) =>
      heights.map((reference, x) => ({
        measure: (result: Seepage) => phreaticHeight(result, Math.max(x, 1e-6), time),
        reference,
        tolerance: 0.02,
      })),
    ),
  );

const pressureAt = (probe: string, reference: number, tolerance: number, source: string): Check =>
  near(tolerance, `pressure head at ${probe}`, ({ summary }) => summary.probes[probe].pressureHead, reference, source);

const gardner = (analysis: string, flux: number): Check[] =>
  [0.5, 1, 2, 3].map((z) => {
    const exact = Math.log(flux + (1 - flux) * Math.exp(-2 * z)) / 2;
    const check = pressureAt(String(z), exact, flux < 0 && z === 3 ? 0.02 : 1e-3, GARDNER);
    return { ...check, name: `${analysis}: ${check.name}`, analysis };
  });

const TRACY_PROBES = ['(5, 2.5)', '(5, 5)', '(5, 7.5)', '(5, 9)', '(2.5, 7.5)'];
const dischargeOf = ({ summary }: Seepage): number => summary.discharge.value;
const hourly = (result: Seepage): number => 3600 * dischargeOf(result);
const wellLevel = (result: Seepage, time: number): number => step(result, time)?.boundaries.well.level ?? NaN;

function rippleAt(result: Seepage, time: number): number {
  const probes = step(result, time)?.probes;
  return probes ? probes.left.head - probes.right.head : NaN;
}

export const UNSATURATED_CASES: Record<string, Check[]> = {
  'celia-suction': celia(0.03445, 0.155, 0.437, 0.01),
  'celia-ponded': celia(0.0788, 0.235, 0.307, 0.005),
  'celia-very-dry': celia(0.0798, 0.235, 0.303, 0.005),
  'phoon-column': [pressureAt('0.8', -0.0216, 0.002, PHOON), infiltration(0.01, 0.02, 0.0669, INDEPENDENT), balance],
  'phoon-no-oscillation': ['10000 s', '1000 s', '100 s'].flatMap((analysis) =>
    [
      near(
        1e-6,
        `${analysis}: least pressure head`,
        (result) => Math.min(...Array.from(pressures(result))),
        -8,
        MONOTONE,
      ),
      near(1e-6, `${analysis}: greatest dip on the way up`, worstDip, 0, MONOTONE),
    ].map((check) => ({ ...check, analysis })),
  ),
  'srivastava-yeh-uniform': srivastava([
    [0.1, -0.99973, -1.48997, -1.83337, -1.36071],
    [0.5, -0.88494, -1.14522, -1.22603, -1.17973],
    [1, -0.78762, -1.00845, -1.10889, -1.14918],
    [2, -0.75525, -0.96889, -1.07717, -1.14084],
    [5, -0.75299, -0.96617, -1.075, -1.14026],
  ]),
  'srivastava-yeh-layered': srivastava([
    [0.1, -1, -1.4829, -1.83302, -1.36071],
    [0.5, -0.96461, -0.87091, -1.13598, -1.17476],
    [1, -0.77156, -0.54988, -0.88669, -1.11958],
    [2, -0.45686, -0.3031, -0.68418, -1.0632],
    [5, -0.12854, -0.0877, -0.49859, -0.99802],
  ]),
  'warrick-infiltration': [
    within(0.01, 'water gained', (result) => (step(result, 17.5)?.volumes.stored.value ?? NaN) / 0.04, 0.3624, WU),
    infiltration(0.03, 0.04, 0.3628, WU),
    within(0.03, 'final rate', ({ summary }) => summary.boundaries.top.flow / 0.04, 0.0171, WU),
  ],
  'vauclin-recharge': [
    vauclin([
      [2, 0.79, 0.7, 0.66],
      [3, 0.99, 0.84, 0.72],
      [4, 1.09, 0.93, 0.78],
      [8, 1.22, 1.05, 0.86],
    ]),
    within(0.02, 'final outflow', ({ summary }) => -summary.boundaries.ditch.flow, 0.0658, INDEPENDENT),
    balance,
  ],
  'vauclin-drawdown': [
    vauclin([
      [0.1, 1.39, 1.37, 1.29],
      [0.5, 1.3, 1.26, 1.14],
      [1, 1.2, 1.16, 1.05],
      [5, 0.88, 0.86, 0.82],
    ]),
    balance,
  ],
  'ashby-square': [
    between([0.271, 0.4474], 'discharge within its bounds', dischargeOf, BOUNDS),
    within(0.003, 'discharge', dischargeOf, 0.3573, INDEPENDENT),
    near(0.02, 'exit height', ({ summary }) => summary.boundaries.face.exitPoint?.[1] ?? NaN, 0.405, INDEPENDENT),
    {
      ...within(0.02, 'outflow of the face', ({ summary }) => -(summary.goal?.value ?? NaN), 0.1185, INDEPENDENT),
      analysis: 'face',
    },
  ],
  'ibira-well': [
    between([2.031, 2.157], 'yield per hour within its bounds', hourly, BOUNDS),
    within(0.01, 'yield per hour', hourly, 2.122, INDEPENDENT),
    near(0.3, 'exit height', ({ summary }) => summary.boundaries.well.exitPoint?.[1] ?? NaN, 47.1, INDEPENDENT),
  ],
  'gardner-steady': [...gardner('rain', 0.1), ...gardner('evaporation', -0.002)],
  'tracy-2d-steady': [-5.81561, -3.78768, -1.92434, -0.77925, -3.09644].map((reference, i) =>
    pressureAt(TRACY_PROBES[i], reference, 0.01, TRACY),
  ),
  'tracy-2d-transient': [
    pressureTable(
      TRACY_PROBES,
      [
        [0.25, -9.77264, -7.78792, -3.52262, -1.22362, -4.59358],
        [0.5, -8.20659, -5.45126, -2.49005, -0.93432, -3.6306],
        [1, -6.41724, -4.16308, -2.04584, -0.81227, -3.21152],
      ],
      () => 0.05,
      TRACY,
    ),
    balance,
  ],
  theis: [
    worstOf(
      'drawdowns',
      THEIS,
      Object.entries({
        10: [2.49595, 4.31051, 6.14106],
        30: [0.89715, 2.57783, 4.39416],
        100: [0.01983, 0.83101, 2.49595],
      }).flatMap(([probe, drawdowns]) =>
        drawdowns.map((reference, i) => ({
          measure: (result: Seepage) => 50 - (step(result, 10 ** (3 + i))?.probes[probe].head ?? NaN),
          reference,
          tolerance: Math.max(0.01, 0.01 * reference),
        })),
      ),
    ),
    balance,
  ],
  'well-set-rate': [
    near(0.03, 'final level', (result) => wellLevel(result, 1000), 5, "Closed form: Charny's discharge"),
    within(
      0.02,
      'first rate of fall',
      (result) => (10 - wellLevel(result, 1e-5)) / 1e-5,
      226.49,
      'Closed form: the bore alone',
    ),
    balance,
  ],
  'column-drawdown': [
    [1.086558, 8],
    [2.518335, 6],
    [3.650111, 5],
  ].map(([time, level]) =>
    near(
      0.05,
      `water table at ${time} d`,
      (result) => phreaticHeight(result, 0.25, time),
      level,
      'Closed form: falling head',
    ),
  ),
  'ripple-decay': [
    within(
      0.02,
      'rate of decay',
      (result) => Math.log(rippleAt(result, 0.5) / rippleAt(result, 1.5)),
      0.96044,
      'Closed form: linearised free surface',
    ),
  ],
};
