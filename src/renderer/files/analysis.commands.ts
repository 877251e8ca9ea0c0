import { FastForward, Play, Square, StepForward, Waypoints } from 'lucide-vue-next';
import { watch } from 'vue';
import type { Command } from '../commands/command';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useStudiesStore } from '../studies/store';

const isAtStudies = (): boolean => useAppStore().stage === 'studies';

/** Shows the answer or its first frame when it comes, or why there is none, unless the user has moved on or is at the report. */
async function runAndShow(run: () => Promise<void>): Promise<void> {
  const app = useAppStore();
  const runs = useRunsStore();
  const model = useProjectStore();
  const place = (): string => JSON.stringify([app.stage, model.opening, model.analysisId]);
  const startedAt = place();
  const before = runs.solved;
  let isShown = false;
  function show(): void {
    const hasNews = runs.failure !== '' || (runs.solved !== before && !runs.outOfDate);
    if (!hasNews || isShown || place() !== startedAt || app.stage === 'report') return;
    isShown = true;
    app.stage = 'results';
  }
  const stopWatching = watch(() => runs.solved, show);
  await run().finally(stopWatching);
  show();
}

function toggleMesh(): void {
  const app = useAppStore();
  const runs = useRunsStore();
  runs.previewsMesh = !(runs.previewsMesh && app.stage === 'analyses');
  app.stage = 'analyses';
}

export default [
  {
    id: 'analysis.run',
    label: 'Run',
    menu: 'Analysis',
    group: 'run',
    icon: Play,
    shortcuts: ['Mod+Enter'],
    enabled: () => (isAtStudies() ? useStudiesStore() : useRunsStore()).canRun,
    run: () => (isAtStudies() ? useStudiesStore().run() : runAndShow(useRunsStore().start)),
  },
  {
    id: 'analysis.resume',
    label: 'Resume',
    menu: 'Analysis',
    group: 'run',
    icon: StepForward,
    shortcuts: ['Mod+Alt+Enter'],
    enabled: () => useRunsStore().canResume,
    run: () => runAndShow(useRunsStore().resume),
  },
  {
    id: 'analysis.runAll',
    label: 'Run all',
    menu: 'Analysis',
    group: 'run',
    icon: FastForward,
    shortcuts: ['Mod+Shift+Enter'],
    enabled: () => useRunsStore().canRunAll,
    run: () => runAndShow(useRunsStore().startAll),
  },
  {
    id: 'analysis.cancel',
    label: 'Cancel',
    menu: 'Analysis',
    group: 'run',
    icon: Square,
    shortcuts: ['Mod+.'],
    enabled: () => useRunsStore().busy || (isAtStudies() && useStudiesStore().busy),
    run: () => (isAtStudies() && useStudiesStore().busy ? useStudiesStore().stop() : useRunsStore().cancel()),
  },
  {
    id: 'analysis.previewMesh',
    label: 'Preview mesh',
    menu: 'Analysis',
    group: 'mesh',
    icon: Waypoints,
    enabled: () => useRunsStore().previewsMesh || useRunsStore().isSolvable,
    checked: () => useRunsStore().previewsMesh && useAppStore().stage === 'analyses',
    run: toggleMesh,
  },
] satisfies Command[];
