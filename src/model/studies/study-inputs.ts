import { analysisOf } from '../objects';
import type { Project } from '../project';
import { resultInputs } from '../result-inputs';
import type { Study } from '../study-schema';

/** All that a study's result depends on, as text. While it stays the same, the result is up to date. */
export function studyInputs(project: Project, study: Study): string {
  const isFitted = study.type === 'calibration';
  const read = isFitted
    ? project.analyses.filter(({ type }) => type === 'seepage')
    : study.outputs.flatMap(({ analysis }) => analysisOf(project, analysis) ?? []);
  const models = [...new Set(read)].map((analysis) => resultInputs(project, analysis));
  return JSON.stringify([{ ...study, id: '' }, isFitted && project.references, models]);
}
