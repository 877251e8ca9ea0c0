<script setup lang="ts">
import { percentText } from '../../../model/report';
import type { FlowSummary } from '../../../model/result';
import { inputText } from '../../text';

defineProps<{ summary: FlowSummary }>();
</script>

<template>
  <strong>{{ Number(summary.time.toPrecision(4)) }}</strong>
  {{ summary.status === 'converged' ? '' : `of ${inputText(summary.duration)}` }} s of flow
  <span class="muted small quantity"
    >Volume drift {{ percentText(summary.volume.drift) }}, correction {{ percentText(summary.volume.correction) }}</span
  >
</template>
