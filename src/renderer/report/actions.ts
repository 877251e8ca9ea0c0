import { deleteFigures, missingFigures } from '../../model/edits/figure-objects';
import { duplicateIn, freeId } from '../../model/edits/names';
import { FIELDS } from '../../model/field-schemas';
import type { Figure } from '../../model/figure-schema';
import { useMessagesStore } from '../files/messages';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { usePublishingStore } from './publishing';
import { useReportStore } from './store';

/** Tells the user where there is not. */
function hasRoomFor(more: Figure[]): boolean {
  const issue = FIELDS.project.figures.safeParse([...useReportStore().figures, ...more]).error?.issues[0];
  const isFull = issue?.code === 'too_big' && issue.path.length === 0;
  const reason = isFull ? `A project may have ${issue.maximum} figures; delete some first.` : issue?.message;
  useMessagesStore().notify('No figure was added', reason ? [reason] : []);
  return !issue;
}

/** Returns their names, which may have gained a count. */
function append(label: string, added: Figure[]): string[] {
  const ids: string[] = [];
  if (!hasRoomFor(added)) return ids;
  useProjectStore().edit(label, (draft) => {
    const figures = (draft.figures ??= []);
    for (const figure of added) {
      ids.push(freeId(figures, figure.id));
      figures.push({ ...figure, id: ids.at(-1)! });
    }
  });
  return ids;
}

export function addFigure(figure: Figure): void {
  const [id] = append('add figure', [figure]);
  if (id) usePublishingStore().note = `Added “${id}” to the report as figure ${useReportStore().figures.length}.`;
}

export const missingUsual = (): Figure[] => missingFigures(useProjectStore().committed, useReportStore().usual);

export function addUsualFigures(): void {
  const ids = append('add the usual figures', missingUsual());
  useAppStore().stage = 'report';
  useReportStore().select(ids.slice(0, 1));
}

export function duplicateFigures(ids: string[]): void {
  const report = useReportStore();
  if (!hasRoomFor(report.figures.filter(({ id }) => ids.includes(id)))) return;
  let copies: string[] = [];
  report.edit('duplicate figure', (draft) => (copies = ids.map((id) => duplicateIn(draft.figures ?? [], id))));
  report.select(copies);
}

export const removeFigures = (ids: string[]): void =>
  useReportStore().edit('delete figure', (draft) => deleteFigures(draft, ids));
