// What a stability analysis found, in words. A bound is always rounded outwards, so that its text is a bound too.
import { distance, segmentsOf } from '../geometry/plane';
import { resolvedText, shortText } from '../number-text';
import type { Refinement, Result, Summary } from '../result';
import type { Bracket, StabilityState, StabilityStep, StabilitySummary } from './result';
import type { Footing, StabilityAnalysis, StabilityLoad } from './schema';
import { FACTOR_RANGE, partialFactorsOf } from './settings';
import type { UnitLabels } from '../units';
import { valueAlong } from '../values-along';

export type Bounds = Pick<Bracket, 'lower' | 'upper'>;
export const SIDES = ['lower', 'upper'] as const;
export const METHODS = { bishop: 'Bishop', spencer: 'Spencer' } as const;
export const METHOD_KEYS = ['bishop', 'spencer'] as const;

/** Its parts make a sentence in this order. */
export interface Finding {
  label: string;
  value: string;
  context: string;
}

/** What a number must not be read without. */
export interface Qualifier {
  brief: string;
  text: string;
}

export const asStabilitySummary = (summary?: Summary): StabilitySummary | undefined =>
  summary?.type === 'stability' ? summary : undefined;

/** Three digits, and up to five where the bracket is too narrow to show in fewer. Empty for a missing bound. */
export function boundTexts({ lower, upper }: Bounds): Record<keyof Bounds, string> {
  const power = Math.floor(Math.log10(Math.max(Math.abs(lower ?? 0), Math.abs(upper ?? 0)) || 1));
  const width = lower === null || upper === null ? Infinity : Math.abs(upper - lower);
  const step = 10 ** Math.max(power - 4, Math.min(power - 2, 0, Math.floor(Math.log10(width) + 1e-9)));
  return {
    lower: lower === null ? '' : resolvedText(step * Math.floor(lower / step + 1e-9), step),
    upper: upper === null ? '' : resolvedText(step * Math.ceil(upper / step - 1e-9), step),
  };
}

/** Such as "1.36 to 1.38". */
export function rangeText(bounds: Bounds): string {
  const { lower, upper } = boundTexts(bounds);
  if (lower && upper) return `${lower} to ${upper}`;
  return lower ? `at least ${lower}` : upper ? `at most ${upper}` : 'not found';
}

export const stateText = ({ outcome, factor }: StabilityState): string =>
  outcome === 'bracketed' ? rangeText(factor) : outcome === 'fails' ? 'fails under its fixed loads' : 'cannot fail';

export const sliceText = (factor: number): string => factor.toFixed(factor < 10 ? 3 : 1);

/** Such as "Bishop 1.378, Spencer 1.376". */
export const slicesText = ({ slices }: StabilityState): string =>
  METHOD_KEYS.flatMap((key) => {
    const factor = slices?.[key];
    return typeof factor === 'number' ? `${METHODS[key]} ${sliceText(factor)}` : [];
  }).join(', ');

const FACTOR_NAMES = {
  'safety-factor': ['factor of safety', 'over-design factor'],
  'load-factor': ['load factor', 'over-design factor on the loads'],
  'seismic-coefficient': ['critical seismic coefficient', 'critical seismic coefficient'],
} as const;

const sentence = (...words: (string | false | undefined)[]): string =>
  words
    .filter(Boolean)
    .join(' ')
    .replace(/^./, (letter) => letter.toUpperCase());

/** What was found, as the head of an axis or a column. */
export const factorName = ({ find, isFactored, isEstimate }: StabilitySummary, isLeast = false): string =>
  sentence(isEstimate && 'estimated', isLeast && 'least', FACTOR_NAMES[find][Number(isFactored)]);

export const boundName = ({ isEstimate }: Pick<StabilitySummary, 'isEstimate'>, side: keyof Bounds): string =>
  sentence(side, isEstimate ? 'estimate' : 'bound');

/** The state of the frame at a time. */
export const stepAt = (summary: StabilitySummary, time?: number): StabilityState | StabilityStep =>
  summary.steps?.find((step) => step.time === time) ?? summary;

/** Whether a result is one of many frames in time. Stability in steady water is recorded too, as a single frame. */
export const hasTimes = ({ summary, timeline }: Result): boolean =>
  !!timeline && (summary.type !== 'stability' || !!summary.steps);

export const boundsOf = ({ value, error }: Refinement): Bounds => ({ lower: value - error, upper: value + error });

/** Only the last mesh is solved to the end and rechecked. */
export const isProved = ({ summary, refinements }: Result, index: number): boolean =>
  index === refinements.length - 1 && summary.type === 'stability' && summary.factor.value !== null;

/** Those of one state or, without one, of any. */
export function qualifiersOf(summary: Summary | undefined, state?: StabilityState): Qualifier[] {
  if (summary?.type !== 'stability') return [];
  const { find, isEstimate, isFactored, steps = [] } = summary;
  const isSkin = (state ?? summary).isSkinSlide;
  const isSkinAtTimes = !state && !isSkin && steps.some(({ isSkinSlide }) => isSkinSlide);
  const factored = find === 'seismic-coefficient' ? 'Partial factors are applied' : 'With partial factors, 1 is enough';
  const skin = 'a skin slide in cohesionless soil';
  return [
    isEstimate && { brief: 'Estimate', text: 'An estimate by Davis’s reduction, and not a bound' },
    isFactored && { brief: 'Partial factors', text: factored },
    isSkin && { brief: 'Skin slide', text: `The mechanism is only ${skin}` },
    isSkinAtTimes && { brief: 'Skin slide at times', text: `At other times the mechanism is only ${skin}` },
  ].flatMap((one) => one || []);
}

