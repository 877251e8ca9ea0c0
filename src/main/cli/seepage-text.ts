import { headline, numberText } from '../../model/headline';
import { marginText } from '../../model/number-text';
import type { Point, Project, SeepageAnalysis } from '../../model/project';
import { bareText, byObject, type ReportGroup } from '../../model/report';
import { historyGroups } from '../../model/seepage/histories';
import type { SeepageSummary } from '../../model/seepage/result';
import { CHECK_WORDS, factorText, listChecks } from '../../model/seepage/safety';
import { unitLabels, type UnitLabels } from '../../model/units';
import { printable } from './terminal';
import { countText, lengthFormat, NONE, table, type Column, type SummaryText } from './text-table';

/** A plan has no elevations, and so no pressures. */
function tables(
  summary: SeepageSummary,
  labels: UnitLabels,
  length: (value: number) => string,
  isPlan: boolean,
): string[] {
  const point = (at: Point | null | undefined): string => (at ? `(${at.map(length).join(', ')})` : NONE);
  const vector = ([x, y]: Point): string => `(${numberText(x, 3)}, ${numberText(y, 3)})`;
  const boundaries = Object.entries(summary.boundaries);
  const probes = Object.entries(summary.probes);
  const heads: Column[] = [
    ['Probe'],
    ['Total head', labels.length],
    ['Pressure head', labels.length],
    ['Pore pressure', labels.pressure],
  ];
  const headColumns = isPlan ? 2 : heads.length;
  const checks = Object.entries(CHECK_WORDS).map(([wanted, { title, resisting, driving }]) => {
    const unit = wanted === 'exit' ? '' : labels.pressure;
    return table(
      [[title], ['Factor'], [''], [resisting, unit], [driving, unit], ['At', labels.length]],
      listChecks(summary.checks)
        .filter(({ kind }) => kind === wanted)
        .map((check) => [
          check.id,
          factorText(check.factor),
          check.error === undefined ? '' : marginText(check.error),
          numberText(check.resisting, 3),
          numberText(check.driving, 3),
          point(check.at),
        ]),
    );
  });
  return [
    ...checks,
    table(
      [['Boundary'], ['Inflow', labels.discharge], ['Exit point', labels.length]],
      boundaries.map(([id, { flow, exitPoint }]) => [id, numberText(flow), point(exitPoint)]),
    ),
    table(
      [['Boundary'], ['Run-off', labels.discharge]],
      boundaries.flatMap(([id, { runoff }]) => (runoff === undefined ? [] : [[id, numberText(runoff)]])),
    ),
    table(
      [['Boundary'], ['Water level', labels.length]],
      boundaries.flatMap(([id, { level }]) => (level === undefined ? [] : [[id, length(level)]])),
    ),
    table(
      [['Boundary'], ['Exit gradient'], ['Averaged over', labels.length], ['At', labels.length]],
      boundaries.flatMap(([id, { exitGradient: exit }]) =>
        exit ? [[id, numberText(exit.value, 3), length(exit.length), point(exit.at)]] : [],
      ),
    ),
    table(
      heads.slice(0, headColumns),
      probes.map(([id, probe]) =>
        [
          probe.dry ? `${id} (dry)` : id,
          length(probe.head),
          length(probe.pressureHead),
          numberText(probe.porePressure),
        ].slice(0, headColumns),
      ),
    ),
    table(
      [['Probe'], ['Saturation'], ['Suction', labels.pressure]],
      probes.flatMap(([id, { saturation, porePressure }]) =>
        saturation === undefined ? [] : [[id, numberText(saturation, 3), numberText(Math.max(0, -porePressure))]],
      ),
    ),
    table(
      [['Probe'], ['Gradient'], ['Darcy velocity', labels.velocity]],
      probes.filter(([, { dry }]) => !dry).map(([id, probe]) => [id, vector(probe.gradient), vector(probe.velocity)]),
    ),
    table(
      [['Flow section'], ['Flow, left to right', labels.discharge]],
      Object.entries(summary.flowSections).map(([id, { flow }]) => [id, numberText(flow)]),
    ),
    table(
      [
        ['Uplift line'],
        ['Force', labels.force],
        ['Upward', labels.force],
        ['Mean pressure', labels.pressure],
        ['Acts at', labels.length],
      ],
      Object.entries(isPlan ? {} : summary.upliftLines).map(([id, { force, verticalForce, meanPressure, at }]) => [
        id,
        ...[force, verticalForce, meanPressure].map((value) => numberText(value)),
        point(at),
      ]),
    ),
  ].flat();
}

/** A line for each time. A quantity with errors has them in a column beside it. */
function historyTable({ title, note, rows }: ReportGroup, timeUnit: string): string[] {
  const { columns, objects } = byObject(rows);
  const hasErrors = columns.map((_, k) => objects.some(({ cells }) => cells[k]?.error !== undefined));
  const beside = <Cell>(k: number, cell: Cell): Cell[] => (hasErrors[k] ? [cell] : []);
  const lines = table(
    [
      ['Time', timeUnit],
      ...columns.flatMap(({ label, unit }, k): Column[] => [[label, unit], ...beside<Column>(k, [''])]),
    ],
    objects.map(({ name, cells }) => [
      name,
      ...cells.flatMap((cell, k) => [
        cell ? bareText(cell) : NONE,
        ...beside(k, cell?.error === undefined ? '' : marginText(cell.error)),
      ]),
    ]),
  );
  return ['', printable(note ? `${title} (${note})` : title), ...lines.slice(1)];
}

export function seepageText(project: Project, analysis: SeepageAnalysis, summary: SeepageSummary): SummaryText {
  const labels = unitLabels(project.units, analysis.geometry);
  const { status, seconds, mesh, balance, steps, effort } = summary;
  const work = effort ? `, in ${countText(effort.timeSteps)} time step${effort.timeSteps === 1 ? '' : 's'}` : '';
  const length = lengthFormat(project.regions.flatMap(({ outline }) => outline));
  return {
    kind: [
      `${steps ? 'transient' : 'steady'} seepage`,
      analysis.geometry,
      ...(analysis.confined ? ['confined'] : []),
    ].join(', '),
    lines: [
      headline(summary, labels, analysis),
      `${status === 'converged' ? 'Converged' : 'Stopped'} after ${seconds.toFixed(2)} s with ${countText(mesh.nodes)} ` +
        `nodes and ${countText(mesh.elements)} elements${steps ? work : `; mass balance error ${numberText(balance, 2)}`}`,
      ...(steps
        ? historyGroups(project, analysis, steps).flatMap((group) => historyTable(group, labels.time))
        : tables(summary, labels, length, analysis.geometry === 'plan')),
    ],
  };
}
