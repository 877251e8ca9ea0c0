import { watch, watchEffect } from 'vue';
import { useAppStore, type Stage } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useStudiesStore } from '../studies/store';
import { KINDS } from './kinds';

export const STAGES: Stage[] = ['section', 'analyses', 'results', 'studies', 'report'];

/** Moves between the stages as the work does. */
export function followWork(): void {
  const app = useAppStore();
  const model = useProjectStore();
  const holdsAnalysis = (): boolean => model.selection.objects.some(({ kind }) => KINDS[kind].stage === 'analyses');

  // Each stage opens on its own panel, not on what was picked in the last.
  watch(
    () => app.stage,
    () => model.selectAll([]),
    { flush: 'sync' },
  );

  // The study on show is always the selection, so that the inspector and the commands act on it.
  const studies = useStudiesStore();
  watchEffect(() => {
    if (app.stage === 'studies' && studies.chosen && !model.selection.objects.some(({ kind }) => kind === 'study'))
      model.selectAll([{ kind: 'study', id: studies.chosen.id }]);
  });

  watch(
    () => model.selection,
    (selection) => {
      if (app.stage !== 'section' || !holdsAnalysis()) return;
      app.stage = 'analyses';
      model.selection = selection;
    },
  );
}
