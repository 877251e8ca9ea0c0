<script setup lang="ts">
import { computed } from 'vue';
import { slicesText, stabilityFindings, stabilityRemarks } from '../../../model/stability/answers';
import type { StabilitySummary } from '../../../model/stability/result';
import { useDisplayStore } from '../../stores/display';

const { summary } = defineProps<{ summary: StabilitySummary }>();
const display = useDisplayStore();

const findings = computed(() =>
  display.solved ? stabilityFindings(summary, display.solved.units, display.stability) : [],
);
</script>

<template>
  <span
    v-for="({ label, value, context }, i) in findings"
    :key="i"
    :class="['finding', { wordy: summary.outcome !== 'bracketed' }]"
  >
    <span class="muted quantity">{{ `${label} ` }}</span> <strong>{{ value }}</strong> {{ `${context} ` }}
  </span>
  <span v-for="remark in stabilityRemarks(summary)" :key="remark" class="finding remark">{{ `${remark}. ` }}</span>
  <span v-if="slicesText(summary)" class="finding muted">{{ slicesText(summary) }}</span>
</template>

<style scoped>
.wordy {
  --text-display: 17px;
}
.remark {
  font-weight: 500;
}
</style>
