// The outputs that the runs of a study read.
import { analysisOf, seepagesOf } from '../objects';
import type { Analysis, Project } from '../project';
import type { Study, StudyOf, StudyOutput } from './schema';

export interface Measurement {
  output: StudyOutput;
  value: number;
}

/** The references that a calibration fits. One with no time is of the last, as it is where it is shown. */
export function measurementsOf(project: Project, study: StudyOf<'calibration'>): Measurement[] {
  const seepages = seepagesOf(project);
  return (project.references ?? []).flatMap(({ source, analysis, quantity, probe, time, value }): Measurement[] => {
    if ((quantity !== 'head' && quantity !== 'discharge') || source !== (study.source ?? source)) return [];
    const id = study.analysis ?? analysis;
    const seepage =
      seepages.find((each) => (id === undefined ? !each.time === (time === undefined) : each.id === id)) ??
      (id === undefined ? seepages[0] : undefined);
    if (!seepage || (analysis ?? seepage.id) !== seepage.id) return [];
    if (time !== undefined && !seepage.time && analysis === undefined) return [];
    const when = seepage.time && { time: time ?? seepage.time.outputs.at(-1) };
    return [{ output: { analysis: seepage.id, quantity, ...(quantity === 'head' && { of: probe }), ...when }, value }];
  });
}

export const outputsOf = (project: Project, study: Study): StudyOutput[] =>
  study.type === 'calibration' ? measurementsOf(project, study).map(({ output }) => output) : study.outputs;

/** Those that exist, each once. */
export const watchedAnalyses = (project: Project, study: Study): Analysis[] => [
  ...new Set(outputsOf(project, study).flatMap(({ analysis }) => analysisOf(project, analysis) ?? [])),
];

export const hasLimit = ({ failsBelow, failsAbove }: Pick<StudyOutput, 'failsBelow' | 'failsAbove'>): boolean =>
  failsBelow !== undefined || failsAbove !== undefined;
