import { watch } from 'vue';
import { useAppStore, type Stage } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { KINDS } from './kinds';

export const STAGES: Stage[] = ['section', 'analyses', 'results', 'report'];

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

  watch(
    () => model.selection,
    (selection) => {
      if (app.stage !== 'section' || !holdsAnalysis()) return;
      app.stage = 'analyses';
      model.selection = selection;
    },
  );
}
