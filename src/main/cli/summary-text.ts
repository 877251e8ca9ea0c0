import { statusText } from '../../model/headline';
import type { Analysis, Project } from '../../model/project';
import { referenceGroups } from '../../model/reference-report';
import type { Summary } from '../../model/result';
import { deformationText } from './deformation-text';
import { flowText } from './flow-text';
import { seepageText } from './seepage-text';
import { stabilityText } from './stability-text';
import { NONE, table, type SummaryText } from './text-table';

function textOf(project: Project, analysis: Analysis, summary: Summary): SummaryText {
  if (analysis.type === 'seepage' && summary.type === 'seepage') return seepageText(project, analysis, summary);
  if (analysis.type === 'flow' && summary.type === 'flow') return flowText(project, analysis, summary);
  if (analysis.type === 'deformation' && summary.type === 'deformation')
    return deformationText(project, analysis, summary);
  if (analysis.type === 'stability' && summary.type === 'stability') return stabilityText(project, analysis, summary);
  throw new TypeError(`A ${analysis.type} analysis gave a ${summary.type} summary.`);
}

/** Everything in a summary, for a person to read. */
export function summaryLines(project: Project, analysis: Analysis, summary: Summary): string[] {
  const { kind, lines } = textOf(project, analysis, summary);
  for (const { title, rows } of referenceGroups(project, analysis, summary)) {
    const cells = rows.map(({ label, text, details = [] }) => [label, text, details[0].text, details[1]?.text ?? NONE]);
    lines.push(...table([[title], ['Phreatic'], ['Reference'], ['Difference']], cells));
  }
  // Again at the end, which is the part that stays on the screen.
  const notes = [...summary.warnings, ...(summary.status === 'converged' ? [] : [`${statusText(summary.status)}.`])];
  if (notes.length > 0) lines.push('', ...notes.map((note) => `Warning: ${note}`));
  return [`Analysis "${analysis.id}" (${kind})`, ...lines.map((line) => line && `  ${line}`)];
}
