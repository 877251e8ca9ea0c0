import type { Result, Summary } from '../../model/result';

/** One number of a result, and what it should be. */
export interface Check<Kind extends Summary = Summary> {
  name: string;
  /** The analysis that it is read from. Default: the project's first. */
  analysis?: string;
  /** `all` are the results of all the case's analyses, in order. */
  measure(result: Result<Kind>, all: Result<Kind>[]): number;
  reference: number;
  /** Absolute. */
  tolerance: number;
  source: string;
}

export interface CheckOutcome extends Omit<Check, 'measure' | 'analysis'> {
  /** NaN where the result does not have it. */
  value: number;
  passed: boolean;
}

export interface CaseOutcome {
  passed: boolean;
  seconds: number;
  /** Why there is no converged result, if there is none. */
  failure?: string;
  checks: CheckOutcome[];
}

export const near = <Kind extends Summary>(
  tolerance: number,
  name: string,
  measure: Check<Kind>['measure'],
  reference: number,
  source: string,
): Check<Kind> => ({ name, measure, reference, tolerance, source });

/** A check whose tolerance is a share of its reference. */
export const within = <Kind extends Summary>(
  share: number,
  name: string,
  measure: Check<Kind>['measure'],
  reference: number,
  source: string,
): Check<Kind> => near(share * Math.abs(reference), name, measure, reference, source);

/** A check that a number lies in a range. */
export const between = <Kind extends Summary>(
  [least, most]: [number, number],
  name: string,
  measure: Check<Kind>['measure'],
  source: string,
): Check<Kind> => near((most - least) / 2, name, measure, (least + most) / 2, source);

interface Comparisons<Kind extends Summary> {
  near: typeof near<Kind>;
  within: typeof within<Kind>;
  between: typeof between<Kind>;
}

/** The three, for measures of one kind of result. */
export const comparisons = <Kind extends Summary>(): Comparisons<Kind> => ({ near, within, between });

/** Checks of one of a case's analyses. */
export const of = <Kind extends Summary>(analysis: string, checks: Check<Kind>[]): Check<Kind>[] =>
  checks.map((check) => ({ ...check, analysis, name: `${analysis}: ${check.name}` }));

/** `results` holds those of all the case's analyses, in order, by id. */
export function judge(checks: Check[], results: Map<string, Result>): CaseOutcome {
  const all = [...results.values()];
  const outcomes = checks.map(({ name, analysis, measure, reference, tolerance, source }) => {
    const value = measure(results.get(analysis ?? '') ?? all[0], all);
    return { name, value, reference, tolerance, source, passed: Math.abs(value - reference) <= tolerance };
  });
  const failure = all.map(({ summary }) => summary.status).find((status) => status !== 'converged');
  const seconds = all.reduce((sum, { summary }) => sum + summary.seconds, 0);
  return {
    passed: !failure && outcomes.every(({ passed }) => passed),
    seconds,
    ...(failure && { failure }),
    checks: outcomes,
  };
}

/** The highest point of the phreatic line on a vertical, at the end or at an earlier output time. */
export function phreaticHeight({ frames: [last] }: Result, x: number, time = last.time): number {
  const lines = last.lines.find(({ name }) => name === (time === last.time ? 'phreatic' : 'pastPhreatic'))?.polylines;
  const heights: number[] = [];
  for (const { points } of lines?.filter(({ value }) => time === last.time || value === time) ?? []) {
    for (let i = 2; i < points.length; i += 2) {
      const t = (x - points[i - 2]) / (points[i] - points[i - 2]);
      if (t >= 0 && t <= 1) heights.push(points[i - 1] + t * (points[i + 1] - points[i - 1]));
    }
  }
  return heights.length ? Math.max(...heights) : NaN;
}

export function highestWetHead({ frames: [{ mesh, fields, dry }] }: Result): number {
  const head = fields.find(({ name }) => name === 'head')?.values ?? [];
  return mesh.triangles.reduce(
    (most, node, i) => (dry?.[Math.floor(i / 3)] ? most : Math.max(most, head[node])),
    -Infinity,
  );
}
