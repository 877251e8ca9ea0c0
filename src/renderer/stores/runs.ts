import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, watch } from 'vue';
import { statusText } from '../../model/headline';
import type { RunOutcome } from '../../model/host';
import { isError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import { isResumable, type Frame } from '../../model/result';
import { resultInputs } from '../../model/result-inputs';
import { runOrder } from '../../model/run-order';
import { followRun } from '../files/follow-run';
import { useMeshPreview } from '../files/mesh-preview';
import { useMessagesStore } from '../files/messages';
import { resultOf, RunRecords, type Run, type Track } from '../files/run-records';
import { host } from '../host';
import { errorMessage } from '../text';
import { useAppStore } from './app';
import { useProjectStore } from './project';

export type { Run };

export type AnalysisState =
  | 'unsolved'
  | 'queued'
  | 'running'
  | 'current'
  | 'unconverged'
  | 'interrupted'
  | 'unstable'
  | 'collapsed'
  | 'out-of-date'
  | 'failed';

const NOT_READ = 'A saved result could not be read';
const NOT_SAVED = 'A result was not saved';

/** A run that is going shows its frames as soon as it has one. */
const shownRun = (track?: Track): Run | null => (track?.attempt?.soFar ? track.attempt : (track?.solved ?? null));

function newRun(id: string, project: Project, analysis: Analysis): Run {
  const inputs = resultInputs(project, analysis);
  return shallowReactive<Run>({ id, project, analysis, inputs, fraction: 0, log: [], outcome: null });
}

/** Runs and their results. What has no analysis for an argument speaks of the chosen one. */
export const useRunsStore = defineStore('runs', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const messages = useMessagesStore();
  // A lost host has forgotten them already.
  const records = new RunRecords(
    (ids) =>
      void host()
        .forgetResults(ids)
        .catch(() => {}),
  );
  const going = shallowReactive(new Set<Run>());
  const queued = shallowReactive(new Set<Track>());
  const previewsMesh = ref(false);
  let writing: Promise<unknown> = Promise.resolve();

  const trackOf = (id: string): Track | undefined => records.tracks.value.get(id);
  /** The run whose result an analysis shows. A later one displaces it only with a result or frames of its own. */
  const runFor = (id: string): Run | null => shownRun(trackOf(id));
  const track = computed(() => trackOf(model.analysisId));
  const solved = computed(() => runFor(model.analysisId));
  /** The latest run, however it went. */
  const current = computed(() => track.value?.attempt ?? solved.value ?? undefined);
  const outcome = computed(() => current.value?.outcome);
  const running = computed(() => outcome.value === null);
  const busy = computed(() => going.size + queued.size > 0);
  const result = computed(() => resultOf(solved.value));
  const failure = computed(() => (outcome.value?.kind === 'failed' ? outcome.value.message : ''));
  /** What must be said wherever the result's numbers appear; empty where it converged or is still growing. */
  const caveat = computed(() => {
    const status = result.value?.summary.status ?? 'converged';
    return status === 'converged' || solved.value?.outcome === null ? '' : statusText(status);
  });
  /** The shown result was computed from inputs that have since changed. */
  const outOfDate = computed(() => !!solved.value && solved.value.inputs !== track.value?.inputs);
  /** The project's problems, and any that only the solver could find. */
  const problems = computed(() => {
    const found = outcome.value?.kind === 'invalid' ? outcome.value.problems : [];
    return [...new Map([...model.problems, ...found].map((problem) => [problem.message, problem])).values()];
  });

  const hasErrors = (id: string): boolean =>
    model.problems.some((problem) => isError(problem) && (problem.analysis ?? id) === id);
  const isSolvable = computed(() => app.connected && !!track.value && !hasErrors(model.analysisId));
  const canRun = computed(() => isSolvable.value && !running.value);
  const canResume = computed(() => {
    const summary = result.value?.summary;
    return canRun.value && !outOfDate.value && summary?.status === 'interrupted' && isResumable(summary);
  });
  const canRunAll = computed(
    () => app.connected && !busy.value && model.committed.analyses.some(({ id }) => !hasErrors(id)),
  );
  const meshPreview = useMeshPreview(() =>
    previewsMesh.value && app.stage === 'analyses' && isSolvable.value ? (track.value?.inputs ?? null) : null,
  );

  function stateOf(id: string): AnalysisState {
    const each = trackOf(id);
    if (!each) return 'unsolved';
    const { attempt, solved, inputs } = each;
    if (attempt?.outcome === null) return 'running';
    if (queued.has(each)) return 'queued';
    if (attempt && attempt.outcome.kind !== 'cancelled') return 'failed';
    if (!solved) return 'unsolved';
    if (solved.inputs !== inputs) return 'out-of-date';
    const status = resultOf(solved)?.summary.status;
    if (status === 'interrupted' || status === 'unstable' || status === 'collapsed') return status;
    return status === 'converged' ? 'current' : 'unconverged';
  }

  /** A figure's coordinates are in the project's units, so it cannot be laid over such a result. */
  function isInOtherUnits(id: string): boolean {
    const [run, { system, time }] = [runFor(id), model.committed.units];
    if (!run || run.inputs === trackOf(id)?.inputs) return false;
    return run.project.units.system !== system || run.project.units.time !== time;
  }

  /** Writes the project's results beside its file, if it has one. */
  async function saveResults(project: Project): Promise<void> {
    if (model.path === null) return;
    const saving = host()
      .saveResults(model.path, project)
      .catch((error: unknown) => [errorMessage(error)]);
    writing = saving;
    messages.notify(NOT_SAVED, await saving);
  }

  async function loadResults(): Promise<void> {
    const { path, committed: project, opening } = model;
    if (project.analyses.length === 0) return;
    const { found, warnings } = await host()
      .loadResults(path, project)
      .catch((error: unknown) => ({ found: [], warnings: [errorMessage(error)] }));
    if (model.opening !== opening) return void host().forgetResults(found.map(({ id }) => id));
    for (const { id, analysisId, result } of found) {
      const analysis = project.analyses.find((each) => each.id === analysisId);
      if (!analysis) continue;
      const outcome = { kind: 'finished', result } as const;
      records.add({ ...newRun(id, project, analysis), fraction: 1, log: ['Read from the saved results.'], outcome });
    }
    messages.notify(NOT_READ, warnings);
    // The project opens on its result, unless work on it has begun.
    const isUntouched = app.stage === 'section' && model.committed === project;
    if (result.value && isUntouched) app.stage = 'results';
  }

  /** A frame of the shown result, by its place in the timeline. Each call reads it from the disk. */
  async function loadFrame(index: number): Promise<Frame> {
    const run = solved.value;
    if (!run) throw new Error('There is no result.');
    try {
      return await host().readFrame(run.id, index);
    } catch (error) {
      if (run === solved.value && app.connected) messages.notify(NOT_READ, [errorMessage(error)]);
      throw error;
    }
  }

  /** With `earlier`, it goes on from that run's last frame. */
  async function solve(owner: Track, analysis: Analysis, earlier?: Run): Promise<void> {
    const { committed: project, opening, path } = model;
    const run = newRun(crypto.randomUUID(), project, analysis);
    owner.attempt = run;
    going.add(run);
    run.soFar = resultOf(earlier) ?? undefined;
    const stopFollowing = followRun(run);
    run.outcome = await host()
      .run(run.id, project, analysis.id, { path, resume: earlier?.id })
      .catch((error: unknown): RunOutcome => ({ kind: 'failed', message: errorMessage(error), kept: run.soFar }));
    run.soFar = undefined;
    stopFollowing();
    going.delete(run);
    // The failure of the chosen analysis is on show already.
    const unseen = run.outcome.kind === 'failed' && owner !== track.value && app.connected ? [run.outcome.message] : [];
    messages.notify(`Analysis "${analysis.id}" failed`, unseen);
    if (!resultOf(run)) return;
    if (model.opening !== opening) return host().forgetResults([run.id]);
    if (run.outcome.kind !== 'failed') owner.attempt = null;
    records.add(run, owner);
    messages.notify(NOT_READ, []);
    if (app.connected) void saveResults(project);
  }

  /** One after another, each as it stands when its turn comes. One that fails does not stop the rest. */
  async function solveInOrder(wanted: Analysis[]): Promise<void> {
    // The host hands the solver the result of a source that has one.
    const isAtHand = (each: Analysis): boolean =>
      !wanted.includes(each) && ['current', 'unconverged'].includes(stateOf(each.id));
    const owners = runOrder(model.committed, wanted)
      .filter((each) => !hasErrors(each.id) && !isAtHand(each))
      .flatMap(({ id }) => trackOf(id) ?? []);
    for (const owner of owners) queued.add(owner);
    for (const owner of owners) {
      const analysis = model.committed.analyses.find(({ id }) => trackOf(id) === owner);
      if (queued.delete(owner) && analysis && app.connected) await solve(owner, analysis);
    }
  }

  const startSome = (ids: string[]): Promise<void> =>
    solveInOrder(model.committed.analyses.filter(({ id }) => ids.includes(id)));

  async function start(): Promise<void> {
    if (canRun.value) await startSome([model.analysisId]);
  }

  async function resume(): Promise<void> {
    const analysis = model.committed.analyses.find(({ id }) => id === model.analysisId);
    if (!canResume.value || !track.value || !analysis || !solved.value) return;
    queued.delete(track.value);
    await solve(track.value, analysis, solved.value);
  }

  async function startAll(): Promise<void> {
    if (canRunAll.value) await solveInOrder(model.committed.analyses);
  }

  /** Ends every run, and those that are waiting. */
  async function cancel(): Promise<void> {
    queued.clear();
    await Promise.allSettled([...going].map(({ id }) => host().cancel(id)));
  }

  function startAfresh(): void {
    void cancel();
    previewsMesh.value = false;
    for (const title of [NOT_READ, NOT_SAVED]) messages.notify(title, []);
    records.clear();
    records.follow(model.committed);
    void loadResults();
  }

  watch(
    () => model.committed,
    (project) => records.follow(project),
    { flush: 'sync' },
  );
  watch(() => model.opening, startAfresh, { flush: 'sync', immediate: true });

  return {
    current,
    solved,
    running,
    busy,
    result,
    failure,
    caveat,
    outOfDate,
    problems,
    isSolvable,
    canRun,
    canResume,
    canRunAll,
    previewsMesh,
    meshPreview,
    stateOf,
    hasErrors,
    runFor,
    resultFor: (id: string) => resultOf(runFor(id)),
    isInOtherUnits,
    start,
    startSome,
    resume,
    startAll,
    loadFrame,
    cancel,
    saveResults,
    resultsWritten: async (): Promise<void> => void (await writing),
  };
});
