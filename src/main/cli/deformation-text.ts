import { energyGroup, errorNote, SIGNS, stageNote, stageSheets, type Sheet } from '../../model/deformation/report';
import type { DeformationSummary } from '../../model/deformation/result';
import type { DeformationAnalysis } from '../../model/deformation/schema';
import { headline } from '../../model/headline';
import { marginText, numberText } from '../../model/number-text';
import type { Project } from '../../model/project';
import { percentText } from '../../model/report';
import { unitLabels } from '../../model/units';
import { countText, NONE, table, type Column, type SummaryText } from './text-table';

/** A table for each kind of object, with the errors under their numbers. */
function tables(sheets: Sheet[]): string[] {
  return [...new Set(sheets.map(({ kind }) => kind))].flatMap((kind) => {
    const own = sheets.filter((sheet) => sheet.kind === kind && sheet.rows.length > 0);
    return table(
      [[kind], ...(own[0]?.rows ?? []).map(({ label, unit }): Column => [label, unit])],
      own.flatMap(({ id, rows }) => {
        const errors = rows.map(({ error }) => (error === undefined ? '' : marginText(error)));
        return [
          [id, ...rows.map(({ value }) => (Number.isNaN(value) ? NONE : numberText(value)))],
          ...(errors.some(Boolean) ? [['', ...errors]] : []),
        ];
      }),
    );
  });
}

export function deformationText(
  project: Project,
  analysis: DeformationAnalysis,
  summary: DeformationSummary,
): SummaryText {
  const labels = unitLabels(project.units, analysis.geometry);
  const { status, seconds, steps, mesh, stages, remeshings, drift } = summary;
  return {
    kind: `deformation, ${analysis.geometry}, ${analysis.kinematics}`,
    lines: [
      headline(summary, labels, analysis),
      `${status === 'converged' ? 'Finished' : 'Stopped'} after ${seconds.toFixed(2)} s and ${countText(steps)} steps, ` +
        `with ${countText(mesh.nodes)} nodes and ${countText(mesh.elements)} elements`,
      ...stages.flatMap((stage) => [
        '',
        `Stage "${stage.id}" (${stageNote(summary, stage, labels)})`,
        ...tables(stageSheets(summary, stage, analysis, labels)).map((line) => line && `  ${line}`),
      ]),
      ...table(
        [['Energy'], ['']],
        energyGroup(summary, labels).rows.map(({ label, text }) => [label, text]),
      ),
      '',
      ...(analysis.kinematics === 'remeshed'
        ? [`Remeshings: ${countText(remeshings)}, with a volume drift of ${percentText(drift)}.`]
        : []),
      ...SIGNS.split(/(?<=\.) /),
      errorNote(summary),
    ],
  };
}
