// The tables of a stability summary.
import { numberText, resolvedText, shortText } from '../number-text';
import { count, figure, percent, solvedIn, type Figure, type ReportGroup, type ReportRow } from '../report';
import {
  boundName,
  boundTexts,
  collapseLoads,
  factorName,
  METHOD_KEYS,
  METHODS,
  SIDES,
  sliceText,
  stateText,
  type Bounds,
} from './answers';
import type { ReinforcementSummary, SlipCircle, StabilityState, StabilitySummary } from './result';
import type { StabilityAnalysis } from './schema';
import { statusText } from '../headline';
import type { UnitLabels } from '../units';

export const SLICES_NOTE =
  'Bishop and Spencer are the least factors on circles, and are not bounds. They can lie above the bracket where the ground fails along another shape.';

const LIMITS: Record<ReinforcementSummary['limit'], string> = {
  tension: 'tension',
  'pull-out': 'pull-out',
  none: 'nothing',
};

const words = (label: string, text: string): Figure => ({ label, value: text, unit: '', text });
const absent = (label: string): Figure => ({ label, value: NaN, unit: '', text: 'None' });

function boundRows(summary: StabilitySummary, bounds: Bounds, unit = ''): Figure[] {
  const texts = boundTexts(bounds);
  return SIDES.map((side) => {
    const [label, value] = [boundName(summary, side), bounds[side]];
    return value === null ? { ...absent(label), unit } : figure(label, value, unit, texts[side]);
  });
}

/** (upper - lower)/(upper + lower), which the tolerance limits. */
export const gapOf = ({ lower, upper }: Bounds): number =>
  lower === null || upper === null ? NaN : (upper - lower) / Math.abs(upper + lower);

function bracketRows(summary: StabilitySummary, state: StabilityState): Figure[] {
  const { outcome, factor } = state;
  if (outcome !== 'bracketed') return [words('The ground', stateText(state))];
  const gap = gapOf(factor);
  return [
    ...boundRows(summary, factor),
    ...(factor.value === null ? [] : [figure('Midway', factor.value, '')]),
    ...(Number.isFinite(gap) ? [percent('Gap each way', gap)] : []),
  ];
}

function sliceRows({ slices }: StabilityState): Figure[] {
  if (!slices) return [];
  return METHOD_KEYS.map((key) => {
    const factor = slices[key];
    return factor === null ? absent(METHODS[key]) : figure(METHODS[key], factor, '', sliceText(factor));
  });
}

/** Coordinates get fixed decimals, since significant digits would be spent on the datum. */
function circleDetails({ centre, radius, depth }: SlipCircle, unit: string): Figure[] {
  const lengths = { 'Centre x': centre[0], 'Centre y': centre[1], Radius: radius, Depth: depth };
  return Object.entries(lengths).map(([label, value]) =>
    figure(label, value, unit, resolvedText(value, Math.min(0.01, radius / 1000))),
  );
}

function slicesGroup(state: StabilityState, { length }: UnitLabels): ReportGroup {
  const { circles = {}, inclination, tried = 0 } = state.slices ?? {};
  const rows = sliceRows(state).map((row, i): ReportRow => {
    const circle = circles[METHOD_KEYS[i]];
    const lean =
      METHOD_KEYS[i] === 'spencer' && inclination !== undefined
        ? [figure('Side forces at', inclination, '°', resolvedText(inclination, 0.1))]
        : [];
    return { ...row, details: circle && [...circleDetails(circle, length), ...lean] };
  });
  return { title: 'Slices', note: `${tried.toLocaleString('en-US')} circles`, rows };
}

/** The ground under one state of its water. */
export function stateGroups(
  summary: StabilitySummary,
  state: StabilityState & { time?: number },
  analysis: StabilityAnalysis,
  labels: UnitLabels,
): ReportGroup[] {
  const note = state.time === undefined ? undefined : `at ${shortText(state.time)} ${labels.time}`;
  const loads = collapseLoads(state, analysis, labels).flatMap((load) =>
    boundRows(summary, load, load.unit).map((row) => ({
      ...row,
      object: load.id,
      label: `${load.label}, ${row.label.toLowerCase()}`,
    })),
  );
  const bars = Object.entries(state.reinforcement).map(([id, { force, limit }]) => ({
    ...figure(id, force, labels.force, numberText(force, 3)),
    details: [words('Limited by', LIMITS[limit])],
  }));
  return [
    { title: factorName(summary), note, rows: bracketRows(summary, state) },
    { title: 'Loads at collapse', note: summary.isFactored ? 'design values' : undefined, rows: loads },
    slicesGroup(state, labels),
    { title: 'Reinforcement', note: 'forces at collapse', rows: bars },
  ].filter(({ rows }) => rows.length > 0);
}

/** What sets a step apart, if anything does. */
export function stepRemark(summary: StabilitySummary, index: number): string {
  const step = summary.steps?.[index];
  return [
    step?.time === summary.time && 'Critical',
    step && step.outcome !== 'bracketed' && `The ground ${stateText(step)}`,
    step?.isSkinSlide && 'Skin slide',
    step && step.status !== 'converged' && statusText(step.status),
  ]
    .filter(Boolean)
    .join('. ');
}

/** Each step is an object, named by its time. */
export function stepsGroup(summary: StabilitySummary, { time: unit }: UnitLabels): ReportGroup {
  const rows = (summary.steps ?? []).flatMap((step, index) =>
    [...boundRows(summary, step.factor), ...sliceRows(step), words('Remark', stepRemark(summary, index))].map(
      (row) => ({ ...row, object: `${shortText(step.time)} ${unit}` }),
    ),
  );
  return { title: `${factorName(summary)} against time`, rows };
}

export function solutionGroups(summary: StabilitySummary): ReportGroup[] {
  const { residuals, mesh, factor } = summary;
  const misfit = (label: string, value: number): Figure[] =>
    Number.isFinite(value) ? [figure(label, value, '', numberText(value, 2))] : [];
  // A bound that was not found was not rechecked.
  const rechecked = [
    ...(factor.lower === null ? [] : [misfit('Equilibrium', residuals.equilibrium), misfit('Yield', residuals.yield)]),
    ...(factor.upper === null ? [] : [misfit('Flow rule', residuals.flowRule)]),
  ];
  return [
    { title: 'Recheck', note: 'worst relative misfits', rows: rechecked.flat() },
    { title: 'Solution', rows: [count('Nodes', mesh.nodes), count('Elements', mesh.elements), ...solvedIn(summary)] },
  ].filter(({ rows }) => rows.length > 0);
}

/** Everything in a stability summary but its warnings. */
export const stabilityReport = (
  summary: StabilitySummary,
  analysis: StabilityAnalysis,
  labels: UnitLabels,
): ReportGroup[] => [
  ...stateGroups(summary, summary, analysis, labels),
  ...(summary.steps ? [stepsGroup(summary, labels)] : []),
  ...solutionGroups(summary),
];
