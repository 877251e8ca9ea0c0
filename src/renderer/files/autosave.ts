import { watch } from 'vue';
import { host } from '../host';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { errorMessage } from '../text';
import { useMessagesStore } from './messages';

const DELAY_MS = 1000;
const TITLE = 'Autosave is not working';

export interface Autosaver {
  /** Writes now what was waiting to be written. */
  flush(): Promise<void>;
  clear(): Promise<void>;
}

/** Has the host keep a copy of the project, at most a second old, for as long as it has unsaved changes. */
export function useAutosave(isDirty: () => boolean): Autosaver {
  const app = useAppStore();
  const model = useProjectStore();
  const messages = useMessagesStore();
  let timer: number | undefined;
  let lastFailure: string | null = null;

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  /** A failure is told once, not at every edit. */
  function report(failure: string | null): void {
    if (failure === lastFailure || !app.connected) return;
    lastFailure = failure;
    messages.notify(TITLE, failure ? [`${failure} Save your work often.`] : []);
  }

  async function flush(): Promise<void> {
    if (timer === undefined) return;
    stopTimer();
    report(await host().autosave(model.path, model.committed).catch(errorMessage));
  }

  async function clear(): Promise<void> {
    stopTimer();
    // A copy that stays is only offered once too often.
    await host()
      .clearAutosave()
      .catch(() => {});
    report(null);
  }

  watch([() => model.committed, () => model.path, isDirty], ([, , dirty]) => {
    if (dirty) timer ??= window.setTimeout(flush, DELAY_MS);
    else void clear();
  });

  return { flush, clear };
}
