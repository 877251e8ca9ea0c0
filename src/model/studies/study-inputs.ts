import { analysisOf } from '../objects';
import type { Project } from '../project';
import { resultInputs } from '../result-inputs';
import type { Study, StudyInput } from './schema';
import { findInput } from './inputs';
import { findOutput } from './outputs';
import { variablesOf } from './variables';
import { measurementsOf, outputsOf, watchedAnalyses } from './watched';

/**
 * All that a run of a study depends on besides its values, as text. Runs are filed under it, so they outlive a change
 * of limits, names, steps or distributions.
 */
export function runInputs(project: Project, study: Study): string {
  const analyses = watchedAnalyses(project, study);
  // Linked inputs move from their own values, and those may lie in an analysis that is not watched.
  const place = (input: StudyInput): unknown[] => {
    const { kind, id, analysis, key, points } = input;
    return [kind, id, analysis, key, points, findInput(project, input)?.value];
  };
  const variables = variablesOf(study).map(({ input, with: others = [], link = 'shift' }) => [
    link,
    [input, ...others].map(place),
  ]);
  const outputs = outputsOf(project, study).map((output) => {
    const { analysis, quantity, of, time, failsBelow, failsAbove } = output;
    const isWorst = time === undefined && !!findOutput(project, output)?.times.length;
    const side = isWorst && [failsBelow !== undefined, failsAbove !== undefined];
    return [analyses.findIndex((each) => each === analysisOf(project, analysis)), quantity, of, time, side];
  });
  const models = analyses.map((analysis) => [analysis.id, resultInputs(project, analysis)]);
  return JSON.stringify([variables, outputs, models]);
}

/** All that a study's result depends on, as text. While it stays the same, the result is up to date. */
export const studyInputs = (project: Project, study: Study): string =>
  JSON.stringify([
    { ...study, id: '' },
    study.type === 'calibration' && measurementsOf(project, study),
    runInputs(project, study),
  ]);
