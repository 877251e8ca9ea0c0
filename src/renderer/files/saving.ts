import { computed, shallowRef, watch } from 'vue';
import type { SaveMode, SaveOutcome } from '../../model/host';
import type { Project } from '../../model/project';
import { host } from '../host';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { errorMessage } from '../text';
import { downloadProject } from './download';
import { useMessagesStore } from './messages';
import { nameOf, suggestedName } from './names';

/** Saving, and all that can go wrong with it. `save` and `saveAs` say whether the project reached a file. */
export function useSaving(choosePath: (name: string) => Promise<string | null>, canDownload: () => boolean) {
  const app = useAppStore();
  const model = useProjectStore();
  const runs = useRunsStore();
  const messages = useMessagesStore();

  /** The project as it was opened or last saved, which undo brings back as the same object. Null if recovered. */
  const saved = shallowRef<Project | null>(model.committed);
  const dirty = computed(() => model.committed !== saved.value);
  watch(
    () => model.opening,
    () => (saved.value = model.committed),
    { flush: 'sync' },
  );

  const name = (): string => model.fileName || suggestedName(model.committed.title);
  const download = (): void => downloadProject(model.committed, name());

  async function explainFailure(message: string): Promise<boolean> {
    const choices: Record<string, string> = {};
    if (canDownload()) choices.download = 'Download a copy';
    if (app.connected) choices.elsewhere = 'Save as…';
    const lines = [message, 'Your work is still in this window.'];
    const answer = await messages.ask({ title: 'The project was not saved', lines, choices });
    if (answer === 'download') download();
    return answer === 'elsewhere' && saveAs();
  }

  async function resolveConflict(path: string, mode: SaveMode): Promise<boolean> {
    const [title, line] =
      mode === 'create'
        ? [`${nameOf(path)} already exists`, 'Replacing it loses what it holds now.']
        : [
            `${nameOf(path)} has changed on disk`,
            'Another person or program changed it after you opened or last saved it. Replacing it loses their changes.',
          ];
    const answer = await messages.ask({
      title,
      lines: [line],
      choices: { replace: 'Replace it', elsewhere: 'Save under another name…' },
    });
    return answer === 'replace' ? write(path, 'replace') : answer === 'elsewhere' && saveAs();
  }

  async function write(path: string, mode: SaveMode): Promise<boolean> {
    const project = model.committed;
    const outcome = await host()
      .saveProject(path, project, mode)
      .catch((error: unknown): SaveOutcome => ({ kind: 'failed', message: errorMessage(error) }));
    if (outcome.kind === 'failed') return explainFailure(outcome.message);
    if (outcome.kind === 'conflict') return resolveConflict(path, mode);
    model.path = outcome.path;
    saved.value = project;
    await runs.saveResults(project);
    return true;
  }

  async function saveAs(): Promise<boolean> {
    if (!app.connected) return explainFailure('The connection to Phreatic was lost.');
    const path = await choosePath(name());
    return path !== null && write(path, path === model.path ? 'update' : 'create');
  }

  const save = (): Promise<boolean> => (model.path === null || !app.connected ? saveAs() : write(model.path, 'update'));

  /** Whether the project may be put away: it has no changes, or they are now saved or given up. */
  async function mayLeave(): Promise<boolean> {
    while (dirty.value) {
      const answer = await messages.ask({
        title: `Save the changes to ${model.fileName || model.title}?`,
        lines: ['They are lost if you do not save them.'],
        choices: { discard: 'Don’t save', save: 'Save' },
      });
      if (answer === 'discard') return true;
      if (answer === null || !(await save())) return false;
    }
    return true;
  }

  return { dirty, save, saveAs, download, mayLeave, markUnsaved: (): void => void (saved.value = null) };
}
