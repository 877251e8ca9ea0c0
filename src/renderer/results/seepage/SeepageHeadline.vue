<script setup lang="ts">
import { computed } from 'vue';
import { balanceText, seepageAnswers } from '../../../model/seepage/answers';
import type { SeepageSummary } from '../../../model/seepage/result';
import { checkAnswers, NOTHING_TO_CHECK } from '../../../model/seepage/safety';
import { useDisplayStore } from '../../stores/display';

const { summary } = defineProps<{ summary: SeepageSummary }>();
const display = useDisplayStore();

const answers = computed(() => (display.solved ? seepageAnswers(summary, display.solved.units, display.seepage) : []));
const checks = computed(() => (display.solved ? checkAnswers(summary.checks, display.solved.units) : []));
</script>

<template>
  <span v-for="({ label, value, unit, margin }, i) in answers" :key="i" :class="['finding', { even: summary.steps }]">
    <span class="muted quantity">{{ `${i > 0 ? ' ' : ''}${label} ` }}</span><strong>{{ value }}</strong> {{ unit }}
    <span class="margin">{{ margin }}</span>
  </span>
  <span v-if="summary.steps" class="finding muted">{{ ` ${balanceText(summary)}` }}</span>
  <span v-for="{ label, value, margin, isUnsafe } in checks" :key="label" class="finding even">
    <span class="muted quantity">{{ ` ${label} ` }}</span><strong :class="{ unsafe: isUnsafe }">{{ value }}</strong
    >{{ ' ' }}
    <span class="margin">{{ margin }}</span>
  </span>
  <span v-if="summary.checks && checks.length === 0" class="finding muted">{{ ` ${NOTHING_TO_CHECK}` }}</span>
</template>

<style scoped>
/* Neither volume is the lesser answer. */
.even {
  --text-display: 17px;
}
.unsafe {
  color: var(--danger);
}
</style>
