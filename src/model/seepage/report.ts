// The tables of a seepage summary.
import { boundingBox, diagonal } from '../geometry/plane';
import { inputText, numberText, resolvedText, shortText } from '../number-text';
import { toDigits } from '../numbers';
import type { Point, Project, SeepageAnalysis } from '../project';
import { count, figure, solvedIn, type Figure, type ReportGroup, type ReportRow } from '../report';
import type { Estimate } from '../result';
import { targetOf, tidyVolume } from './answers';
import type { ProbeSummary, SeepageState, SeepageStep, SeepageSummary } from './result';
import { checkGroups } from './safety';
import { unitLabels } from '../units';

/** Lengths are shown to this share of the section's size. */
const RESOLUTION = 2e-4;

const each = <Item>(items: Record<string, Item>, describe: (item: Item) => ReportRow[]): ReportRow[] =>
  Object.entries(items).flatMap(([object, item]) => describe(item).map((row) => ({ ...row, object })));

const given = <Value>(value: Value | undefined, describe: (value: Value) => Figure): Figure[] =>
  value === undefined ? [] : [describe(value)];

const filled = (groups: ReportGroup[]): ReportGroup[] => groups.filter(({ rows }) => rows.length > 0);

/** What has passed by one time of transient flow. */
function volumeGroups(step: SeepageStep, unit: string): ReportGroup[] {
  const volume = (label: string, estimate: Estimate): Figure => {
    const { value, error } = tidyVolume(estimate, step);
    return { ...figure(label, value, unit), error: error || undefined };
  };
  const { inflow, outflow, stored } = step.volumes;
  return [
    {
      title: 'Volumes since the start',
      rows: [volume('Volume in', inflow), volume('Volume out', outflow), volume('Gain in storage', stored)],
    },
    {
      title: 'Boundary volumes',
      note: 'inflow +',
      rows: each(step.boundaries, (one) => [
        ...given(one.volume, (net) => volume('Net volume in', net)),
        ...given(one.runoffVolume, (value) => volume('Volume run off', { value, error: 0 })),
      ]),
    },
  ];
}

const resolutionOf = ({ regions }: Project): number =>
  RESOLUTION * diagonal(boundingBox(regions.flatMap(({ outline }) => outline)));

function safetyGroups(project: Project, analysis: SeepageAnalysis, { checks }: SeepageState): ReportGroup[] {
  const units = unitLabels(project.units, analysis.geometry);
  return checkGroups(checks, units, (at) =>
    at.map((value, k) => figure('xy'[k], value, units.length, resolvedText(value, resolutionOf(project)))),
  );
}

/** Of transient flow, each check where and when it is worst. */
export const worstGroups = (project: Project, analysis: SeepageAnalysis, summary: SeepageSummary): ReportGroup[] =>
  summary.steps
    ? safetyGroups(project, analysis, summary).map((group) => ({ ...group, note: 'least of the run' }))
    : [];

