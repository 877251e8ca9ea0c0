import { answerText, deformationAnswers, momentTexts, NO_ESTIMATE } from './deformation/answers';
import type { DeformationSummary } from './deformation/result';
import { flowAnswers } from './flow/answers';
import type { FlowSummary } from './flow/result';
import { toDigits } from './numbers';
import type { Analysis } from './project';
import type { Status, Summary } from './result';
import { seepageAnswer } from './seepage/answers';
import { stabilityAnswer } from './stability/answers';
import type { UnitLabels } from './units';

export { errorText, estimateText, numberText } from './number-text';

const STATUS_TEXT: Record<Status, string> = {
  converged: 'Converged',
  'mesh-limit': 'Short of its tolerance: the mesh limit was reached',
  stalled: 'Short of its tolerance: refinement stopped helping',
  unbounded: 'Not converged: the discharge is unbounded',
  'not-converged': 'Not converged: do not use these numbers',
  collapsed: 'The ground collapsed',
  unstable: 'Stopped early: the run went unstable',
  interrupted: 'Not finished',
};

export const statusText = (status: Status): string => STATUS_TEXT[status];

function flowAnswer(summary: FlowSummary, labels: UnitLabels, analysis?: Analysis): string {
  const { time, duration, volume } = summary;
  const answers = analysis?.type === 'flow' ? flowAnswers(summary, labels, analysis) : [];
  const [reached, whole] = [time, duration].map((seconds) => toDigits(seconds, 4));
  const drift = Math.abs(volume.drift) < 1e-5 ? 'under 0.001' : toDigits(100 * volume.drift, 2);
  const run = `${reached === whole ? '' : `${reached} of `}${whole} s of flow, with a volume drift of ${drift}%`;
  return [...answers.map((answer) => answerText(answer, true)), run].join('. ');
}

function deformationAnswer(summary: DeformationSummary, labels: UnitLabels, analysis?: Analysis): string {
  const answers = deformationAnswers(summary, labels, analysis?.type === 'deformation' ? analysis.bodies : []);
  const isUnestimated = answers.every(({ margin }) => !margin);
  const texts = answers.map((answer) => answerText(answer, isUnestimated));
  return [
    ...texts,
    ...(isUnestimated && summary.stages.length > 0 ? [NO_ESTIMATE] : []),
    ...momentTexts(summary, labels),
  ].join('. ');
}

/** The answer as an engineer would say it. It depends on what its `analysis` drives, or has for a goal. */
export function headline(summary: Summary, labels: UnitLabels, analysis?: Analysis): string {
  const answer =
    summary.type === 'seepage'
      ? seepageAnswer(summary, labels, analysis)
      : summary.type === 'flow'
        ? flowAnswer(summary, labels, analysis)
        : summary.type === 'stability'
          ? stabilityAnswer(summary, labels, analysis?.type === 'stability' ? analysis : undefined)
          : deformationAnswer(summary, labels, analysis);
  // The answer to a collapse opens by saying so.
  return ['converged', 'collapsed'].includes(summary.status) ? answer : `${answer}. ${statusText(summary.status)}`;
}
