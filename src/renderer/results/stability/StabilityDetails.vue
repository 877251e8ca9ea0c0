<script setup lang="ts">
import { computed } from 'vue';
import type { ReportGroup } from '../../../model/report';
import { slicesText, stateText, stepAt } from '../../../model/stability/answers';
import { SLICES_NOTE, solutionGroups, stateGroups, stepRemark } from '../../../model/stability/report';
import type { StabilitySummary } from '../../../model/stability/result';
import { useDisplayStore } from '../../stores/display';
import ReportGroups from '../ReportGroups.vue';
import { useTimelineStore } from '../timeline/store';
import { FACTOR_HISTORY } from './history';

const { summary } = defineProps<{ summary: StabilitySummary }>();
const display = useDisplayStore();
const timeline = useTimelineStore();

/** One row for each step, which goes to it. */
const throughTime = (): ReportGroup => ({
  title: 'Through time',
  rows: (summary.steps ?? []).map((step, index) => ({
    label: `${timeline.timeText(step.time)} ${timeline.unit}`,
    value: step.time,
    unit: '',
    text: stateText(step),
    series: FACTOR_HISTORY,
    time: step.time,
    details: [slicesText(step), stepRemark(summary, index)]
      .filter(Boolean)
      .map((label) => ({ label, value: '', unit: '', text: '' })),
  })),
});

const groups = computed(() => {
  if (!display.stability || !display.solved) return [];
  const shown = stateGroups(summary, stepAt(summary, timeline.time), display.stability, display.solved.units);
  return [...shown, ...(summary.steps ? [throughTime()] : []), ...solutionGroups(summary)];
});
</script>

<template>
  <ReportGroups :groups :notes="summary.slices ? [SLICES_NOTE] : []" />
</template>
