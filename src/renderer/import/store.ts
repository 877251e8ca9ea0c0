import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { MOST_IMPORT_BYTES, tooLargeToImport, type Imported, type ImportOptions } from '../../model/importing';
import type { Problem } from '../../model/problem';
import { useFilesStore } from '../files/store';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useViewStore } from '../stores/view';
import type { ImportAnswer, ImportRequest } from './messages';

const MODEL_ENDING = /\.(dxf|dwg|gsz|xml|s2d)$/i;

/** An import in preview. Files are read in a thread of their own, and the open project changes only in `apply`. */
export const useImportStore = defineStore('import', () => {
  const app = useAppStore();
  const model = useProjectStore();

  const isOpen = shallowRef(false);
  const file = shallowRef<File | null>(null);
  const options = shallowRef<Omit<ImportOptions, 'into'>>({});
  const addsToOpen = shallowRef(false);
  /** The last reading that worked. It outlasts a refusal, so that the option at fault can be changed back. */
  const imported = shallowRef<Imported | null>(null);
  const problems = shallowRef<Problem[]>([]);
  const refusal = shallowRef('');
  const isReading = shallowRef(false);
  const into = computed(() => (addsToOpen.value && app.page === 'workspace' ? model.committed : undefined));
  const isTable = computed(() =>
    imported.value ? imported.value.format === 'table' : !!file.value && !MODEL_ENDING.test(file.value.name),
  );
  const isReady = computed(() => imported.value !== null && !refusal.value && !isReading.value);

  function receive(answer: ImportAnswer): void {
    isReading.value = false;
    refusal.value = 'refusal' in answer ? answer.refusal : '';
    if ('imported' in answer) [imported.value, problems.value] = [answer.imported, answer.problems];
  }

  watch([file, options, into], (_now, _before, onCleanup) => {
    isReading.value = file.value !== null;
    if (!file.value) return;
    if (file.value.size > MOST_IMPORT_BYTES) return receive({ refusal: tooLargeToImport().message });
    const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });
    onCleanup(() => worker.terminate());
    worker.onmessage = ({ data }: MessageEvent<ImportAnswer>) => receive(data);
    worker.onerror = () => receive({ refusal: 'The reader stopped. Try again, or with a smaller file.' });
    worker.postMessage({ file: file.value, options: { ...options.value, into: into.value } } satisfies ImportRequest);
  });

  /** Without a file, the dialog waits for one to be chosen, dropped or pasted. */
  function start(chosen: File | null): void {
    [file.value, options.value, imported.value, refusal.value] = [chosen, {}, null, ''];
    addsToOpen.value = isTable.value;
    isOpen.value = true;
  }

  function close(): void {
    start(null);
    isOpen.value = false;
  }

  function choose(): void {
    const accept = '.dxf,.dwg,.gsz,.xml,.s2d,.csv,.tsv,.txt,.xlsx';
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.onchange = () => input.files?.[0] && start(input.files[0]);
    input.click();
  }

  async function apply(): Promise<void> {
    if (!isReady.value || !imported.value) return;
    const { project } = imported.value;
    if (into.value) {
      model.edit('import', (draft) => void Object.assign(draft, project));
      useViewStore().fit();
    } else if (!(await useFilesStore().openUnsaved(project))) return;
    close();
  }

  const change = (changed: typeof options.value): void => void (options.value = { ...options.value, ...changed });

  return {
    isOpen,
    file,
    options,
    addsToOpen,
    imported,
    problems,
    refusal,
    isReading,
    isReady,
    isTable,
    start,
    close,
    choose,
    change,
    apply,
  };
});
