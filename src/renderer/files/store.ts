import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { RecentFile, Recoverable } from '../../model/host';
import type { Problem } from '../../model/problem';
import type { Project } from '../../model/project';
import { createQueue } from '../../model/queue';
import { host } from '../host';
import { useAppStore } from '../stores/app';
import { EMPTY_PROJECT, useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useAutosave } from './autosave';
import { useMessagesStore } from './messages';
import { folderOf, nameOf, timeText } from './names';
import { useSaving } from './saving';

/** Which project is open, and how it gets to and from the disk. Each action says whether it went through. */
export const useFilesStore = defineStore('files', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const runs = useRunsStore();
  const messages = useMessagesStore();

  const recent = shallowRef<RecentFile[]>([]);
  const recoverable = shallowRef<Recoverable[]>([]);
  /** Null under a shell with native dialogs. */
  const workingFolder = shallowRef<string | null>(null);
  let isChoosing = false;

  const saving = useSaving(choosePath, () => workingFolder.value !== null);
  const autosave = useAutosave(() => saving.dirty.value);
  const inTurn = createQueue();

  /** One action at a time. A native menu still works under a dialog, and what it asks for then is ignored. */
  function action<Args extends unknown[]>(perform: (...args: Args) => Promise<boolean>) {
    return async (...args: Args): Promise<boolean> =>
      !isChoosing && messages.question === null && inTurn(() => perform(...args));
  }

  /** With a name to suggest, a file to save; without, one to open. */
  async function choosePath(name?: string): Promise<string | null> {
    isChoosing = true;
    try {
      if (workingFolder.value === null) return await (name ? host().chooseFileToSave(name) : host().chooseFileToOpen());
      return await messages.pickFile({ folder: model.path ? folderOf(model.path) : workingFolder.value, name });
    } finally {
      isChoosing = false;
    }
  }

  // These lists are only suggestions, and a lost host is reported elsewhere.
  async function refreshRecoverable(): Promise<void> {
    recoverable.value = await host()
      .listRecoverable()
      .catch(() => recoverable.value);
  }

  async function refresh(): Promise<void> {
    void refreshRecoverable();
    recent.value = await host()
      .listRecent()
      .catch(() => recent.value);
  }

  async function refuse(name: string, problems: Problem[]): Promise<false> {
    const lines = problems.map(({ message }) => message);
    await messages.ask({ title: `${name} could not be opened`, lines, choices: {}, dismiss: 'OK' });
    void refresh();
    return false;
  }

  async function takeOver(id: string): Promise<boolean> {
    // Written later, the old project's copy would replace the recovered one.
    await autosave.flush();
    const outcome = await host().recover(id);
    if (outcome.kind === 'invalid') return refuse('The unsaved work', outcome.problems);
    // In one step: were the project to look saved for a moment, its copy would be cleared.
    app.open(outcome);
    saving.markUnsaved();
    recoverable.value = recoverable.value.filter((copy) => copy.id !== id);
    return true;
  }

  async function drop(id: string): Promise<boolean> {
    await host().discardRecoverable(id);
    await refreshRecoverable();
    return true;
  }

  /** Offers unsaved changes to the file just opened or, at start-up, to an untitled project. */
  async function offerRecovery(atStart: boolean): Promise<boolean> {
    await refreshRecoverable();
    const copy =
      recoverable.value.find(({ path }) => path === model.path) ??
      (atStart ? recoverable.value.find(({ path }) => path === null) : undefined);
    if (!copy || saving.dirty.value) return false;
    const answer = await messages.ask({
      title: `Recover the unsaved changes to ${copy.name}?`,
      lines: [`A window closed before they were saved. They date from ${timeText(copy.modified)}.`],
      choices: { discard: 'Discard them', recover: 'Recover' },
      dismiss: 'Not now',
    });
    return answer === 'recover' ? takeOver(copy.id) : answer === 'discard' && drop(copy.id);
  }

  async function openPath(path: string | null): Promise<boolean> {
    if (path === null || !(await saving.mayLeave())) return false;
    const outcome = await host().openProject(path);
    if (outcome.kind === 'invalid') return refuse(nameOf(path), outcome.problems);
    app.open(outcome);
    void inTurn(() => offerRecovery(false));
    return true;
  }

  const openUntitled = action(async (project: Project) => {
    if (!(await saving.mayLeave())) return false;
    app.open({ project, path: null });
    return true;
  });

  const close = action(async () => {
    if (!(await saving.mayLeave())) return false;
    model.open({ project: EMPTY_PROJECT, path: null });
    app.page = 'start';
    return true;
  });

  /** For a shell about to close the window. Once it answers true, nothing is left to write or to recover. */
  const confirmLeave = action(async () => {
    if (!(await saving.mayLeave())) return false;
    await Promise.all([autosave.clear(), runs.resultsWritten()]);
    return true;
  });

  useEventListener('beforeunload', (event) => {
    if (!saving.dirty.value || workingFolder.value === null) return;
    void autosave.flush();
    event.preventDefault();
  });
  // Another copy of the program may have saved, or crashed, in the meantime.
  useEventListener('focus', () => app.page === 'start' && void refresh());

  watch(
    () => app.page,
    (page, before) => {
      if (page === 'start') void refresh();
      else if (page === 'workspace' && before !== 'start') void inTurn(() => offerRecovery(true));
    },
    { immediate: true },
  );
  watch(
    () => model.path,
    () => void refresh(),
  );
  // The app store reports a host that is missing or lost.
  inTurn(async () => (workingFolder.value = await host().workingFolder())).catch(() => {});

  return {
    dirty: saving.dirty,
    recent,
    recoverable,
    workingFolder,
    openUntitled,
    /** For work that exists nowhere else, so that closing it asks first. */
    openUnsaved: async (project: Project): Promise<boolean> => {
      const isOpened = await openUntitled(project);
      if (isOpened) saving.markUnsaved();
      return isOpened;
    },
    open: action(async () => openPath(await choosePath())),
    openRecent: action((path: string) => openPath(path)),
    recover: action(async (id: string) => (await saving.mayLeave()) && takeOver(id)),
    discard: action(drop),
    save: action(saving.save),
    saveAs: action(saving.saveAs),
    download: saving.download,
    close,
    confirmLeave,
  };
});
