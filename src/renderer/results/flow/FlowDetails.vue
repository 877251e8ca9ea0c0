<script setup lang="ts">
import { computed } from 'vue';
import { partNotes } from '../../../model/flow/answers';
import { flowReport, NO_FLOW_ESTIMATE } from '../../../model/flow/report';
import type { FlowSummary } from '../../../model/flow/result';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';
import ReportGroups from '../ReportGroups.vue';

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
  <ReportGroups :groups :notes="[...partNotes(summary), NO_FLOW_ESTIMATE]" />
</template>
