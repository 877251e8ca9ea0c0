import { TextError } from '../edits/geometry-text';
import type { Unsaturated } from '../material-schema';
import type { Point } from '../project';
import { soilCurve } from '../soil-curves';
import { search, type Candidate, type Search, type Shape, type Values } from './search';

export const FITTED_MODELS = ['van-genuchten', 'brooks-corey', 'fredlund-xing', 'gardner'] as const;

export type FittedModel = (typeof FITTED_MODELS)[number];
export type FittedCurve = Extract<Unsaturated, { model: FittedModel }> & Contents;

export interface Contents {
  thetaS: number;
  thetaR: number;
}

export interface Fit {
  curve: FittedCurve;
  /** The root mean square misfit of the water content. */
  rms: number;
  /** The keys of the curve that were not fitted. */
  held: string[];
  /** Those that the points cannot fix. */
  loose: string[];
}

/** No water content is taken to be measured better than this, however well a curve passes through the points. */
const LEAST_SCATTER = 0.005;
/** A parameter is loose if it can move this far and the others make up for it, to within two standard errors. */
const LOOSE = { factor: 2, content: 0.05 };

/** The suction at which a soil drains is sought up to a hundred times beyond the points, within what a file may hold. */
function shapesOf(model: FittedModel, suctions: number[]): Shape[] {
  const allowed = (s: number): number => Math.min(1e6, Math.max(1e-4, s));
  const [low, high] = [allowed(Math.min(...suctions) / 100), allowed(Math.max(...suctions) * 100)];
  const scale = (key: string): Shape => ({
    key,
    range: key === 'alpha' ? [1 / high, 1 / low] : [low, high],
    trials: 40,
  });
  const exponent = (key: string, ...range: Point): Shape => ({ key, range, trials: 6 });
  return {
    'van-genuchten': [scale('alpha'), exponent('n', 0.01, 19)],
    'brooks-corey': [scale('airEntry'), exponent('lambda', 0.01, 20)],
    'fredlund-xing': [scale('a'), exponent('n', 0.1, 30), exponent('m', 0.02, 20)],
    gardner: [scale('alpha')],
  }[model];
}

/** Van Genuchten's n is sought as n - 1. */
const curveWith = (model: FittedModel, values: Values): FittedCurve =>
  ({ model, ...values, ...(model === 'van-genuchten' && { n: 1 + values.n }) }) as FittedCurve;

/** Refitting with each parameter moved finds the flat valleys and bounds that a covariance matrix would miss. */
function looseKeys(problem: Search, held: Values, best: Candidate): string[] {
  const free = Object.keys(best.values).filter((key) => !(key in held));
  const variance = Math.max(LEAST_SCATTER ** 2, best.cost / (problem.points.length - free.length));
  return free.filter((key) => {
    const value = best.values[key];
    const moved = key.startsWith('theta')
      ? [value - LOOSE.content, value + LOOSE.content].filter((content) => content >= 0 && content <= 1)
      : [value / LOOSE.factor, value * LOOSE.factor];
    return moved.some((other) => search(problem, { ...held, [key]: other }).cost < best.cost + 4 * variance);
  });
}

/** Fits points of suction head and water content. Throws a TextError if they cannot be fitted. */
export function fitCurve(model: FittedModel, points: Point[], given: Partial<Contents> = {}): Fit {
  // Fredlund and Xing's m already shapes the dry end, and their equation is usually written with no residual.
  const { thetaS, thetaR = model === 'fredlund-xing' ? 0 : undefined } = given;
  const held: Values = { ...(thetaS !== undefined && { thetaS }), ...(thetaR !== undefined && { thetaR }) };
  if (held.thetaR >= held.thetaS) throw new TextError('Hold θr below θs.');
  const suctions = points.map(([s]) => s);
  const drained = suctions.filter((s) => s > 0);
  const shapes = shapesOf(model, drained);
  const unknowns = shapes.length + 2 - Object.keys(held).length;
  if (new Set(suctions).size <= unknowns) {
    throw new TextError(`Fitting ${unknowns} parameters needs points at ${unknowns + 1} or more different suctions.`);
  }
  const problem: Search = { points, shapes, saturation: (values) => soilCurve(curveWith(model, values)).saturation };
  const best = search(problem, held);

  // The misfit is that of the numbers as they are kept.
  const exact = curveWith(model, best.values);
  const kept = (key: string, value: number): number =>
    held[key] ?? Number(key.startsWith('theta') ? value.toFixed(4) : value.toPrecision(4));
  const curve = Object.fromEntries(
    Object.entries(exact).map(([key, value]) => [key, typeof value === 'number' ? kept(key, value) : value]),
  ) as FittedCurve;
  const { saturation } = soilCurve(curve);
  const content = (s: number): number => curve.thetaR + (curve.thetaS - curve.thetaR) * saturation(s);
  if (!(content(Math.min(...suctions)) - content(Math.max(...suctions)) > LEAST_SCATTER)) {
    throw new TextError('No falling curve fits these points. Check that suction comes first, and any value held.');
  }
  return {
    curve,
    rms: Math.hypot(...points.map(([s, measured]) => content(s) - measured)) / Math.sqrt(points.length),
    held: Object.keys(held),
    loose: looseKeys(problem, held, best),
  };
}