export const qualifierTexts = (summary: Summary, state?: StabilityState): string[] =>
  qualifiersOf(summary, state).map(({ text }) => text);

/** What a footing or a load that the factor multiplies has reached at collapse. */
export interface CollapseLoad extends Bounds {
  id: string;
  label: string;
  unit: string;
}

function footingLoads({ path, force, moment = 0 }: Footing, labels: UnitLabels): [string, number, string][] {
  const width = segmentsOf(path).reduce((sum, leg) => sum + distance(...leg), 0);
  return [
    ['Collapse load', Math.hypot(...force), labels.force],
    ['Collapse moment', Math.abs(moment), labels.moment],
    ['Load over width', Math.hypot(...force) / width, labels.pressure],
  ];
}

/** A pressure and a force per area point different ways on each leg, so each is given by itself. */
function surfaceLoads({ path, pressure, x, y }: StabilityLoad, labels: UnitLabels): [string, number, string][] {
  const parts = { pressure: [pressure], traction: [x, y] };
  return Object.entries(parts).map(([name, values]) => {
    const sizes = path.map((point) => Math.hypot(...values.map((each) => valueAlong(path, each, point))));
    const peak = Math.max(...sizes);
    const isUniform = peak - Math.min(...sizes) <= 1e-9 * peak;
    return [`${isUniform ? 'Collapse' : 'Peak collapse'} ${name}`, peak, labels.pressure];
  });
}

/** With their partial factors, as the solver applied them. */
export function collapseLoads(state: StabilityState, analysis: StabilityAnalysis, labels: UnitLabels): CollapseLoad[] {
  const { lower, upper } = state.factor;
  if (analysis.find !== 'load-factor' || state.outcome !== 'bracketed' || (lower ?? upper) === null) return [];
  const { permanent, variable } = partialFactorsOf(analysis);
  return [...analysis.footings, ...analysis.loads]
    .filter(({ fixed }) => !fixed)
    .flatMap((action) =>
      ('force' in action ? footingLoads(action, labels) : surfaceLoads(action, labels))
        .filter(([, size]) => size > 0)
        .map(([label, size, unit]) => {
          const applied = size * (action.variable ? variable : permanent);
          return { id: action.id, label, unit, lower: lower && lower * applied, upper: upper && upper * applied };
        }),
    );
}

function bracketFinding(name: string, bounds: Bounds, context: string): Finding {
  const { lower, upper } = boundTexts(bounds);
  if (lower && upper) return { label: `${name} between`, value: `${lower} and ${upper}`, context };
  if (!lower && !upper) return { label: name, value: 'not found', context };
  return { label: `${name} ${lower ? 'at least' : 'at most'}`, value: lower || upper, context };
}

const MOST_LOADS_SAID = 2;

/** The factor, and then the loads that it implies. */
export function stabilityFindings(
  summary: StabilitySummary,
  labels: UnitLabels,
  analysis?: StabilityAnalysis,
): Finding[] {
  const { outcome, find, factor, time, steps, isEstimate } = summary;
  const when = time === undefined ? '' : `at ${shortText(time)} ${labels.time}`;
  if (outcome === 'fails') return [{ label: 'The ground', value: 'fails under its fixed loads', context: when }];
  if (outcome === 'stands') {
    const [name] = FACTOR_NAMES[find];
    const context =
      find === 'safety-factor' ? `with its strength divided by up to ${FACTOR_RANGE.most}` : `at any ${name}`;
    return [{ label: 'The ground', value: 'cannot fail', context: context.replace('critical ', '') }];
  }
  const loads = (analysis ? collapseLoads(summary, analysis, labels) : []).filter(
    ({ id }, i, all) => all[i - 1]?.id !== id,
  );
  return [
    bracketFinding(factorName(summary, !!steps), factor, when),
    ...(loads.length > MOST_LOADS_SAID ? [] : loads).map((load) =>
      bracketFinding(sentence(isEstimate && 'estimated', load.label.toLowerCase(), `of "${load.id}"`), load, load.unit),
    ),
  ];
}

/** What follows the findings: which side is open, and the qualifiers. */
export function stabilityRemarks(summary: StabilitySummary): string[] {
  const missing = SIDES.filter((side) => summary.factor[side] === null);
  const isOneSided = summary.outcome === 'bracketed' && missing.length === 1;
  const open = missing.map(
    (side) =>
      `No ${boundName(summary, side).toLowerCase()} was found, so it may be much ${side === 'lower' ? 'less' : 'more'}`,
  );
  return [...(isOneSided ? open : []), ...qualifierTexts(summary, summary)];
}

export const stabilityAnswer = (summary: StabilitySummary, labels: UnitLabels, analysis?: StabilityAnalysis): string =>
  [
    ...stabilityFindings(summary, labels, analysis).map(({ label, value, context }) => sentence(label, value, context)),
    ...stabilityRemarks(summary),
  ].join('. ');
