<script setup lang="ts">
import { refAutoReset } from '@vueuse/core';
import { Check, Copy } from 'lucide-vue-next';
import UiButton from '../controls/UiButton.vue';
import { copyRows } from './clipboard';
import type { Cell } from '../../model/spreadsheet';

const { rows } = defineProps<{ label: string; rows: () => Cell[][] }>();
const copied = refAutoReset(false, 1500);

async function copy(): Promise<void> {
  copied.value = await copyRows(rows());
}
</script>

<template>
  <span class="copy">
    <UiButton :label :icon="copied ? Check : Copy" icon-only @click="copy" />
    <span class="unseen" aria-live="polite">{{ copied ? 'Copied' : '' }}</span>
  </span>
</template>

<style scoped>
.copy {
  position: relative;
  display: inline-flex;
}
</style>
