<script setup lang="ts">
import { Pause, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import { perform } from '../../commands/registry';
import UiChoice from '../../controls/UiChoice.vue';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import { shortText } from '../../text';
import { stageAt } from '../../../figures/field/deformation-views';
import { KEY_STEPS } from './histories';
import { useTimelineStore } from './store';

const timeline = useTimelineStore();

const paces = computed(() => [
  ...[2, 5, 15, 30, 60].map((rate) => ({ value: String(rate), label: `${rate} frames/s` })),
  ...(timeline.hasRealTime ? [{ value: 'real', label: 'Real time' }] : []),
]);
/** The track stands for the whole run, and the slider for the part that has been solved. */
const solvedShare = computed(() => timeline.times[timeline.last] / timeline.end || 0);
const isStaged = computed(() => timeline.stages.length > 0);
/** Each stage gets an equal length of track, however many frames it has. */
const slider = computed(() =>
  isStaged.value
    ? { max: timeline.times[timeline.last], value: timeline.times[timeline.index], step: 'any' }
    : { max: timeline.last, value: timeline.index },
);

/** On two lines, so that a long name does not push out the number. */
const caption = computed(() => {
  const split = timeline.caption.lastIndexOf(':') + 1;
  return { stage: timeline.caption.slice(0, split), moment: timeline.caption.slice(split) };
});

function slide({ target }: Event): void {
  const input = target as HTMLInputElement;
  (isStaged.value ? timeline.goToTime : timeline.goTo)(input.valueAsNumber);
  input.valueAsNumber = slider.value.value;
}

function step(event: KeyboardEvent): void {
  const by = KEY_STEPS.get(event.key);
  if (!by || !isStaged.value) return;
  event.preventDefault();
  timeline.goTo(timeline.index + by);
}
</script>

<template>
  <section class="timeline" aria-label="Timeline">
    <div class="transport">
      <UiCommandButton id="timeline.first" icon-only />
      <UiCommandButton id="timeline.previous" icon-only />
      <UiCommandButton id="timeline.play" :icon="timeline.isPlaying ? Pause : Play" variant="outline" icon-only />
      <UiCommandButton id="timeline.next" icon-only />
      <UiCommandButton id="timeline.last" icon-only />
    </div>
    <div class="track" :style="{ '--solved': solvedShare, '--played': slider.value / slider.max || 0 }">
      <ol v-if="isStaged" class="stages small muted" aria-label="Stages">
        <li
          v-for="({ id }, i) in timeline.stages"
          :key="i"
          :class="['truncate', { now: i === stageAt(timeline.time) }]"
        >
          {{ id }}
        </li>
      </ol>
      <input
        type="range"
        min="0"
        v-bind="slider"
        aria-label="Frame"
        :aria-valuetext="timeline.caption || `${timeline.timeText(timeline.times[timeline.index])} ${timeline.unit}`"
        @input="slide"
        @keydown="step"
        @keydown.space.prevent="perform('timeline.play')"
      />
    </div>
    <p v-if="isStaged" class="caption" :title="timeline.caption" data-testid="caption">
      <span class="muted small truncate">{{ caption.stage }}</span>
      <strong class="truncate">{{ caption.moment }}</strong>
    </p>
    <p v-else class="clock" :title="`Frame ${timeline.shownIndex} of ${timeline.last}`">
      <strong data-testid="time">{{ timeline.timeText(timeline.time) }}</strong>
      <span class="muted"> / {{ shortText(timeline.end) }} {{ timeline.unit }}</span>
    </p>
    <div class="pace">
      <UiChoice
        label="Speed of playing"
        hide-label
        :model-value="String(timeline.pace)"
        :options="paces"
        @update:model-value="timeline.pace = $event === 'real' ? $event : Number($event)"
      />
    </div>
  </section>
</template>

<style scoped>
.timeline {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  height: 40px;
  padding: 0 var(--space-2);
  border-top: var(--rule);
}
.transport {
  display: flex;
  gap: 2px;
}
.track {
  position: relative;
  display: flex;
  flex: 1;
  min-width: 0;
  background: repeating-linear-gradient(90deg, var(--line-strong) 0 3px, transparent 0 6px) center / 100% 2px no-repeat;
  --thumb: 14px;
}
.stages {
  position: absolute;
  inset: -7px calc(var(--thumb) / 2) 6px;
  display: flex;
  line-height: 1;
  pointer-events: none;
}
.stages li {
  flex: 1;
  padding-inline: 9px 2px;
  border-left: 1px solid var(--line-strong);
}
.stages .now {
  color: var(--text);
}
.track:has(.stages) {
  margin-top: 10px;
}
.stages + input {
  outline: none;
}
.track:has(.stages + :focus-visible)::after {
  position: absolute;
  inset: -10px -4px 0;
  border: 2px solid var(--accent);
  border-radius: var(--radius);
  content: '';
  pointer-events: none;
}
.caption {
  display: grid;
  width: clamp(120px, 22%, 200px);
  font-variant-numeric: tabular-nums;
  line-height: 1.2;
}
input {
  position: relative;
  width: calc(var(--thumb) + var(--solved) * (100% - var(--thumb)));
  height: 24px;
  border-radius: var(--radius);
  background: linear-gradient(90deg, var(--accent) calc(100% * var(--played)), var(--line-strong) 0) center / 100% 4px
    no-repeat;
  appearance: none;
  cursor: pointer;
}
input::-webkit-slider-thumb {
  width: var(--thumb);
  height: var(--thumb);
  border: 2px solid var(--panel);
  border-radius: 50%;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
  appearance: none;
}
.clock {
  min-width: 92px;
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
strong {
  font-weight: 600;
}
.pace {
  width: 116px;
}
</style>
