import { produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { defaultFigures } from '../../figures/defaults';
import { hasTitleBlock } from '../../model/edits/figure-objects';
import { freeId } from '../../model/edits/names';
import type { Figure } from '../../model/figure-schema';
import type { Project } from '../../model/project';
import { useAppStore } from '../stores/app';
import { useProjectStore, type Recipe } from '../stores/project';
import { useRunsStore } from '../stores/runs';

/** The figures of the report: the project's own or, where it has none, the usual ones. */
export const useReportStore = defineStore('report', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const runs = useRunsStore();

  const usual = computed(() => {
    const found: Figure[] = [];
    for (const analysis of model.committed.analyses) {
      const result = (!runs.isInOtherUnits(analysis.id) && runs.resultFor(analysis.id)) || undefined;
      for (const figure of defaultFigures(model.committed, analysis, result))
        found.push({ ...figure, id: freeId(found, figure.id) });
    }
    return found;
  });
  const showsUsual = computed(() => app.stage === 'report' && !model.committed.figures?.length);
  /** The project as this stage lists it. */
  const project = computed((): Project =>
    showsUsual.value ? { ...model.committed, figures: usual.value } : model.committed,
  );
  const figures = computed(() => project.value.figures ?? []);

  const selected = computed(() =>
    figures.value.find(({ id }) =>
      model.selection.objects.some((object) => object.kind === 'figure' && object.id === id),
    ),
  );
  /** With nothing selected the title block is being edited, so a figure that has one is preferred. */
  const shown = computed(() =>
    app.stage === 'report' ? (selected.value ?? figures.value.find(hasTitleBlock) ?? figures.value.at(0)) : undefined,
  );

  /** Changing one of the usual figures makes them all the project's own. */
  function edit(label: string, recipe: Recipe): void {
    const next = produce(project.value, (draft) => void recipe(draft));
    if (next === project.value) return;
    model.edit(label, (draft) => (next.figures ? (draft.figures = next.figures) : delete draft.figures));
  }

  const select = (ids: string[]): void => model.selectAll(ids.map((id) => ({ kind: 'figure', id })));

  // Run, the progress and the exports of data then concern the figure that is selected.
  watch(
    () => selected.value?.analysis,
    (wanted) => model.committed.analyses.some(({ id }) => id === wanted) && (model.analysisId = wanted!),
  );
  // The usual figures come and go with their results.
  watch(figures, (now) => {
    const kept = model.selection.objects.filter(
      (object) => object.kind !== 'figure' || now.some(({ id }) => id === object.id),
    );
    if (kept.length < model.selection.objects.length) model.selectAll(kept);
  });

  return { usual, showsUsual, project, figures, selected, shown, edit, select };
});