/** Steady flow, or one time of transient flow. A plan has no pressures. */
export function stateGroups(
  project: Project,
  analysis: SeepageAnalysis,
  state: SeepageState | SeepageStep,
): ReportGroup[] {
  const units = unitLabels(project.units, analysis.geometry);
  const isPlan = analysis.geometry === 'plan';
  const resolution = resolutionOf(project);
  const length = (label: string, value: number, step = resolution): Figure =>
    figure(label, value, units.length, resolvedText(value, step));
  const brief = (label: string, value: number, unit = ''): Figure => figure(label, value, unit, numberText(value, 3));
  const place = (prefix: string, at: Point | null): Figure[] =>
    at?.map((value, k) => length(prefix + 'xy'[k], value)) ?? [];
  // Flow below the round-off of the total is none. In transient flow the total may be all outflow.
  const outflows = 'time' in state ? Object.values(state.boundaries).map((one) => -one.flow) : [];
  const roundOff = 1e-12 * Math.max(state.discharge.value, ...outflows);
  const flow = (label: string, value: number): Figure =>
    figure(label, value, units.discharge, numberText(Math.abs(value) < roundOff ? 0 : value));
  // A drawdown is small beside the reach of its section.
  const fine = Math.min(resolution, 0.001);
  const heads = ({ head, pressureHead, porePressure, dry, headError }: ProbeSummary): Figure[] => {
    const step = 'time' in state ? fine : resolution;
    return [
      { ...length('Total head', head, step), ...(headError !== undefined && !dry && { error: headError }) },
      length('Pressure head', pressureHead, step),
      figure('Pore pressure', porePressure, units.pressure),
    ]
      .slice(0, isPlan ? 1 : 3)
      .map((row, k) => (dry ? { ...row, value: 'dry', text: k === 0 ? 'dry' : '–' } : row));
  };
  const { boundaries, probes } = state;

  return filled([
    ...safetyGroups(project, analysis, state),
    ...('time' in state ? volumeGroups(state, units.volume) : []),
    {
      title: 'Boundary flows',
      note: 'inflow +',
      rows: each(boundaries, (one) => [
        flow('Inflow', one.flow),
        ...given(one.runoff, (rate) => flow('Run-off', rate)),
      ]),
    },
    {
      title: 'Water levels',
      rows: each(boundaries, (one) =>
        given(one.level, (y) => ({
          ...length('Water level', y, fine),
          ...(one.levelError ? { error: one.levelError } : {}),
        })),
      ),
    },
    { title: 'Exit points', rows: each(boundaries, ({ exitPoint }) => place('Exit point, ', exitPoint)) },
    {
      title: 'Exit gradients',
      rows: each(boundaries, ({ exitGradient: exit }) => {
        if (!exit) return [];
        const over = figure('averaged over', exit.length, units.length, inputText(toDigits(exit.length, 3)));
        return [{ ...brief('Exit gradient', exit.value), details: [over, ...place('', exit.at)] }];
      }),
    },
    { title: 'Probes', rows: each(probes, heads) },
    {
      title: 'Saturation at probes',
      rows: each(probes, ({ saturation, porePressure }) =>
        saturation === undefined
          ? []
          : [brief('Saturation', saturation), figure('Suction', Math.max(0, -porePressure), units.pressure)],
      ),
    },
    {
      title: 'Flow at probes',
      isFolded: true,
      rows: each(probes, ({ dry, gradient, velocity }) =>
        dry
          ? []
          : [
              ...gradient.map((value, k) => brief(`Gradient ${'xy'[k]}`, value)),
              ...velocity.map((value, k) => brief(`Darcy velocity ${'xy'[k]}`, value, units.velocity)),
            ],
      ),
    },
    {
      title: 'Flow sections',
      note: 'left to right +',
      rows: each(state.flowSections, (section) => [flow('Flow through section', section.flow)]),
    },
    {
      title: 'Uplift',
      rows: each(isPlan ? {} : state.upliftLines, (uplift) => [
        figure('Upward force', uplift.verticalForce, units.force),
        figure('Integral of pressure', uplift.force, units.force),
        figure('Mean pressure', uplift.meanPressure, units.pressure),
        ...place('Centre of pressure, ', uplift.at),
      ]),
    },
  ]);
}

/** How the whole run went. */
export function solutionGroup(summary: SeepageSummary): ReportGroup {
  const { balance, mesh, effort, steps } = summary;
  return {
    title: 'Solution',
    rows: [
      figure(`${steps ? 'Water' : 'Mass'} balance error`, Math.abs(balance), '', numberText(Math.abs(balance), 2)),
      count('Nodes', mesh.nodes),
      count('Elements', mesh.elements),
      ...(effort ? [count('Time steps', effort.timeSteps), count('Iterations', effort.iterations)] : []),
      ...solvedIn(summary),
    ],
  };
}

/** Everything in a summary but its warnings. */
export function seepageReport(project: Project, analysis: SeepageAnalysis, summary: SeepageSummary): ReportGroup[] {
  const units = unitLabels(project.units, analysis.geometry);
  const { steps, discharge, goal } = summary;
  if (steps) {
    const timed = steps.flatMap((step) => {
      const at = figure('Time', step.time, units.time, shortText(step.time));
      return stateGroups(project, analysis, step).map((group) => ({ ...group, at }));
    });
    return [...worstGroups(project, analysis, summary), ...timed, solutionGroup(summary)];
  }
  const { label, unit } = targetOf(analysis, units);
  return filled([
    {
      title: 'Discharge',
      rows: [{ ...figure('Discharge', discharge.value, units.discharge), error: discharge.error }],
    },
    {
      title: 'Goal',
      rows: given(analysis.goal && goal, ({ value, error }) => ({ ...figure(label, value, unit), error })),
    },
    ...stateGroups(project, analysis, summary),
    solutionGroup(summary),
  ]);
}
