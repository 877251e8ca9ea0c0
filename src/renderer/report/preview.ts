import { useTimeoutFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Viewport } from '../../model/publishing';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { publish } from './publishing';
import { useReportStore } from './store';

export interface Preview {
  /** The id of its figure. */
  of: string;
  url: string;
  /** In millimetres. */
  paper: [number, number];
  viewport?: Viewport;
  warnings: string[];
}

const DEBOUNCE_MS = 120;
/** CSS pixels in a millimetre. */
const TRUE_SIZE = 96 / 25.4;
const ZOOM_RANGE = [0.1, 12];
const DESK_MARGIN = 24;

/** The SVG of the figure on show, as it would be exported, and how large it is shown. */
export const usePreviewStore = defineStore('preview', () => {
  const model = useProjectStore();
  const report = useReportStore();
  const runs = useRunsStore();

  const picture = shallowRef<Preview | null>(null);
  /** Why there is none. */
  const faults = shallowRef<string[]>([]);
  /** What is on show no longer answers to the figure. */
  const isStale = ref(false);
  let [version, isAsking] = [0, false];

  function show(next: Preview | null, reasons: string[] = []): void {
    if (picture.value) URL.revokeObjectURL(picture.value.url);
    [picture.value, faults.value, isStale.value] = [next, reasons, false];
  }

  /** One request at a time, and the answer to one that has been overtaken is dropped. */
  async function redraw(): Promise<void> {
    const [figure, asked] = [report.shown, version];
    if (isAsking || !figure) return;
    isAsking = true;
    const made = await publish({ kind: 'figure', format: 'svg', figure }, 'preview');
    isAsking = false;
    if (asked !== version) return timer.start();
    if (Array.isArray(made)) return show(null, made);
    const url = URL.createObjectURL(new Blob([made.bytes as Uint8Array<ArrayBuffer>], { type: 'image/svg+xml' }));
    show({ of: figure.id, url, paper: made.paper!, viewport: made.viewport, warnings: made.warnings });
  }
  const timer = useTimeoutFn(redraw, DEBOUNCE_MS, { immediate: false });

  // A run that is going is drawn as it starts and as it ends, not at each of its frames.
  const held = computed(() =>
    model.committed.analyses.map(({ id }) => `${runs.runFor(id)?.id} ${runs.runFor(id)?.outcome?.kind}`).join(),
  );
  watch(
    [() => JSON.stringify(report.shown), () => model.committed, held],
    () => {
      version++;
      if (!report.shown) return show(null);
      isStale.value = true;
      timer.start();
    },
    { immediate: true },
  );

  /** The room for the paper, in pixels. */
  const desk = shallowRef({ width: 0, height: 0 });
  /** 1 is true size, and null fits the paper to the room. */
  const chosenZoom = ref<number | null>(null);
  const zoom = computed(() => {
    const [width, height] = picture.value?.paper ?? [Infinity, Infinity];
    const fitting = Math.min(
      (desk.value.width - 2 * DESK_MARGIN) / width,
      (desk.value.height - 2 * DESK_MARGIN) / height,
    );
    return chosenZoom.value ?? Math.max(ZOOM_RANGE[0], fitting / TRUE_SIZE);
  });

  function zoomBy(factor: number): void {
    chosenZoom.value = Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], zoom.value * factor));
  }

  watch(
    () => model.opening,
    () => (chosenZoom.value = null),
  );

  return { picture, faults, isStale, desk, chosenZoom, zoom, zoomBy, pixels: computed(() => zoom.value * TRUE_SIZE) };
});
