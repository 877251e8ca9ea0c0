import { energyGroup, stageNote, stageSheets } from '../../../model/deformation-report';
import type { DeformationSummary } from '../../../model/deformation-result';
import type { DeformationAnalysis } from '../../../model/deformation-schema';
import { count, percent, solvedIn, type ReportGroup } from '../../../model/report';
import type { Series } from '../../../model/result';
import type { UnitLabels } from '../../../model/units';

/** Everything in a deformation's summary but its warnings. Of the stages, only the last starts unfolded. */
export function deformationReport(
  summary: DeformationSummary,
  series: Series[],
  analysis: DeformationAnalysis,
  units: UnitLabels,
): ReportGroup[] {
  const plotted = series.map(({ id }) => id);
  const stages = summary.stages.map((stage, index) => ({
    title: stage.id,
    note: stageNote(summary, stage, units),
    isFolded: index < summary.stages.length - 1,
    rows: stageSheets(summary, stage, analysis, units, plotted).flatMap(({ kind, id, rows }) =>
      rows.map((row) => ({ ...row, object: id && `${kind} ${id}`, time: index + 1 })),
    ),
  }));
  const remeshing = [count('Remeshings', summary.remeshings), percent('Volume drift', summary.drift)];
  const solution = [
    count('Steps', summary.steps),
    count('Nodes', summary.mesh.nodes),
    count('Elements', summary.mesh.elements),
    ...(analysis.kinematics === 'remeshed' ? remeshing : []),
    ...solvedIn(summary),
  ];
  return [...stages, energyGroup(summary, units), { title: 'Solution', rows: solution }].filter(
    ({ rows }) => rows.length > 0,
  );
}
