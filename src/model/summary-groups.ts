import { deformationReport } from './deformation/report';
import { flowReport } from './flow/report';
import type { Analysis, Project } from './project';
import { referenceGroups } from './reference-report';
import type { ReportGroup } from './report';
import type { Result } from './result';
import { seepageReport } from './seepage/report';
import { stabilityReport } from './stability/report';
import { labelsOf } from './units';

function ownGroups(project: Project, analysis: Analysis, { summary, series }: Result): ReportGroup[] {
  const units = labelsOf(project.units, analysis);
  if (analysis.type === 'seepage' && summary.type === 'seepage') return seepageReport(project, analysis, summary);
  if (analysis.type === 'flow' && summary.type === 'flow') return flowReport(summary, series, analysis, units);
  if (analysis.type === 'deformation' && summary.type === 'deformation')
    return deformationReport(summary, series, analysis, units);
  if (analysis.type === 'stability' && summary.type === 'stability') return stabilityReport(summary, analysis, units);
  throw new TypeError(`A ${analysis.type} analysis gave a ${summary.type} summary.`);
}

/** Everything in a result's summary but its status and warnings. `project` and `analysis` are those that gave it. */
export const summaryGroups = (project: Project, analysis: Analysis, result: Result): ReportGroup[] => [
  ...ownGroups(project, analysis, result),
  ...referenceGroups(project, analysis, result.summary),
];
