import type { DeformationSummary } from '../../model/deformation/result';
import { type Check as AnyCheck, near } from './check';
import { history, valueAt } from './histories';

type Check = AnyCheck<DeformationSummary>;

/** T = cv t / L². */
const TIMES = [0.01, 0.05, 0.1, 0.2, 0.5, 1];

interface Course {
  name: string;
  series: string;
  /** The time for which T is 1, and the value that counts as 1. */
  period: number;
  scale: number;
  /** At the last of TIMES. */
  values: number[];
  peak?: number;
}

function course(tolerance: number, { name, series, period, scale, values, peak }: Course, source: string): Check[] {
  const checks = TIMES.slice(-values.length).map((T, i): Check =>
    near(
      tolerance,
      `${name} at T = ${T}`,
      (result) => valueAt(history(result, series), T * period) / scale,
      values[i],
      source,
    ),
  );
  const greatest: Check['measure'] = (result) => Math.max(...history(result, series).values) / scale;
  return peak === undefined ? checks : [...checks, near(tolerance, `greatest ${name}`, greatest, peak, source)];
}

const TERZAGHI = 'Closed form: Terzaghi';

export const CONSOLIDATION_CASES: Record<string, Check[]> = {
  terzaghi: [
    ...course(
      0.01,
      {
        name: 'degree of consolidation',
        series: 'probe:top:settlement',
        period: 9e9,
        scale: 30,
        values: [0.2523, 0.3568, 0.5041, 0.764, 0.9313],
      },
      TERZAGHI,
    ),
    ...course(
      0.01,
      {
        name: 'p/q at the base',
        series: 'probe:base:excess',
        period: 9e9,
        scale: 1,
        values: [0.9969, 0.9493, 0.7723, 0.3708, 0.108],
      },
      TERZAGHI,
    ),
  ],
  mandel: course(
    0.01,
    {
      name: 'p/p0 at the centre',
      series: 'probe:centre:excess',
      period: 4000,
      scale: 1,
      values: [1.059, 1.1365, 1.1518, 1.0493, 0.7027, 0.3563],
      peak: 1.1556,
    },
    'Closed form: Mandel',
  ),
  cryer: course(
    0.02,
    {
      name: 'p/p0 at the centre',
      series: 'probe:centre:excess',
      period: 10,
      scale: 1,
      values: [1.2455, 1.5573, 1.4755, 0.9972, 0.2723, 0.0312],
      peak: 1.5754,
    },
    'Closed form: Cryer',
  ),
  'de-leeuw': course(
    0.02,
    {
      name: 'p/p0 on the axis',
      series: 'probe:axis:excess',
      period: 10,
      scale: 1,
      values: [1.1177, 1.2612, 1.2213, 0.9153, 0.3325, 0.0611],
      peak: 1.2717,
    },
    'Closed form: De Leeuw',
  ),
  'strip-consolidation': [
    [0.25, 0.373],
    [0.5, 0.581],
    [1, 0.591],
    [2, 0.363],
    [3, 0.265],
  ].map(([depth, ratio]): Check =>
    near(
      0.02,
      `p/q at a depth of ${depth}, T = 0.1`,
      ({ summary }) => summary.stages[0].probes[`${depth} m`].excessPorePressure / 10,
      ratio,
      'Closed form: Fourier series for a strip on a deep layer',
    ),
  ),
};
