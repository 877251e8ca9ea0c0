import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { studyCharts } from '../../figures/study';
import type { StudyOutcome } from '../../model/host';
import { isError, type Problem } from '../../model/problem';
import type { Project } from '../../model/project';
import type { HeldStudy } from '../../model/publishing';
import { runOrder } from '../../model/run-order';
import { studyProblems } from '../../model/studies/checks';
import { studyInputs } from '../../model/studies/study-inputs';
import { watchedAnalyses } from '../../model/studies/watched';
import type { StudyProgress, StudyResult } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import { useMessagesStore } from '../files/messages';
import { host } from '../host';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { errorMessage } from '../text';

/** A study as it was run, with what it has found. */
export interface StudyRecord {
  project: Project;
  study: Study;
  inputs: string;
  result?: StudyResult;
  /** Why it stopped, unless it finished or was told to. */
  faults: string[];
}

export type StudyState = 'unsolved' | 'running' | 'finished' | 'flawed' | 'unfinished' | 'out-of-date' | 'failed';

/** So many are remembered beyond those on show, for undo to bring back. */
const MOST_REMEMBERED = 12;
/** The least time between looks at a study that is going. */
const REST_MS = 700;

const newRecord = (project: Project, study: Study, result?: StudyResult): StudyRecord =>
  shallowReactive({ project, study, inputs: studyInputs(project, study), result, faults: [] });

