import type { FlowSummary } from '../../model/flow/result';
import type { Result } from '../../model/result';
import { type Check as AnyCheck, comparisons, of } from './check';
import { type History, history, meanOver, valueAt } from './histories';

type Check = AnyCheck<FlowSummary>;
const { near, within } = comparisons<FlowSummary>();
/** Pairs of dimensionless time and length, one after the other. */
type Curve = number[];

const G = 9.81;
const HYDROSTATICS = 'Closed form: hydrostatics';
const POTENTIAL_FLOW = 'Closed form: potential flow';

/** The time and value of the extreme between each two zero crossings, by a parabola through three samples. */
function extremes({ times, values }: History): { time: number; value: number }[] {
  const found = [];
  for (let i = 1, top = -1; i < times.length; i++) {
    const hasCrossed = values[i] * values[i - 1] < 0;
    if (top > 0 && top < times.length - 1 && (hasCrossed || i === times.length - 1)) {
      const [before, at, after] = values.subarray(top - 1);
      const offset = (before - after) / (2 * (before - 2 * at + after));
      found.push({
        time: times[top] + offset * (times[top + 1] - times[top]),
        value: at - ((before - after) * offset) / 4,
      });
    }
    if (hasCrossed || (top > 0 && Math.abs(values[i]) > Math.abs(values[top]))) top = i;
  }
  return found;
}

/** The worst over the run. Water that has splashed out of the section counts as lost. */
const waterKept = (share: number): Check =>
  near(
    share,
    'water lost or gained',
    (result) => {
      const { spilt, initial } = result.summary.volume;
      return (
        history(result, 'volume:drift').values.reduce((worst, drift) => Math.max(worst, Math.abs(drift) / 100), 0) +
        spilt / initial
      );
    },
    0,
    'Conservation of mass',
  );

/** The worst relative error of a surge's front, with the best single delay of the release up to `slack`. */
function surgeFront(
  name: string,
  width: number,
  curve: Curve,
  tolerance: number,
  slack: number,
  source: string,
): Check {
  function measure(result: Result): number {
    const front = history(result, 'reach:right');
    const worst = (delay: number): number =>
      Math.max(
        ...curve.flatMap((time, i) =>
          i % 2
            ? []
            : [Math.abs(valueAt(front, (time - delay) / Math.sqrt((2 * G) / width)) / width / curve[i + 1] - 1)],
        ),
      );
    return Math.min(...Array.from({ length: 31 }, (_, i) => worst((slack * i) / 30)));
  }
  return near(tolerance, name, measure, 0, source);
}

function sloshing(): Check[] {
  const tilts = (result: Result): ReturnType<typeof extremes> => {
    const [left, right] = ['left', 'right'].map((side) => history(result, `gauge:${side}`));
    return extremes({ times: left.times, values: left.values.map((level, i) => (level - right.values[i]) / 2) });
  };
  const period = (2 * Math.PI) / Math.sqrt(G * Math.PI * Math.tanh(Math.PI / 2));
  return [
    within(0.01, 'period', (result) => (tilts(result)[5]?.time ?? NaN) / 3, period, POTENTIAL_FLOW),
    near(
      0.02,
      'amplitude lost in a cycle',
      (result) => 1 - ((tilts(result)[5]?.value ?? NaN) / 0.005) ** (1 / 3),
      0,
      POTENTIAL_FLOW,
    ),
  ];
}

function draft(result: Result): number {
  const level = [0.2, 0.6, 1.4, 1.8].reduce(
    (sum, x) => sum + meanOver(history(result, `gauge:x = ${x}`), 2, 12) / 4,
    0,
  );
  return level - (0.5 + meanOver(history(result, 'motion:box:y'), 2, 12));
}

