<script setup lang="ts">
import { computed } from 'vue';
import type { FlowSummary } from '../../../model/result';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';
import ReportGroups from '../ReportGroups.vue';
import { flowReport } from './report';

const { summary } = defineProps<{ summary: FlowSummary }>();
const display = useDisplayStore();
const runs = useRunsStore();

const groups = computed(() =>
  display.flow && display.solved
    ? flowReport(summary, runs.result?.series ?? [], display.flow, display.solved.units)
    : [],
);
</script>

<template>
  <ReportGroups :groups :notes="['There is no error estimate: halve the spacing to check.']" />
</template>
