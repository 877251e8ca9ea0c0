import { useRafFn } from '@vueuse/core';
import { bisectCenter, bisectRight } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { analysisOf, asDeformation, asSeepage } from '../../../model/objects';
import { frameIndexAt } from '../../../model/publishing';
import type { Frame } from '../../../model/result';
import { waterSource } from '../../../model/stability/settings';
import { useAppStore } from '../../stores/app';
import { useRunsStore } from '../../stores/runs';
import { resolvedText, shortText } from '../../text';
import { stageAt } from '../../../figures/field/deformation-views';
import { surveyedFrames } from '../../../figures/field/extents';
import { FrameCache } from './frameCache';
import { useSurvey } from './survey';

const KEPT_FRAMES = 4;
/** The frames a second at first. Seepage with few outputs would be over in a blink at the usual pace. */
const PACES = { usual: 15, slow: 2 };
const FEW_FRAMES = 30;

/** Which frame of a result with a timeline is shown, and the playing of them. */
export const useTimelineStore = defineStore('timeline', () => {
  const app = useAppStore();
  const runs = useRunsStore();
  const cache = new FrameCache(KEPT_FRAMES);

  const times = computed(() => runs.result?.timeline ?? []);
  const last = computed(() => times.value.length - 1);
  /** Where there are any, the timeline counts these and not time. */
  const stages = computed(() => asDeformation(runs.solved?.analysis)?.stages ?? []);
  /** Those of a transient seepage, or of the one that a stability analysis follows. */
  const outputs = computed(() => {
    if (!runs.solved) return undefined;
    const { project, analysis } = runs.solved;
    return asSeepage(analysis.type === 'stability' ? analysisOf(project, waterSource(analysis)) : analysis)?.time
      ?.outputs;
  });
  /** The time at which the run ends, whether or not it has got there. */
  const end = computed(() => {
    const summary = runs.result?.summary;
    return summary && 'duration' in summary ? summary.duration : (outputs.value?.at(-1) ?? stages.value.length);
  });
  const hasRealTime = computed(() => runs.solved?.analysis.type === 'flow');
  const unit = computed(() => (hasRealTime.value ? 's' : (outputs.value && runs.solved?.project.units.time) || ''));
  /** Frames are still arriving. */
  const isLive = computed(() => last.value >= 0 && runs.running && runs.current?.id === runs.solved?.id);

  /** The newest frame or, once a stability run has ended, its critical step. */
  const usualIndex = computed(() => (runs.result && !isLive.value ? frameIndexAt(runs.result) : last.value));
  /** The frame that the user chose. With none, the timeline follows the usual one. */
  const held = ref<number | null>(null);
  const index = computed(() => Math.min(held.value ?? usualIndex.value, last.value));
  const isPlaying = ref(false);
  const chosenPace = ref<number | 'real' | null>(null);
  /** Frames a second, or the time of the result itself. */
  const pace = computed({
    get: () => chosenPace.value ?? (outputs.value && outputs.value.length < FEW_FRAMES ? PACES.slow : PACES.usual),
    set: (value) => (chosenPace.value = value),
  });
  /** It stays on show until the next has been read. */
  const loaded = shallowRef<{ run?: string; index: number; frame: Frame } | null>(null);
  const shown = computed(() => (loaded.value?.run === runs.solved?.id ? loaded.value : null));
  let isLoading = false;

  const frame = computed(() => shown.value?.frame ?? runs.result?.frames.at(-1) ?? null);
  /** Of the frame on show, which every number on show belongs to. */
  const shownIndex = computed(() => shown.value?.index ?? last.value);
  const time = computed(() => times.value[shownIndex.value] ?? 0);
  const caption = computed(() => runs.result?.captions?.[shownIndex.value] ?? '');
  /** The stage on show, which stays as it was while playing. */
  const settledStage = computed<number>((before) =>
    isPlaying.value && before !== undefined ? before : stageAt(time.value),
  );

  const isWeakened = (at: number): boolean => at > 0 && stages.value[stageAt(times.value[at])]?.type === 'safety';

  /** Stages are at their extremes in their first and last frames, and seepage often in its last. */
  function surveyed(): number[] {
    const stageOf = (at: number): number => Math.ceil(times.value[at]);
    const isAtAnEnd = (at: number): boolean => stageOf(at - 1) !== stageOf(at) || stageOf(at + 1) !== stageOf(at);
    const ends = stages.value.length > 0 ? [...times.value.keys()].filter(isAtAnEnd) : [];
    if (outputs.value && last.value > 0) ends.push(last.value);
    return [...new Set([...surveyedFrames(times.value.length), ...ends])].filter((at) => !isWeakened(at));
  }

  function atHand(wanted: number): Frame | undefined {
    return runs.result?.frames.find((one) => one.time === times.value[wanted]) ?? cache.get(wanted);
  }

  /** One request at a time, always for the latest choice, so that a quick scrub leaves no queue behind it. */
  async function catchUp(): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    while (index.value >= 0 && loaded.value?.index !== index.value) {
      const [wanted, run] = [index.value, runs.solved?.id];
      const next = atHand(wanted) ?? (await runs.loadFrame(wanted).catch(() => null));
      if (run !== runs.solved?.id) continue;
      if (next) {
        cache.put(wanted, next);
        loaded.value = { run, index: wanted, frame: next };
      } else {
        // The runs store has said why. The frame on show stays, under its own time.
        isPlaying.value = false;
        if (wanted === index.value) break;
      }
    }
    isLoading = false;
  }

  function hold(wanted: number): void {
    const isFollowing = wanted >= last.value && usualIndex.value === last.value;
    held.value = isFollowing ? null : Math.max(0, wanted);
  }

  function goTo(wanted: number): void {
    isPlaying.value = false;
    hold(wanted);
  }

  /** Where playing has got to, in frames, or in the time of the result at its own pace. */
  let playhead = 0;
  const clock = useRafFn(
    ({ delta }) => {
      playhead += (delta / 1000) * (pace.value === 'real' ? 1 : pace.value);
      hold(pace.value === 'real' ? bisectRight(times.value, playhead) - 1 : Math.floor(playhead));
      isPlaying.value = index.value < last.value;
    },
    { immediate: false },
  );

  function placePlayhead(): void {
    playhead = pace.value === 'real' ? times.value[index.value] : index.value;
  }

  /** From the end, it starts again. */
  function play(): void {
    if (held.value === null || index.value === last.value) held.value = 0;
    placePlayhead();
    isPlaying.value = true;
  }

  /** With the decimals that tell one frame from the next, or as an output time was given. */
  const timeText = (value: number): string =>
    outputs.value ? shortText(value) : resolvedText(value, (times.value[1] || end.value || 1) / 2);

  watch(pace, placePlayhead, { flush: 'sync' });
  watch(isPlaying, (playing) => (playing ? clock.resume() : clock.pause()), { flush: 'sync' });
  watch(
    () => app.stage,
    () => (isPlaying.value = false),
  );
  // Not at once: as a run ends and is filed, another is the shown one for an instant.
  watch(
    () => runs.solved?.id,
    () => {
      cache.clear();
      [held.value, loaded.value, isPlaying.value] = [null, null, false];
      if (!hasRealTime.value && pace.value === 'real') chosenPace.value = null;
    },
  );
  watch([index, () => runs.solved?.id], catchUp, { immediate: true });

  return {
    ...{ times, last, end, unit, isLive, index, isPlaying, pace, frame, shownIndex, time, timeText, play, goTo },
    ...{ hasRealTime, usualIndex, stages, caption, settledStage, isWeakened },
    ...useSurvey(isPlaying, surveyed),
    pause: () => void (isPlaying.value = false),
    goToTime: (value: number) => goTo(bisectCenter(times.value, value)),
  };
});
