// Least squares for θ = θs S + θr (1 - S). The water contents enter linearly, so only the shape of S is searched for.
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import type { Point } from '../project';

export type Values = Record<string, number>;

/** A positive parameter of S, and the range in which it is sought. */
export interface Shape {
  key: string;
  range: [number, number];
  /** How many values to try at first. */
  trials: number;
}

export interface Search {
  points: Point[];
  shapes: Shape[];
  saturation(values: Values): (s: number) => number;
}

export interface Candidate {
  /** Of the shapes, and `thetaS` and `thetaR`. */
  values: Values;
  /** The sum of squared misfits. */
  cost: number;
}

/** So many trials are refined, each at its own suction: Brooks and Corey's corner has a minimum between each two points. */
const STARTS = 6;

const cheapestFirst = (a: { cost: number }, b: { cost: number }): number => a.cost - b.cost;
const fraction = (value: number): number => Math.min(1, Math.max(0, value || 0));

/** The best θs and θr from 0 to 1 lie inside that square or on one of its sides. */
function withContents({ points, saturation }: Search, values: Values): Candidate & { misfits: number[] } {
  const curve = saturation(values);
  const wet = points.map(([s]) => curve(s));
  let [ww, wd, dd, wy, dy] = [0, 0, 0, 0, 0];
  wet.forEach((w, i) => {
    const [d, y] = [1 - w, points[i][1]];
    [ww, wd, dd, wy, dy] = [ww + w * w, wd + w * d, dd + d * d, wy + w * y, dy + d * y];
  });
  const givenResidual = (thetaR: number): Point => [values.thetaS ?? fraction((wy - wd * thetaR) / ww), thetaR];
  const givenSaturated = (thetaS: number): Point => [thetaS, values.thetaR ?? fraction((dy - wd * thetaS) / dd)];
  const inside = fraction((ww * dy - wd * wy) / (ww * dd - wd * wd));
  const pairs =
    'thetaR' in values
      ? [givenResidual(values.thetaR)]
      : 'thetaS' in values
        ? [givenSaturated(values.thetaS)]
        : [...[inside, 0, 1].map(givenResidual), ...[0, 1].map(givenSaturated)];
  const excess = ([s, r]: Point): number => s * s * ww + 2 * s * r * wd + r * r * dd - 2 * (s * wy + r * dy);
  const [thetaS, thetaR] = pairs.reduce((best, pair) => (excess(pair) < excess(best) ? pair : best));
  const misfits = wet.map((w, i) => thetaR + (thetaS - thetaR) * w - points[i][1]);
  return { values: { ...values, thetaS, thetaR }, misfits, cost: misfits.reduce((sum, e) => sum + e * e, 0) };
}

/** The best fit with some values held. */
export function search(problem: Search, held: Values): Candidate {
  const free = problem.shapes.filter(({ key }) => !(key in held));
  // A logistic map onto the logarithm of each range leaves the search without bounds.
  const at = (place: number[]): ReturnType<typeof withContents> => {
    const values = { ...held };
    free.forEach(
      ({ key, range: [low, high] }, i) => (values[key] = low * (high / low) ** (1 / (1 + Math.exp(-place[i])))),
    );
    return withContents(problem, values);
  };
  if (free.length === 0) return at([]);

  const spread = (count: number): number[] =>
    Array.from({ length: count }, (_, i) => Math.log((i + 0.5) / (count - i - 0.5)));
  const grid = free.reduce<number[][]>(
    (places, { trials }) => places.flatMap((place) => spread(trials).map((next) => [...place, next])),
    [[]],
  );
  const data = { x: problem.points.map((_, i) => i), y: problem.points.map(() => 0) };
  const misfitAt = (place: number[]): ((i: number) => number) => {
    const { misfits } = at(place);
    return (i) => misfits[i];
  };
  const refine = (initialValues: number[], damping: number): number[] =>
    levenbergMarquardt(data, misfitAt, {
      initialValues,
      damping,
      gradientDifference: 1e-6,
      errorTolerance: 0,
      maxIterations: 30,
    }).parameterValues;
  const ranked = (places: number[][]): number[][] =>
    places
      .map((place) => ({ place, cost: at(place).cost }))
      .sort(cheapestFirst)
      .map(({ place }) => place);

  const starts = ranked(grid)
    .filter(([first], i, all) => all.findIndex(([other]) => other === first) === i)
    .slice(0, STARTS);
  const [best] = ranked(starts.map((start) => refine(start, 1e-2)));
  return at(refine(best, 1));
}
