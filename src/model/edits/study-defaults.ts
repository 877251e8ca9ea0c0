// What a study starts with: plausible ranges and spreads, for the user to replace with the site's.
import { extent } from 'd3-array';
import { toDigits } from '../numbers';
import { analysisOf, asStability } from '../objects';
import { InputError } from '../problem';
import type { Project } from '../project';
import { tidy, unitSize, type Dimension } from '../quantity';
import { applyValues } from '../studies/apply';
import type { InputInfo } from '../studies/inputs';
import type { Distribution, Steps, StudyOutput } from '../studies/schema';

/** The step from a value of zero, in m, kPa and so on. */
const FROM_ZERO: Partial<Record<Dimension, number>> = { pressure: 5, angle: 5, forcePerWidth: 50, number: 0.1 };
/** Coefficients of variation. */
const SCATTER: Partial<Record<Dimension, number>> = { unitWeight: 0.05, angle: 0.1 };
const USUAL_SCATTER = 0.25;

/** A level or a coordinate has a datum, so a share of it means nothing. */
const isPlace = ({ input: { key }, dimension }: InputInfo): boolean =>
  dimension === 'length' && /^(top|bottom|left|right|points|value)|waterTable|waterLevel|datum/.test(key);

function stepOf(project: Project, info: InputInfo): number {
  const { value, dimension } = info;
  if (isPlace(info) || (value === 0 && dimension === 'length')) {
    const points = [...project.regions.flatMap(({ outline }) => outline), ...project.walls.flatMap(({ path }) => path)];
    const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
    return toDigits((top - bottom || 10) / 20, 1);
  }
  if (value === 0) return toDigits((FROM_ZERO[dimension] ?? 1) / (unitSize(dimension, project.units) || 1), 1);
  return toDigits(Math.abs(value) * (SCATTER[dimension] ?? USUAL_SCATTER), 1);
}

function isAllowed(project: Project, { input }: InputInfo, value: number): boolean {
  try {
    return !!applyValues(project, [{ input }], [value]);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** About the value as drawn. An end that the input may not take is that value itself. */
export function usualRange(project: Project, info: InputInfo): [low: number, high: number] {
  const { value, isConductivity } = info;
  const step = stepOf(project, info);
  const [low, high] = (isConductivity ? [value / 10, value * 10] : [value - step, value + step]).map(tidy);
  return [isAllowed(project, info, low) ? low : value, isAllowed(project, info, high) ? high : value];
}

export function usualSteps(project: Project, info: InputInfo): Steps {
  const [from, to] = usualRange(project, info);
  return { from, to, count: 5, ...(info.isConductivity && { log: true }) };
}

export function usualDistribution(project: Project, info: InputInfo, type?: Distribution['type']): Distribution {
  const { value: mean, dimension, isConductivity } = info;
  type ??=
    isPlace(info) || mean < 0 ? 'normal' : mean === 0 ? 'uniform' : dimension in SCATTER ? 'normal' : 'lognormal';
  if (type !== 'uniform')
    return { type, mean, sd: isConductivity && type === 'lognormal' ? mean : stepOf(project, info) };
  const [min, max] = usualRange(project, info);
  return { type, min, max };
}

/** A factor of safety or of load fails below one. */
export function withUsualLimit(project: Project, output: StudyOutput): StudyOutput {
  const isSeismic = asStability(analysisOf(project, output.analysis))?.find === 'seismic-coefficient';
  return /factor$|^bishop$|^spencer$/.test(output.quantity) && !isSeismic
    ? { ...output, failsBelow: 1 }
    : { ...output };
}
