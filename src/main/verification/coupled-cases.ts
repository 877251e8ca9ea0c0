import type { FlowSummary } from '../../model/flow/result';
import type { Result } from '../../model/result';
import { type Check as AnyCheck, comparisons, of } from './check';
import { history, meanOver, valueAt } from './histories';

type Check = AnyCheck<FlowSummary>;
type Measure = Check['measure'];
const { between, near, within } = comparisons<FlowSummary>();

const CLOSED = 'Closed form';
const LIU = 'Measured: Liu et al. 1999';
const ANTOCI = 'Measured: Antoci et al. 2007';
const COMPUTED = 'Published computations, as collected in FSPC';
const LARESE = 'A calibration of one friction angle on the measurements of Larese et al. 2012';

const final =
  (gauge: string): Measure =>
  ({ summary }) =>
    summary.gauges[gauge].final;

const meanOf =
  (id: string, from: number, to: number): Measure =>
  (result) =>
    meanOver(history(result, id), from, to);

/** In kPa, between two gauges that are named by their heights. */
const pressureLost =
  (low: number, high: number): Measure =>
  (result, all) =>
    meanOf(`gauge:${low}`, 0.1, 0.5)(result, all) -
    meanOf(`gauge:${high}`, 0.1, 0.5)(result, all) -
    9.81 * (high - low);

/** The value farthest in one direction, and its time. */
function extreme(result: Result, id: string, sign = 1): { value: number; time: number } {
  const { times, values } = history(result, id);
  const top = values.reduce((best, value, i) => (sign * value > sign * values[best] ? i : best), 0);
  return { value: values[top], time: times[top] };
}

/** Downwards, as the mean over a height. */
const dischargeBetween =
  (bottom: number, top: number): Measure =>
  ({ frames: [{ mesh, fields }] }) => {
    const { points, triangles } = mesh;
    let [flux, area, least, most] = [0, 0, Infinity, -Infinity];
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = Array.from(triangles.subarray(i, i + 3), (node) => 2 * node);
      if (points[a + 1] < bottom || points[a + 1] > top) continue;
      const own =
        (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
        (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
      flux -= (own * (fields[1].values[a + 1] + fields[1].values[b + 1] + fields[1].values[c + 1])) / 3;
      [area, least, most] = [area + own, Math.min(least, points[a]), Math.max(most, points[a])];
    }
    return (flux / area) * (most - least);
  };

const LIU_PLACES = [0.1, 0.2, 0.35, 0.4, 0.45, 0.5, 0.55, 0.7, 0.8];
const LIU_LEVELS: [number, number[]][] = [
  [0.4, [0.186, 0.192, 0.182, 0.142, 0.099, 0.072, 0.051, 0.024, 0.024]],
  [0.8, [0.17, 0.166, 0.173, 0.149, 0.129, 0.105, 0.084, 0.032, 0.03]],
  [1.2, [0.155, 0.166, 0.164, 0.152, 0.133, 0.116, 0.093, 0.038, 0.041]],
  [1.6, [0.15, 0.151, 0.142, 0.138, 0.126, 0.108, 0.089, 0.058, 0.051]],
  [2.2, [0.139, 0.136, 0.138, 0.131, 0.118, 0.106, 0.092, 0.065, 0.063]],
];

function levelMisfit(result: Result, time: number, levels: number[]): number {
  const misfits = LIU_PLACES.map((x, i) => valueAt(history(result, `gauge:${x}`), time) - levels[i]);
  return Math.hypot(...misfits) / Math.sqrt(misfits.length);
}

const failureLength: Measure = ({ summary }) => summary.fills?.dam.failureLength ?? NaN;

export const COUPLED_CASES: Record<string, Check[]> = {
  'ergun-permeameter': [0.01, 0.1, 1].flatMap((head) =>
    of(`${head} m`, [within(0.005, 'pressure lost', pressureLost(0.05, 1.2), 9.81 * head, 'Closed form: Ergun')]),
  ),
  'forchheimer-series': [
    within(0.005, 'pressure lost over 0.4 m of the fine stone', pressureLost(0.15, 0.55), 0.8 * 1.466, CLOSED),
    within(0.005, 'pressure lost over 0.4 m of the coarse stone', pressureLost(0.65, 1.05), 0.8 * 0.8488, CLOSED),
  ],
  'forchheimer-dupuit': [
    within(0.05, 'level 1 m upstream', meanOf('gauge:1 m', 25, 30), 0.285, 'Closed form: Dupuit'),
    within(0.05, 'level 2 m upstream', meanOf('gauge:2 m', 25, 30), 0.337, 'Closed form: Dupuit'),
  ],
  'liu-lin-porous': LIU_LEVELS.map(([time, levels]) =>
    near(
      time < 0.5 ? 0.015 : 0.01,
      `RMS misfit of the levels at ${time} s`,
      (result) => levelMisfit(result, time, levels),
      0,
      LIU,
    ),
  ),
  'bingham-channel': [
    within(0.02, 'speed of the plug', final('plug'), 0.09, CLOSED),
    within(0.02, 'discharge', dischargeBetween(0.75, 1.25), 0.0072, CLOSED),
  ],
  'frictional-layer': [
    ...of('35 degrees', [within(0.03, 'surface speed', final('surface'), 0.1471, CLOSED)]),
    ...of('25 degrees', [near(0.001, 'surface speed', final('surface'), 0, CLOSED)]),
  ],
  'layered-poiseuille': [
    within(0.01, 'speed at the interface', final('quarter'), 9.375e-4, CLOSED),
    within(0.01, 'speed in the middle', final('middle'), 4.0625e-3, CLOSED),
    within(0.01, 'discharge', dischargeBetween(12, 18), 1.77083e-3, CLOSED),
  ],
  'plate-under-water': [
    within(0.05, 'deflection', meanOf('gauge:middle', 0.5, 1), 7.11e-5, 'Closed form: a Timoshenko beam'),
  ],
  'cantilever-dynamic': [
    within(0.02, 'peak rise', (result) => extreme(result, 'gauge:corner:y').value, 6.88, 'Computed: Franci'),
    within(
      0.02,
      'its time, in ms',
      (result) => 1000 * extreme(result, 'gauge:corner:y').time,
      4.55,
      'Computed: Franci',
    ),
  ],
  'elastic-obstacle': [
    between([0.041, 0.051], 'peak deflection', (result) => extreme(result, 'gauge:corner:x').value, COMPUTED),
    between([0.22, 0.26], 'its time', (result) => extreme(result, 'gauge:corner:x').time, COMPUTED),
  ],
  'elastic-container': [
    within(0.1, 'first dip', (result) => extreme(result, 'gauge:bottom:y', -1).value, -0.945, COMPUTED),
    within(0.1, 'mean from 6 to 10 s', meanOf('gauge:bottom:y', 6, 10), -0.33, COMPUTED),
    near(0.015, 'drift of the volume', ({ summary }) => summary.volume.drift, 0, 'Franci’s bound'),
  ],
  'antoci-gate': [
    within(0.15, 'peak horizontal displacement', (result) => extreme(result, 'gauge:foot:x').value, 0.0464, ANTOCI),
    within(0.15, 'peak vertical displacement', (result) => extreme(result, 'gauge:foot:y').value, 0.0171, ANTOCI),
  ],
  'rockfill-failure-length': Object.entries({ 25.46: 0, 51.75: 0.71, 69.07: 1.08, 90.68: 1.56 }).flatMap(
    ([flow, length]) => of(`${flow} l/s`, [near(length && 0.15, 'failure length', failureLength, length, LARESE)]),
  ),
};
