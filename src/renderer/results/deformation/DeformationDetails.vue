<script setup lang="ts">
import { computed } from 'vue';
import { deformationReport, errorNote, SIGNS } from '../../../model/deformation/report';
import type { DeformationSummary } from '../../../model/deformation/result';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';
import ReportGroups from '../ReportGroups.vue';

const { summary } = defineProps<{ summary: DeformationSummary }>();
const display = useDisplayStore();
const runs = useRunsStore();

const groups = computed(() =>
  display.deformation && display.solved && runs.result
    ? deformationReport(summary, runs.result.series, display.deformation, display.solved.units)
    : [],
);
</script>

<template>
  <ReportGroups :groups :notes="[errorNote(summary), SIGNS]" />
</template>
