<script setup lang="ts">
import { computed } from 'vue';
import { flowAnswers } from '../../../model/flow/answers';
import type { FlowSummary } from '../../../model/flow/result';
import { toDigits } from '../../../model/numbers';
import { percentText } from '../../../model/report';
import { useDisplayStore } from '../../stores/display';
import { inputText } from '../../text';

const { summary } = defineProps<{ summary: FlowSummary }>();
const display = useDisplayStore();

const answers = computed(() =>
  display.solved && display.flow ? flowAnswers(summary, display.solved.units, display.flow) : [],
);
</script>

<template>
  <span v-for="({ label, value, unit, context }, i) in answers" :key="i" class="finding">
    <span class="muted quantity">{{ `${label} ` }}</span>
    <strong>{{ value }}</strong> {{ unit }} <span class="muted">{{ `${context} ` }}</span>
  </span>
  <span :class="{ 'finding muted small': answers.length > 0 }">
    <component :is="answers.length > 0 ? 'span' : 'strong'">{{ toDigits(summary.time, 4) }}</component>
    {{ summary.status === 'converged' ? '' : `of ${inputText(summary.duration)}` }} s of flow
    <span class="muted small quantity"
      >Volume drift {{ percentText(summary.volume.drift) }}, correction
      {{ percentText(summary.volume.correction) }}</span
    >
  </span>
</template>
