<script setup lang="ts">
import { computed } from 'vue';
import { stateAt } from '../../../model/seepage/answers';
import { solutionGroup, stateGroups, worstGroups } from '../../../model/seepage/report';
import type { SeepageSummary } from '../../../model/seepage/result';
import UiGroup from '../../controls/UiGroup.vue';
import UiTable from '../../controls/UiTable.vue';
import { useDisplayStore } from '../../stores/display';
import { useTimelineStore } from '../timeline/store';
import { panelTables } from './summaryTables';

const { summary } = defineProps<{ summary: SeepageSummary }>();
const display = useDisplayStore();
const timeline = useTimelineStore();

const state = computed(() => stateAt(summary, timeline.time));
const groups = computed(() => {
  const { solved, seepage } = display;
  const own = solved && seepage && state.value ? stateGroups(solved.project, seepage, state.value) : [];
  const whole = { ...solutionGroup(summary), note: summary.steps && 'whole run' };
  const worst = solved && seepage ? worstGroups(solved.project, seepage, summary) : [];
  return [...own, ...worst, whole].filter(({ isFolded }) => !isFolded).flatMap(panelTables);
});
</script>

<template>
  <p v-if="summary.steps" class="moment" data-testid="moment">
    <strong>At {{ timeline.timeText(timeline.time) }} {{ timeline.unit }}</strong>
    <span v-if="!state" class="muted">: the initial state. Flows and volumes are given from the next frame on.</span>
  </p>
  <UiGroup v-for="(group, i) in groups" :key="`${i} ${group.title}`" :title="group.title" :note="group.note">
    <UiTable :table="group.table" />
  </UiGroup>
</template>

<style scoped>
.moment {
  position: sticky;
  top: calc(-1 * var(--space-1));
  z-index: 1;
  padding: var(--space-2) var(--space-4);
  border-bottom: var(--rule);
  background: var(--panel);
}
strong {
  font-weight: 600;
}
</style>
