import { refAutoReset } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { fileNameFor } from '../../model/file-name';
import type { Figure } from '../../model/figure-schema';
import type { HeldRun, PublishOutcome, PublishRequest } from '../../model/publishing';
import { download } from '../files/download';
import { useMessagesStore } from '../files/messages';
import { host } from '../host';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useStudiesStore } from '../studies/store';
import { errorMessage } from '../text';
import { useReportStore } from './store';

export type Published = Extract<PublishOutcome, { kind: 'published' }>;

const NOTE_MS = 5000;
const CLIPBOARD_DPI = 300;

function heldRuns({ kind }: PublishRequest): HeldRun[] {
  return useProjectStore().committed.analyses.flatMap(({ id: analysisId }) => {
    const run = useRunsStore().runFor(analysisId);
    if (!run || (kind !== 'data' && useRunsStore().isInOtherUnits(analysisId))) return [];
    const { background, figures, report, ...project } = run.project;
    return [{ analysisId, runId: run.id, project, solvedId: run.analysis.id }];
  });
}

/** Never rejects: where there is no file, it gives the reasons. */
export async function publish(request: PublishRequest, name: string): Promise<Published | string[]> {
  const { background, ...project } = useReportStore().project;
  try {
    const studies = request.kind === 'study' || request.kind === 'report' ? useStudiesStore().held() : [];
    const outcome = await host().publish(project, heldRuns(request), request, name, studies);
    if (outcome.kind === 'published') return outcome;
    return outcome.kind === 'failed' ? [outcome.message] : outcome.problems.map(({ message }) => message);
  } catch (error) {
    return [errorMessage(error)];
  }
}

/** Files and copies for the user, one at a time. */
export const usePublishingStore = defineStore('publishing', () => {
  const messages = useMessagesStore();
  /** What is being written, and the words for that. */
  const busy = shallowRef<{ request: PublishRequest; text: string } | null>(null);
  /** What has just been done. */
  const note = refAutoReset('', NOTE_MS);
  /** The figure whose PNG awaits a resolution. */
  const sizing = shallowRef<Figure | null>(null);
  const dpi = ref(300);

  async function make(request: PublishRequest, name: string, text: string): Promise<Published | null> {
    busy.value = { request, text };
    const made = await publish(request, name);
    busy.value = null;
    const isRefused = Array.isArray(made);
    messages.notify('Nothing was exported', isRefused ? made : []);
    messages.notify('Exported with warnings', isRefused ? [] : made.warnings);
    return isRefused ? null : made;
  }

  async function save(request: PublishRequest, title: string): Promise<void> {
    const name = fileNameFor(title);
    const made = await make(request, name, `Writing the ${request.format.toUpperCase()}…`);
    if (!made) return;
    download(made.bytes as Uint8Array<ArrayBuffer>, `${name}.${made.extension}`);
    note.value = `Exported “${name}.${made.extension}”.`;
  }

  async function copy(figure: Figure): Promise<void> {
    const making = make({ kind: 'figure', format: 'png', figure, dpi: CLIPBOARD_DPI }, 'figure', 'Drawing the figure…');
    const picture = making.then((made) =>
      made ? new Blob([made.bytes as Uint8Array<ArrayBuffer>], { type: 'image/png' }) : Promise.reject(new Error()),
    );
    // A failure to draw has its own notice.
    picture.catch(() => {});
    try {
      // The clipboard is claimed at once, while the click or key press still gives leave to use it.
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
      note.value = 'Copied the figure.';
    } catch (error) {
      if (await making)
        messages.notify('Nothing was exported', [`The clipboard is not available: ${errorMessage(error)}`]);
    }
  }

  return { busy, note, sizing, dpi, save, copy };
});