function lobovsky(): Check[] {
  const source = 'Measured: Lobovský et al. 2014';
  const [timeScale, pressureScale] = [Math.sqrt(0.3 / G), 0.997 * G * 0.3];
  const gauge = (result: Result, height: number, isAveraged: boolean): History => {
    const { times, values } = history(result, `gauge:${height} mm`, isAveraged);
    return { times: times.map((time) => time / timeScale), values: values.map((pressure) => pressure / pressureScale) };
  };
  const arrival = ({ times, values }: History): number => times[values.findIndex((pressure) => pressure > 0.05)];
  const firstPeak = ({ times, values }: History): number => Math.max(...values.filter((_, i) => times[i] < 4));
  return [
    ...[
      [3, 2.43, 0.56, 0.54],
      [30, 2.52, 0.58, 0.59],
      [80, 2.73, 0.57, 0.46],
    ].flatMap(([height, rise, early, late]) => [
      within(0.08, `arrival at ${height} mm`, (result) => arrival(gauge(result, height, false)), rise, source),
      within(
        0.15,
        `pressure at ${height} mm, T = 4.4`,
        (result) => valueAt(gauge(result, height, true), 4.4),
        early,
        source,
      ),
      within(
        0.15,
        `pressure at ${height} mm, T = 5.4`,
        (result) => valueAt(gauge(result, height, true), 5.4),
        late,
        source,
      ),
    ]),
    within(0.3, 'first peak at 30 mm', (result) => firstPeak(gauge(result, 30, true)), 1.52, source),
    waterKept(0.02),
  ];
}

function cylinderEntry(density: number, curve: Curve): Check[] {
  const depth = (time: number) => (result: Result) =>
    -valueAt(history(result, 'motion:cylinder:y'), time * Math.sqrt(0.11 / G)) / 0.11;
  const source = 'Boundary elements: Sun et al. 2018';
  const depths = curve.flatMap((time, i) =>
    i % 2 ? [] : [within(0.1, `depth at T = ${time}`, depth(time), curve[i + 1], source)],
  );
  return of(`density ${density}`, [...depths, waterKept(0.02)]);
}

function heaveDecay(): Check[] {
  const [radius, lift] = [0.0762, 0.00762];
  const source = "Closed form: Ursell's linear theory";
  const turn = (result: Result, i: number): { time: number; value: number } => {
    const { times, values } = history(result, 'motion:cylinder:y');
    return extremes({ times, values: values.map((y) => 1 + y / lift) })[i] ?? { time: NaN, value: NaN };
  };
  return [
    [3.72, -0.641],
    [7.22, 0.305],
    [10.59, -0.214],
    [14.03, 0.117],
  ].flatMap(([time, height], i) => [
    within(0.04, `time of extreme ${i + 1}`, (result) => turn(result, i).time * Math.sqrt(G / radius), time, source),
    near(0.06, `height of extreme ${i + 1}`, (result) => turn(result, i).value, height, source),
  ]);
}

function fastestSpeed({ frames }: Result): number {
  const values = frames[0].fields.find(({ name }) => name === 'velocity')?.values ?? new Float64Array([NaN, NaN]);
  return values.reduce((most, u, i) => (i % 2 ? most : Math.max(most, Math.hypot(u, values[i + 1]))), 0);
}

const HEEL = Math.PI / 18;
const RITTER = "Closed form: Ritter's shallow-water solution";
const CELERITY = Math.sqrt(G * 0.1);

