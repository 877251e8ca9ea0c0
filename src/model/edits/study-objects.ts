// Making and changing studies, and adopting what they found.
import { PLACEHOLDER } from '../material-schema';
import { toDigits } from '../numbers';
import { freshId, seepagesOf } from '../objects';
import type { Project } from '../project';
import { setVariables } from '../studies/apply';
import { findInput, type InputInfo } from '../studies/inputs';
import { listOutputs } from '../studies/outputs';
import {
  study as studySchema,
  STUDY_LIMITS,
  STUDY_NAMES,
  type Study,
  type StudyOf,
  type Variable,
} from '../studies/schema';
import { stopCiting } from './materials';
import { copyOf } from './names';
import { usualDistribution, usualRange, usualSteps, withUsualLimit } from './study-defaults';

/** The source of measurements that are typed in. */
export const MEASURED = 'Measured';

export const mostVariables = ({ type }: Study): number =>
  type === 'sweep' ? 3 : type === 'calibration' ? 10 : STUDY_LIMITS.variables;

/** It watches the headline of the chosen analysis. `project` is the draft as it was. */
export function addStudy(draft: Project, project: Project, type: Study['type'], analysisId: string): string {
  const id = freshId(draft.studies ?? [], STUDY_NAMES[type]);
  const study = studySchema.parse({ id, type });
  const first = listOutputs(project).find(({ output }) => output.analysis === analysisId);
  const seepages = seepagesOf(project);
  const fitted = seepages.find((each) => each.id === analysisId) ?? seepages.at(0);
  if (study.type !== 'calibration') study.outputs = first ? [withUsualLimit(project, first.output)] : [];
  else if (fitted) study.analysis = fitted.id;
  if (study.type === 'scenarios') addScenario(study);
  (draft.studies ??= []).push(study);
  return id;
}

export function deleteStudies(draft: Project, ids: string[]): void {
  draft.studies = draft.studies?.filter(({ id }) => !ids.includes(id));
  if (!draft.studies?.length) delete draft.studies;
}

export function addScenario(study: StudyOf<'scenarios'>): void {
  study.scenarios.push({ id: freshId(study.scenarios, 'Scenario'), values: study.variables.map(() => null) });
}

/** At `index` it replaces a variable, whose values start afresh. */
export function putVariable(study: Study, project: Project, info: InputInfo, index = study.variables.length): void {
  const { name, with: others, link } = study.variables.at(index) ?? {};
  const variable: Variable = copyOf({ name, input: info.input, with: others, link });
  const [low, high] = usualRange(project, info);
  if (study.type === 'sweep') study.variables[index] = { ...variable, values: usualSteps(project, info) };
  else if (study.type === 'sensitivity') study.variables[index] = { ...variable, low, high };
  else if (study.type === 'monte-carlo')
    study.variables[index] = { ...variable, distribution: usualDistribution(project, info) };
  else study.variables[index] = variable;
  if (study.type === 'scenarios') for (const scenario of study.scenarios) setScenarioValue(scenario, index, null);
}

export function setScenarioValue(
  { values }: StudyOf<'scenarios'>['scenarios'][number],
  index: number,
  value: number | null,
): void {
  while (values.length < index) values.push(null);
  values[index] = value;
}

export function removeVariable(study: Study, index: number): void {
  study.variables.splice(index, 1);
  if (study.type === 'scenarios') for (const { values } of study.scenarios) values.splice(index, 1);
}

/** A conductivity that a study gave is no longer a placeholder's or a preset's. */
function adopt(draft: Project, project: Project, study: Study, values: (number | null)[], source?: string): void {
  setVariables(draft, project, study.variables, values);
  draft.materials.forEach((material, i) => {
    if (material.hydraulic?.k === project.materials[i].hydraulic?.k) return;
    stopCiting(material, 'k');
    if (material.source === PLACEHOLDER) delete material.source;
    if (source) material.source ??= source;
  });
}

/** Other scenarios that left an input as drawn are given its old value, so that they still mean what they did. */
export function adoptScenario(draft: Project, project: Project, study: StudyOf<'scenarios'>, index: number): void {
  const { values } = study.scenarios[index];
  adopt(draft, project, study, values);
  study.variables.forEach(({ input }, k) => {
    const drawn = findInput(project, input)?.value ?? null;
    if ((values[k] ?? drawn) === drawn) return;
    for (const other of study.scenarios) setScenarioValue(other, k, other.values[k] ?? drawn);
  });
}

/** No measurement fixes a conductivity to more than four digits. */
export const adoptFit = (draft: Project, project: Project, study: Study, values: number[]): void =>
  adopt(
    draft,
    project,
    study,
    values.map((value) => toDigits(value, 4)),
    `Calibrated in "${study.id}"`,
  );

/** The measured head at a probe in a steady analysis, or without a probe its discharge. */
export const measurementIndex = (
  { references = [] }: Project,
  analysis: string,
  source: string,
  probe?: string,
): number =>
  references.findIndex(
    (each) =>
      each.source === source &&
      (each.analysis ?? analysis) === analysis &&
      each.quantity === (probe === undefined ? 'discharge' : 'head') &&
      each.probe === probe &&
      each.time === undefined,
  );

export function setMeasurement(draft: Project, analysis: string, source: string, probe?: string, value?: number): void {
  const index = measurementIndex(draft, analysis, source, probe);
  const references = draft.references ?? [];
  const what = probe === undefined ? ({ quantity: 'discharge' } as const) : ({ quantity: 'head', probe } as const);
  if (index < 0 && value !== undefined) draft.references = [...references, { source, analysis, ...what, value }];
  else if (value !== undefined) references[index].value = value;
  else if (index >= 0) references.splice(index, 1);
  if (draft.references?.length === 0) delete draft.references;
}
