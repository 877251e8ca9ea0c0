// Levenberg and Marquardt's search within limits, for a model that is dear to run and a little noisy.
import { levenbergMarquardt } from 'ml-levenberg-marquardt';

/** The scaled misfits at each point, or null where there are none. Points that can run side by side come together. */
export type Misfits = (points: number[][]) => (number[] | null)[];

export interface Search {
  point: number[];
  misfits: number[];
  /** At the point: a column for each parameter. */
  slopes: number[][];
  isConverged: boolean;
}

/** Of central differences. It is wide, because every run has its own mesh and so its own error. */
export const DIFFERENCE = 0.2;
const LONGEST_STEP = Math.LN10;
const SHORTEST_STEP = 1e-3;
/** In the sum of squares, where 1 is one standard error: the stated one, or the scatter of a poor fit. */
const LEAST_GAIN = 1e-3;
const MOST_STEPS = 30;
const DAMPING = { first: 1e-3, factor: 10, tries: 8 };

export const sumOfSquares = (values: number[]): number => values.reduce((sum, value) => sum + value ** 2, 0);

function slopesAt(misfitsAt: Misfits, point: number[], here: number[]): number[][] | null {
  const around = misfitsAt(
    point.flatMap((value, i) => [point.with(i, value - DIFFERENCE), point.with(i, value + DIFFERENCE)]),
  );
  const columns = point.flatMap((_, i) => {
    const [below, above] = [around[2 * i], around[2 * i + 1]];
    const width = DIFFERENCE * (Number(!!below) + Number(!!above));
    return width ? [here.map((_, k) => ((above ?? here)[k] - (below ?? here)[k]) / width)] : [];
  });
  return columns.length === point.length ? columns : null;
}

type Limits = Record<'least' | 'most', number[]>;

/** Returns the point itself if the step did no good. The library would go on from a worse one, so it takes one step. */
function step(
  misfitsAt: Misfits,
  { point, misfits, slopes }: Omit<Search, 'isConverged'>,
  { least, most }: Limits,
  damping: number,
): number[] {
  const isHeld = slopes.map((column, i) => {
    const uphill = column.reduce((sum, slope, k) => sum + slope * misfits[k], 0);
    return uphill > 0 ? point[i] <= least[i] : point[i] >= most[i];
  });
  // The library wants two measurements or more, so it gets one extra that always fits.
  const x = [...misfits.keys(), misfits.length];
  return levenbergMarquardt(
    { x, y: x.map(() => 0) },
    (trial) => {
      const [found] = misfitsAt([[...trial]]);
      return (k) => (found ? (found[k] ?? 0) : NaN);
    },
    {
      initialValues: point,
      jacobianFunction: () => (k) => slopes.map((column, i) => (isHeld[i] ? 0 : (column[k] ?? 0))),
      minValues: point.map((value, i) => Math.max(least[i], value - LONGEST_STEP)),
      maxValues: point.map((value, i) => Math.min(most[i], value + LONGEST_STEP)),
      damping: damping * Math.max(1e-6, ...slopes.map(sumOfSquares)),
      maxIterations: 1,
      errorTolerance: 0,
    },
  ).parameterValues;
}

/** Null if the model gives no misfits at the start, or on either side of a point. */
export function leastSquares(misfitsAt: Misfits, start: number[], limits: Limits): Search | null {
  let point = start;
  let damping = DAMPING.first;
  let isConverged = false;
  for (let count = 0; ; count++) {
    const [misfits] = misfitsAt([point]);
    const slopes = misfits && slopesAt(misfitsAt, point, misfits);
    if (!slopes) return null;
    const here = { point, misfits, slopes };
    if (isConverged || count === MOST_STEPS) return { ...here, isConverged };

    let move = 0;
    for (let tries = 0; move === 0; tries++) {
      if (tries === DAMPING.tries) return { ...here, isConverged: true };
      point = step(misfitsAt, here, limits, damping);
      move = Math.max(...point.map((value, i) => Math.abs(value - here.point[i])));
      damping *= move ? 1 / DAMPING.factor : DAMPING.factor;
    }
    const left = sumOfSquares(misfitsAt([point])[0] ?? misfits);
    const gain = (sumOfSquares(misfits) - left) / Math.max(1, left / misfits.length);
    // A short step says little while heavy damping is what shortens it.
    isConverged = damping < DAMPING.first / DAMPING.factor ** 1.5 && (move < SHORTEST_STEP || gain < LEAST_GAIN);
    isConverged ||= gain < LEAST_GAIN ** 2;
  }
}
