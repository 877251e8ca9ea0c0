<script setup lang="ts">
import { computed } from 'vue';
import type { SeepageSummary } from '../../../model/result';
import { balanceText, seepageAnswers } from '../../../model/seepage-answers';
import { useDisplayStore } from '../../stores/display';

const { summary } = defineProps<{ summary: SeepageSummary }>();
const display = useDisplayStore();

const answers = computed(() => (display.solved ? seepageAnswers(summary, display.solved.units, display.seepage) : []));
</script>

<template>
  <span v-for="({ label, value, unit, margin }, i) in answers" :key="i" :class="['finding', { even: summary.steps }]">
    <span class="muted quantity">{{ `${i > 0 ? ' ' : ''}${label} ` }}</span><strong>{{ value }}</strong> {{ unit }}
    <span class="margin">{{ margin }}</span>
  </span>
  <span v-if="summary.steps" class="finding muted">{{ ` ${balanceText(summary)}` }}</span>
</template>

<style scoped>
/* Neither volume is the lesser answer. */
.even {
  --text-display: 17px;
}
</style>
