<script setup lang="ts">
import { computed } from 'vue';
import type { SeepageSummary } from '../../../model/result';
import { seepageDetails } from '../../../model/seepage-report';
import UiGroup from '../../controls/UiGroup.vue';
import UiTable from '../../controls/UiTable.vue';
import { useDisplayStore } from '../../stores/display';
import { panelTables } from './summaryTables';

const { summary } = defineProps<{ summary: SeepageSummary }>();
const display = useDisplayStore();

const groups = computed(() => {
  if (display.solved?.analysis.type !== 'seepage') return [];
  const { project, analysis } = display.solved;
  return seepageDetails(project, analysis, summary)
    .filter(({ isFolded }) => !isFolded)
    .flatMap(panelTables);
});
</script>

<template>
  <UiGroup v-for="(group, i) in groups" :key="i" :title="group.title" :note="group.note">
    <UiTable :table="group.table" />
  </UiGroup>
</template>
