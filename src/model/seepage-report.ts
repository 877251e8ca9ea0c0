// The tables of a seepage summary.
import { boundingBox, diagonal } from './geometry/plane';
import { inputText, numberText, resolvedText } from './number-text';
import type { Point, Project, SeepageAnalysis } from './project';
import { count, figure, solvedIn, type Figure, type ReportGroup, type ReportRow } from './report';
import type { ProbeSummary, SeepageSummary } from './result';
import { unitLabels } from './units';

/** Lengths are shown to this share of the section's size. */
const RESOLUTION = 2e-4;

const each = <Item>(items: Record<string, Item>, describe: (item: Item) => ReportRow[]): ReportRow[] =>
  Object.entries(items).flatMap(([object, item]) => describe(item).map((row) => ({ ...row, object })));

/** Everything in a summary but its discharge and its warnings. A plan has no pressures. */
export function seepageDetails(project: Project, analysis: SeepageAnalysis, summary: SeepageSummary): ReportGroup[] {
  const units = unitLabels(project.units, analysis.geometry);
  const isPlan = analysis.geometry === 'plan';
  const resolution = RESOLUTION * diagonal(boundingBox(project.regions.flatMap(({ outline }) => outline)));
  const length = (label: string, value: number): Figure =>
    figure(label, value, units.length, resolvedText(value, resolution));
  const brief = (label: string, value: number, unit = ''): Figure => figure(label, value, unit, numberText(value, 3));
  const place = (prefix: string, at: Point | null): Figure[] =>
    at?.map((value, k) => length(prefix + 'xy'[k], value)) ?? [];
  // Flow below the round-off of the total is none.
  const flow = (label: string, value: number): Figure =>
    figure(label, value, units.discharge, numberText(Math.abs(value) < 1e-12 * summary.discharge.value ? 0 : value));
  const heads = ({ head, pressureHead, porePressure, dry }: ProbeSummary): Figure[] =>
    [
      length('Total head', head),
      length('Pressure head', pressureHead),
      figure('Pore pressure', porePressure, units.pressure),
    ]
      .slice(0, isPlan ? 1 : 3)
      .map((row, k) => (dry ? { ...row, value: 'dry', text: k === 0 ? 'dry' : '–' } : row));

  const groups: ReportGroup[] = [
    { title: 'Boundary flows', note: 'inflow +', rows: each(summary.boundaries, (one) => [flow('Inflow', one.flow)]) },
    { title: 'Exit points', rows: each(summary.boundaries, ({ exitPoint }) => place('Exit point, ', exitPoint)) },
    {
      title: 'Exit gradients',
      rows: each(summary.boundaries, ({ exitGradient: exit }) => {
        if (!exit) return [];
        const over = figure('averaged over', exit.length, units.length, inputText(Number(exit.length.toPrecision(3))));
        return [{ ...brief('Exit gradient', exit.value), details: [over, ...place('', exit.at)] }];
      }),
    },
    { title: 'Probes', rows: each(summary.probes, heads) },
    {
      title: 'Flow at probes',
      isFolded: true,
      rows: each(summary.probes, ({ dry, gradient, velocity }) =>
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
      rows: each(summary.flowSections, (section) => [flow('Flow through section', section.flow)]),
    },
    {
      title: 'Uplift',
      rows: each(isPlan ? {} : summary.upliftLines, (uplift) => [
        figure('Upward force', uplift.verticalForce, units.force),
        figure('Integral of pressure', uplift.force, units.force),
        figure('Mean pressure', uplift.meanPressure, units.pressure),
        ...place('Centre of pressure, ', uplift.at),
      ]),
    },
    {
      title: 'Solution',
      rows: [
        figure('Mass balance error', Math.abs(summary.balance), '', numberText(Math.abs(summary.balance), 2)),
        count('Nodes', summary.mesh.nodes),
        count('Elements', summary.mesh.elements),
        ...solvedIn(summary),
      ],
    },
  ];
  return groups.filter(({ rows }) => rows.length > 0);
}

export function seepageReport(project: Project, analysis: SeepageAnalysis, summary: SeepageSummary): ReportGroup[] {
  const { value, error } = summary.discharge;
  const discharge = { ...figure('Discharge', value, unitLabels(project.units, analysis.geometry).discharge), error };
  return [{ title: 'Discharge', rows: [discharge] }, ...seepageDetails(project, analysis, summary)];
}
