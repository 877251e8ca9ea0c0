import { headline } from '../../model/headline';
import type { Project } from '../../model/project';
import { bareText, byObject, type ReportGroup } from '../../model/report';
import { slicesText } from '../../model/stability/answers';
import { solutionGroups, stateGroups, stepsGroup } from '../../model/stability/report';
import type { StabilitySummary } from '../../model/stability/result';
import type { StabilityAnalysis } from '../../model/stability/schema';
import { unitLabels } from '../../model/units';
import { countText, NONE, table, type Column, type SummaryText } from './text-table';

/** A line for each row, with a column for each of their details. */
function groupLines({ title, note, rows }: ReportGroup): string[] {
  const details = [...new Map(rows.flatMap((row) => row.details ?? []).map(({ label, unit }) => [label, unit]))];
  return table(
    [[note ? `${title} (${note})` : title], [''], ...details],
    rows.map((row) => [
      row.object ? `${row.object}: ${row.label}` : row.label,
      row.text,
      ...details.map(([label]) => {
        const detail = row.details?.find((one) => one.label === label);
        return detail ? bareText(detail) : NONE;
      }),
    ]),
  );
}

function stepLines({ rows }: ReportGroup): string[] {
  const { columns, objects } = byObject(rows);
  return table(
    [['Time'], ...columns.map(({ label }): Column => [label])],
    objects.map(({ name, cells }) => [name, ...cells.map((cell) => cell?.text ?? NONE)]),
  );
}

export function stabilityText(project: Project, analysis: StabilityAnalysis, summary: StabilitySummary): SummaryText {
  const labels = unitLabels(project.units);
  const { status, seconds, mesh } = summary;
  const slices = slicesText(summary);
  const recheck = solutionGroups(summary).slice(0, -1);
  return {
    kind: `stability, ${analysis.find.replace('-', ' ')}`,
    lines: [
      headline(summary, labels, analysis),
      ...(slices ? [`By slices on circles: ${slices}`] : []),
      `${status === 'converged' ? 'Converged' : 'Stopped'} after ${seconds.toFixed(2)} s, with ${countText(mesh.elements)} elements`,
      ...stepLines(stepsGroup(summary, labels)),
      ...[...stateGroups(summary, summary, analysis, labels), ...recheck].flatMap(groupLines),
    ],
  };
}
