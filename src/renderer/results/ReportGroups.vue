<script setup lang="ts">
import { marginText } from '../../model/number-text';
import type { ReportGroup, ReportRow } from '../../model/report';
import UiGroup from '../controls/UiGroup.vue';
import { useDisplayStore } from '../stores/display';
import { dockTab } from './dock';
import { useHistoryStore } from './timeline/historyStore';
import { useTimelineStore } from './timeline/store';

defineProps<{ groups: ReportGroup[]; notes: string[] }>();
const display = useDisplayStore();
const histories = useHistoryStore();
const timeline = useTimelineStore();

/** The steps of a stability share one history, and differ only in their time. */
const isShown = (time?: number): boolean => !display.stability || time === timeline.time;

/** A row with a history is a button. */
const attributes = ({ series, time }: ReportRow): object =>
  series === undefined
    ? {}
    : {
        type: 'button',
        title: time === undefined ? 'Plot its history' : 'Go to that time, and plot its history',
        'aria-pressed': dockTab.value === 'histories' && histories.series?.id === series && isShown(time),
        onClick: () => histories.show(series, time),
      };
</script>

<template>
  <div>
    <UiGroup
      v-for="({ title, note, isFolded, rows }, k) in groups"
      :key="`${k} ${title}`"
      :title
      :note
      :open="!isFolded"
    >
      <template v-for="(row, i) in rows" :key="i">
        <h3 v-if="row.object && row.object !== rows[i - 1]?.object" class="truncate">{{ row.object }}</h3>
        <component :is="row.series ? 'button' : 'div'" class="list-row reading" v-bind="attributes(row)">
          <span class="name">{{ row.label }}</span> <span class="value">{{ row.text }}</span>
          <span v-if="row.error !== undefined" class="error muted small">{{ marginText(row.error) }}</span>
          <span v-if="row.details" class="details muted small">
            <span v-for="detail in row.details" :key="detail.label">{{ `${detail.label} ${detail.text} ` }}</span>
          </span>
        </component>
      </template>
    </UiGroup>
    <p v-for="note in notes" :key="note" class="advice muted small">{{ note }}</p>
  </div>
</template>

<style scoped>
:deep(.title) {
  flex-shrink: 1;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.reading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0 var(--space-2);
  font-variant-numeric: tabular-nums;
}
.reading > .name {
  margin-top: 0;
  overflow-wrap: anywhere;
}
button .value {
  color: var(--accent);
  font-weight: 500;
}
h3 {
  margin: var(--space-1) var(--space-2) 0;
  padding-top: var(--space-1);
  border-top: var(--rule);
  color: var(--text-muted);
  font-weight: 600;
}
.reading:has(.error) {
  grid-template-columns: minmax(0, 1fr) auto minmax(50px, auto);
  align-items: baseline;
}
.error {
  text-align: right;
}
.details {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 0 var(--space-2);
}
.advice {
  padding: var(--space-2) var(--space-4);
}
</style>
