<script setup lang="ts">
import { computed, ref } from 'vue';
import { toDigits } from '../../../model/numbers';
import UiChoice from '../../controls/UiChoice.vue';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';
import { resolvedText, valueText, withUnit } from '../../text';
import CaveatTag from '../CaveatTag.vue';
import type { ChartSpec } from '../../../figures/chart/layout';
import { historyTable } from '../copy';
import CopyButton from '../CopyButton.vue';
import { curveGroup } from '../../../figures/field/deformation-views';
import { peakOf, seriesGroup } from '../flow/series';
import { seepageGroup } from '../seepage/series';
import { nearestStep, withBracket } from '../stability/history';
import { asStabilitySummary, slicesText, stateText } from '../../../model/stability/answers';
import { seriesAxes } from '../../../figures/chart/axis';
import LineChart from '../LineChart.vue';
import { curveAt } from '../../../figures/chart/profile';
import { heading } from '../../../model/spreadsheet';
import { canBeLogarithmic, KEY_STEPS, sampleAt, stagedChart } from './histories';
import { useHistoryStore } from './historyStore';
import { useTimelineStore } from './store';

const display = useDisplayStore();
const histories = useHistoryStore();
const runs = useRunsStore();
const timeline = useTimelineStore();
/** The time under the pointer, or the sample of a curve with `positions`. */
const pointed = ref<number | null>(null);

const positions = computed(() => histories.series?.positions);
const bracketed = computed(() => asStabilitySummary(runs.result?.summary));
const options = computed(() =>
  histories.all.map(({ id, label }) => ({
    value: id,
    label,
    group: bracketed.value ? undefined : (display.flow ? seriesGroup : display.seepage ? seepageGroup : curveGroup)(id),
  })),
);

const spec = computed((): ChartSpec | null => {
  if (!histories.series?.x.values.length) return null;
  if (positions.value) return stagedChart(histories.series, histories.isLogarithmic);
  const { id, x, y, averaged } = histories.series;
  const times = Array.from(x.values);
  const summary = runs.result?.summary;
  const peak = summary?.type === 'flow' ? peakOf(summary, id) : undefined;
  const plain: ChartSpec = {
    curve: { x: times, y: Array.from(averaged ?? y.values) },
    faint: averaged && histories.showsRaw ? { x: times, y: Array.from(y.values) } : undefined,
    x: {
      title: heading(x),
      include: [0, timeline.end],
      logarithmic: histories.isLogarithmic && canBeLogarithmic(histories.series),
    },
    y: { ...seriesAxes(histories.series).y, title: heading(y) },
    landmark: peak?.peak ? { x: peak.peakTime, y: peak.peak, label: 'Peak' } : undefined,
  };
  return bracketed.value ? withBracket(plain, bracketed.value) : plain;
});

/** The samples can stop a step short of either end of the run. */
function sampled(time: number): number {
  const times = spec.value?.curve.x ?? [];
  return Math.min(times[times.length - 1], Math.max(times[0], time));
}

const cursor = computed(() => (positions.value ? sampleAt(positions.value, timeline.time) : sampled(timeline.time)));

const sizeOf = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Seepage can run through many decades of time. */
const clockText = (time: number): string =>
  display.seepage
    ? timeline.timeText(time === timeline.time ? time : toDigits(time, 3))
    : resolvedText(time, timeline.end / 1000);

const readout = computed(() => {
  if (!spec.value || !histories.series) return null;
  const { curve } = spec.value;
  const size = sizeOf(curve.y);
  if (positions.value) {
    const [{ x, y }, at] = [histories.series, pointed.value ?? cursor.value];
    if (at === null || at >= curve.x.length) return { value: '–', time: 'not in this stage' };
    const along = withUnit(valueText(curve.x[at], sizeOf(curve.x)), x.unit);
    return { value: withUnit(valueText(curve.y[at], size), y.unit), time: `at ${along}` };
  }
  const time = sampled(pointed.value ?? timeline.time);
  const step = bracketed.value && nearestStep(bracketed.value, time);
  if (step)
    return {
      value: stateText(step),
      time: `at ${timeline.timeText(step.time)} ${timeline.unit}`,
      note: slicesText(step),
    };
  return {
    value: withUnit(valueText(curveAt(curve, time), size), histories.series.y.unit),
    time: `at ${clockText(time)} ${timeline.unit}`,
  };
});

function point(time: number | null, isPressed = false): void {
  pointed.value = isPressed ? null : time;
  if (isPressed && time !== null) timeline.goToTime(positions.value?.[time] ?? time);
}

function step(event: KeyboardEvent): void {
  const by = KEY_STEPS.get(event.key);
  if (!by) return;
  event.preventDefault();
  timeline.goTo(timeline.index + by);
}
</script>

<template>
  <div class="histories">
    <div v-if="histories.series" class="side">
      <UiChoice
        label="History"
        hide-label
        :model-value="histories.series.id"
        :options
        @update:model-value="histories.show"
      />
      <div v-if="readout" class="row">
        <p data-testid="history-readout">
          <strong>{{ readout.value }}</strong> <span class="muted small">{{ readout.time }}</span>
        </p>
        <span class="spacer" />
        <UiCommandButton id="report.addPlot" icon-only />
        <CopyButton label="Copy history table" :rows="historyTable" />
      </div>
      <p v-if="bracketed" class="muted small">{{ readout?.note }}<br v-if="readout?.note" />The bracket is shaded.</p>
      <label v-if="histories.series.averaged" class="row">
        <input v-model="histories.showsRaw" type="checkbox" /> Raw values behind the average
      </label>
      <label v-if="canBeLogarithmic(histories.series)" class="row">
        <input v-model="histories.isLogarithmic" type="checkbox" /> Logarithmic time
      </label>
      <p v-if="display.caveat || display.qualifiers.length > 0"><CaveatTag /></p>
    </div>
    <LineChart
      v-if="spec && histories.series"
      :spec
      :cursor
      :guide="pointed"
      tabindex="0"
      role="slider"
      :aria-label="`Time on the plot of ${histories.series.label}`"
      :aria-valuemin="0"
      :aria-valuemax="timeline.times[timeline.last]"
      :aria-valuenow="timeline.time"
      :aria-valuetext="`${readout?.value} ${readout?.time}`"
      @point="point"
      @pick="point($event, true)"
      @keydown="step"
    />
    <p v-else class="empty muted">Nothing has been recorded yet.</p>
  </div>
</template>

<style scoped>
.histories {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(220px, 24%, 300px) minmax(0, 1fr);
  gap: var(--space-3);
  height: 100%;
  padding: 0 var(--space-2) var(--space-1) var(--space-4);
}
.side {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding-top: var(--space-2);
}
.row {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
strong {
  display: block;
  font-weight: 600;
}
.chart {
  cursor: col-resize;
  touch-action: none;
}
.empty {
  place-self: center;
}
</style>
