import { duplicateIn } from '../../model/edits/names';
import { addStudy, adoptFit, adoptScenario, deleteStudies } from '../../model/edits/study-objects';
import { InputError } from '../../model/problem';
import type { Project } from '../../model/project';
import { applyValues } from '../../model/studies/apply';
import { STUDY_LIMITS, type Study, type StudyOf } from '../../model/studies/schema';
import { useMessagesStore } from '../files/messages';
import { usePublishingStore } from '../report/publishing';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useStudiesStore } from './store';

const select = (ids: string[]): void => useProjectStore().selectAll(ids.map((id) => ({ kind: 'study', id })));

export const hasRoomFor = (count: number): boolean =>
  (useProjectStore().committed.studies?.length ?? 0) + count <= STUDY_LIMITS.studies;

export function newStudy(type: Study['type']): void {
  const model = useProjectStore();
  let id = '';
  model.edit('add study', (draft) => (id = addStudy(draft, model.committed, type, model.analysisId)));
  useAppStore().stage = 'studies';
  select([id]);
}

export function duplicateStudies(ids: string[]): void {
  if (!hasRoomFor(ids.length)) return;
  let copies = ids;
  useProjectStore().edit('duplicate study', (draft) => (copies = ids.map((id) => duplicateIn(draft.studies!, id))));
  select(copies);
}

export const removeStudies = (ids: string[]): void =>
  useProjectStore().edit('delete study', (draft) => deleteStudies(draft, ids));

/** One edit of the chosen study, which the caller knows to be of that type. */
export function editStudy<Type extends Study['type'] = Study['type']>(
  label: string,
  recipe: (study: StudyOf<Type>, draft: Project) => void,
): void {
  const id = useStudiesStore().chosen?.id;
  useProjectStore().edit(label, (draft) => {
    const study = draft.studies?.find((each) => each.id === id);
    if (study) recipe(study as StudyOf<Type>, draft);
  });
}

/** Values that would spoil the project are refused, and nothing changes. */
function adopting(label: string, study: Study, values: (number | null)[], edit: () => void): void {
  let faults: string[] = [];
  try {
    applyValues(useProjectStore().committed, study.variables, values);
    edit();
    usePublishingStore().note = `Applied ${label} to the project.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults = error.problems.map(({ message }) => message);
  }
  useMessagesStore().notify('Nothing was applied', faults);
}

export function applyScenario(study: StudyOf<'scenarios'>, index: number): void {
  const [{ committed }, { id, values }] = [useProjectStore(), study.scenarios[index]];
  adopting(`“${id}”`, study, values, () =>
    editStudy<'scenarios'>('apply scenario', (own, draft) => adoptScenario(draft, committed, own, index)),
  );
}

export function canApplyFit(): boolean {
  const { record, outOfDate, state } = useStudiesStore();
  return record?.result?.type === 'calibration' && !!record.result.fit && !outOfDate && state !== 'running';
}

export async function applyFit(): Promise<void> {
  const { record, chosen } = useStudiesStore();
  if (!chosen || record?.result?.type !== 'calibration' || !record.result.fit) return;
  const { fit, warnings, status } = record.result;
  if (status !== 'converged' || fit.parameters.some((each) => !each.isIdentifiable || each.isAtBound)) {
    const choices = { apply: 'Apply them anyway', keep: 'Leave the project as it is' };
    const answer = await useMessagesStore().ask({
      title: 'Some of these values are in doubt',
      lines: warnings,
      choices,
    });
    if (answer !== 'apply') return;
  }
  const [{ committed }, values] = [useProjectStore(), fit.parameters.map(({ value }) => value)];
  adopting('the fitted values', chosen, values, () =>
    editStudy('apply fitted values', (own, draft) => adoptFit(draft, committed, own, values)),
  );
}