/** The checks of each project in resources/verification, by its file name. Forces are in kN. */
export const FLOW_CASES: Record<string, Check[]> = {
  'hydrostatic-tank': [
    within(0.001, 'pressure on the base', ({ summary }) => summary.gauges.base.final, 4.905, HYDROSTATICS),
    within(0.001, 'thrust on a wall', ({ summary }) => summary.loads.right.x.final, 1.22625, HYDROSTATICS),
    near(0.001, 'greatest speed', fastestSpeed, 0, HYDROSTATICS),
    waterKept(0.0005),
  ],
  'sloshing-linear': sloshing(),
  'archimedes-draft': [
    within(0.02, 'mean draft', draft, 0.1, HYDROSTATICS),
    within(0.02, 'mean buoyancy', (result) => meanOver(history(result, 'load:box:y'), 2, 12), 0.3924, HYDROSTATICS),
  ],
  'roll-righting': [
    ...of('held', [
      within(
        0.02,
        'righting moment',
        ({ summary }) => -summary.loads.box.moment.final,
        0.3924 * Math.sin(HEEL) * (1 / 12 + Math.tan(HEEL) ** 2 / 15),
        HYDROSTATICS,
      ),
    ]),
    ...of('freed', [
      near(1, 'mean heel', (result) => 10 + meanOver(history(result, 'motion:box:rotation'), 3, 8), 0, HYDROSTATICS),
    ]),
  ],
  'roll-unstable-square': [
    [100, 0],
    [230, 19.5],
    [500, 45],
  ].flatMap(([density, heel]) =>
    of(`density ${density}`, [
      near(
        2,
        'final heel',
        (result) => Math.abs(2 + meanOver(history(result, 'motion:log:rotation'), 10, 16)),
        heel,
        HYDROSTATICS,
      ),
    ]),
  ),
  'added-mass-cylinder': [10, 500, 2000].flatMap((density) =>
    of(`density ${density}`, [
      within(
        0.02,
        'first acceleration',
        ({ summary }) => summary.bodies.cylinder.velocity[1] / summary.time,
        (G * (1000 - density)) / (density + (1000 * 26) / 24),
        POTENTIAL_FLOW,
      ),
    ]),
  ),
  'ritter-dam-break': [
    ...[-0.5, 0, 0.5, 1].map((x) =>
      near(
        0.004,
        `depth at x = ${x}`,
        (result) => valueAt(history(result, `gauge:x = ${x}`), 1),
        (2 * CELERITY - x) ** 2 / (9 * G),
        RITTER,
      ),
    ),
    near(
      0.5,
      'tip, as a share of 2ct',
      (result) => valueAt(history(result, 'reach:right'), 1) / (2 * CELERITY),
      0.5,
      RITTER,
    ),
    waterKept(0.02),
  ],
  'martin-moyce': [
    surgeFront(
      'worst error of the front',
      0.05715,
      [
        0.832, 1.217, 1.219, 1.474, 1.997, 2.292, 2.547, 2.995, 3.345, 4.134, 4.034, 4.944, 4.418, 5.881, 5.091, 6.98,
        5.685, 7.945, 6.306, 8.966, 6.822, 9.986, 7.439, 10.963, 8.031, 11.977, 8.633, 13.005, 9.237, 13.97,
      ],
      0.1,
      0.3,
      'Measured: Martin and Moyce 1952',
    ),
    waterKept(0.02),
  ],
  'koshizuka-oka': [
    surgeFront(
      'worst error of the front, on the test',
      0.146,
      [0.381, 1.111, 0.769, 1.252, 1.153, 1.505, 1.537, 1.892, 1.935, 2.241, 2.323, 2.615, 2.719, 3.003, 3.096, 3.624],
      0.1,
      0.3,
      'Measured: Koshizuka and Oka 1996',
    ),
    surgeFront(
      'worst error of the front, on their computation',
      0.146,
      [0.416, 1.091, 0.778, 1.351, 1.226, 1.771, 1.536, 2.1, 2.043, 2.707, 2.451, 3.251, 2.943, 3.997],
      0.07,
      0,
      'Computed: Koshizuka and Oka 1996',
    ),
    waterKept(0.02),
  ],
  'lobovsky-wall-pressure': lobovsky(),
  'wedge-entry': [
    ...[4.82, 4.1, 3.16, 2.56, 2.33, 2.1, 1.86, 1.78].map((speed, i) =>
      near(
        0.3,
        `speed at ${5 * (i + 1)} ms`,
        (result) => -valueAt(history(result, 'velocity:wedge:y'), 0.005 * (i + 1)),
        speed,
        'Measured: Yettou et al. 2006',
      ),
    ),
    waterKept(0.02),
  ],
  'cylinder-entry': [
    ...cylinderEntry(500, [0.25, 0.43, 0.5, 0.76, 0.75, 1.05, 1, 1.28, 1.2, 1.42]),
    ...cylinderEntry(1000, [0.25, 0.55, 0.5, 0.98, 0.75, 1.38, 1, 1.75, 1.2, 2.01, 1.5, 2.35]),
  ],
  'ito-heave-decay': heaveDecay(),
};
