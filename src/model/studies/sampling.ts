import jStat from 'jstat';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { clamp } from '../numbers';
import type { Distribution } from './schema';
import { rounded } from './variables';

/** Keeps a draw off the ends, where a normal variable is infinite. */
const EDGE = 1e-12;

function normalQuantile(p: number, mean: number, sd: number, min: number, max: number): number {
  const [from, to] = [min, max].map((end) =>
    Number.isFinite(end) ? jStat.normal.cdf(end, mean, sd) : Number(end > 0),
  );
  return jStat.normal.inv(clamp(from + p * (to - from), EDGE, 1 - EDGE), mean, sd);
}

/** The value that a share `p` of the distribution lies below. */
export function quantile(distribution: Distribution, p: number): number {
  if (distribution.type === 'uniform') return distribution.min + p * (distribution.max - distribution.min);
  const { type, mean, sd, min = -Infinity, max = Infinity } = distribution;
  const within = (value: number): number => clamp(value, min, max);
  if (type === 'normal') return within(normalQuantile(p, mean, sd, min, max));
  // ln X has the variance ln(1 + (sd/mean)²), and the mean ln(mean) less half of that.
  const variance = Math.log1p((sd / mean) ** 2);
  const [least, most] = [min, max].map((end) => Math.log(Math.max(end, 0)));
  return within(Math.exp(normalQuantile(p, Math.log(mean) - variance / 2, Math.sqrt(variance), least, most)));
}

/** A row for each sample. Every variable has one value in each of `count` strata of equal probability. */
export function latinHypercube(distributions: Distribution[], count: number, seed: number): number[][] {
  const random = mersenne(seed | 0);
  const columns = distributions.map((distribution) => {
    const strata = Array.from({ length: count }, (_, i) => i);
    for (let i = count - 1; i > 0; i--) {
      const other = uniformInt(random, 0, i);
      [strata[i], strata[other]] = [strata[other], strata[i]];
    }
    return strata.map((stratum) => rounded(quantile(distribution, (stratum + uniformFloat64(random)) / count)));
  });
  return Array.from({ length: count }, (_, row) => columns.map((column) => column[row]));
}