/** Studies' runs and results. One study runs at a time, since it takes every core. */
export const useStudiesStore = defineStore('studies', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const messages = useMessagesStore();
  let remembered: StudyRecord[] = [];
  /** By the id of each study as it stands: its inputs, and the record that it shows. */
  const tracks = shallowRef(new Map<string, { inputs: string; record?: StudyRecord }>());
  const going = shallowRef<{ runId: string; record: StudyRecord } | null>(null);
  const progress = shallowRef<StudyProgress | null>(null);
  /** Solver processes at once. Default: one for each core. */
  const workers = ref<number>();
  /** The id of the chart on show. */
  const chartId = ref('');
  const lastPlace = ref(0);

  const all = computed(() => model.committed.studies ?? []);
  const pickedPlace = computed(() =>
    all.value.findIndex(({ id }) => model.selection.objects.some((each) => each.kind === 'study' && each.id === id)),
  );
  /** The one that is selected, or that last was. */
  const chosen = computed(
    (): Study | undefined => all.value[pickedPlace.value] ?? all.value[lastPlace.value] ?? all.value[0],
  );
  const recordOf = (id = ''): StudyRecord | undefined => tracks.value.get(id)?.record;
  const isOutOfDate = (id = ''): boolean => !!recordOf(id) && recordOf(id)?.inputs !== tracks.value.get(id)?.inputs;

  const record = computed(() => recordOf(chosen.value?.id));
  const charts = computed(() => (record.value?.result ? studyCharts(record.value.study, record.value.result) : []));

  function stateOf(id = ''): StudyState {
    const record = recordOf(id);
    if (!record) return 'unsolved';
    if (record === going.value?.record) return 'running';
    if (isOutOfDate(id)) return record.result ? 'out-of-date' : 'unsolved';
    if (record.faults.length > 0) return 'failed';
    if (!record.result) return 'unsolved';
    return ({ converged: 'finished', flawed: 'flawed', incomplete: 'unfinished' } as const)[record.result.status];
  }

  /** Those of the chosen study, and the errors of the section and of the analyses that it runs. */
  const problems = computed((): Problem[] => {
    const study = chosen.value;
    if (!study) return [];
    const read = runOrder(model.committed, watchedAnalyses(model.committed, study)).map(({ id }) => id);
    const errors = model.problems.filter(
      (each) => isError(each) && (each.analysis === undefined || read.includes(each.analysis)),
    );
    return [...errors, ...studyProblems(model.committed, study)];
  });
  /** Only a run that crashed is tried again. */
  const isComplete = computed(
    () => ['finished', 'flawed'].includes(stateOf(chosen.value?.id)) && !record.value?.result?.counts.failed,
  );
  const canRun = computed(
    () => app.connected && !going.value && !!chosen.value && !isComplete.value && !problems.value.some(isError),
  );

  /** A study keeps its last record through edits and renames, unless another matches its inputs. */
  function follow(): void {
    const [before, { committed }] = [[...tracks.value], model];
    const isSameCount = before.length === all.value.length;
    tracks.value = new Map(
      all.value.map((study, i) => {
        const inputs = studyInputs(committed, study);
        const last = tracks.value.get(study.id) ?? (isSameCount ? before[i][1] : undefined);
        return [study.id, { inputs, record: remembered.findLast((each) => each.inputs === inputs) ?? last?.record }];
      }),
    );
  }

  function remember(record: StudyRecord): void {
    remembered = [...remembered.filter(({ inputs }) => inputs !== record.inputs), record].slice(
      -MOST_REMEMBERED - all.value.length,
    );
    follow();
  }

  async function load(): Promise<void> {
    const { path, committed: project, opening } = model;
    if (path === null || !project.studies?.length) return;
    try {
      const results = await host().loadStudies(path, project);
      if (model.opening !== opening) return;
      for (const result of results) {
        const record = newRecord(
          project,
          project.studies.find(({ id }) => id === result.id)!,
          result,
        );
        if (!remembered.some(({ inputs }) => inputs === record.inputs)) remember(record);
      }
    } catch (error) {
      messages.notify('A saved study could not be read', [errorMessage(error)]);
    }
  }

  /** Keeps the progress and the result so far up to date. Returns the function that stops it. */
  function watchRun(runId: string, record: StudyRecord): () => void {
    let [isBehind, isFetching] = [false, false];
    const isGoing = (): boolean => going.value?.runId === runId;
    async function catchUp(): Promise<void> {
      isFetching = true;
      while (isBehind && isGoing()) {
        isBehind = false;
        const started = performance.now();
        const result = await host()
          .studySoFar(runId)
          .catch(() => null);
        if (result && isGoing()) record.result = result;
        // A large result is fetched seldom enough to leave the cores to the solvers.
        await new Promise((resolve) => setTimeout(resolve, Math.max(REST_MS, 10 * (performance.now() - started))));
      }
      isFetching = false;
    }
    return host().on('studyProgress', (event) => {
      if (event.runId !== runId || !isGoing()) return;
      progress.value = event.progress;
      isBehind = true;
      if (!isFetching) void catchUp();
    });
  }

  /** Runs that have finished are not repeated, so this also resumes. */
  async function run(): Promise<void> {
    const [study, { committed: project, path }] = [chosen.value, model];
    if (!study || !canRun.value) return;
    const record = newRecord(project, study, isOutOfDate(study.id) ? undefined : recordOf(study.id)?.result);
    const runId = crypto.randomUUID();
    [going.value, progress.value] = [{ runId, record }, null];
    remember(record);
    const stopWatching = watchRun(runId, record);
    const outcome = await host()
      .runStudy(runId, project, study.id, { path, workers: workers.value })
      .catch((error: unknown): StudyOutcome => ({ kind: 'failed', message: errorMessage(error) }));
    stopWatching();
    record.result = outcome.kind === 'finished' ? outcome.result : (outcome.kept ?? record.result);
    if (outcome.kind === 'failed') record.faults = [outcome.message];
    if (outcome.kind === 'invalid') record.faults = outcome.problems.map(({ message }) => message);
    if (going.value?.runId === runId) going.value = null;
  }

  async function stop(): Promise<void> {
    if (going.value) await Promise.allSettled([host().cancel(going.value.runId)]);
  }

  /** What the host needs to find the results on show. */
  const held = (): HeldStudy[] =>
    all.value.flatMap(({ id: studyId }) => {
      const record = recordOf(studyId);
      if (!record?.result) return [];
      const { background, figures, report, ...project } = record.project;
      return [{ studyId, project: { ...project, studies: [record.study] } }];
    });

  function startAfresh(): void {
    void stop();
    [remembered, tracks.value, going.value, lastPlace.value] = [[], new Map(), null, 0];
    follow();
    void load();
  }

  watch(pickedPlace, (place) => place >= 0 && (lastPlace.value = place), { flush: 'sync' });
  watch(() => model.committed, follow, { flush: 'sync' });
  watch(() => model.opening, startAfresh, { flush: 'sync', immediate: true });

  return {
    chosen,
    record,
    charts,
    chart: computed(() => charts.value.find(({ id }) => id === chartId.value) ?? charts.value.at(0)),
    state: computed(() => stateOf(chosen.value?.id)),
    outOfDate: computed(() => isOutOfDate(chosen.value?.id)),
    busy: computed(() => !!going.value),
    progress,
    workers,
    chartId,
    problems,
    isComplete,
    canRun,
    stateOf,
    held,
    run,
    stop,
  };
});
