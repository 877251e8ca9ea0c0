<script setup lang="ts">
import { ref } from 'vue';
import { z } from 'zod';
import type { Figure } from '../../model/figure-schema';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { usePublishingStore } from './publishing';

const { figure } = defineProps<{ figure: Figure }>();
const publishing = usePublishingStore();
const DPI = z.number().min(30).max(1200);
const fault = ref('');

async function save(): Promise<void> {
  if (fault.value) return;
  const saving = publishing.save({ kind: 'figure', format: 'png', figure, dpi: publishing.dpi }, figure.id);
  publishing.sizing = null;
  await saving;
}
</script>

<template>
  <UiDialog :title="`Export “${figure.id}” as PNG`" :width="380" @close="publishing.sizing = null">
    <UiQuantity
      v-model="publishing.dpi"
      label="Dots per inch"
      hint="300 prints well, and 150 is enough for a screen."
      :schema="DPI"
      @invalid="fault = $event"
      @keydown.enter.prevent="save"
    />
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="publishing.sizing = null" />
      <UiButton label="Export" variant="primary" :disabled="!!fault" @click="save" />
    </template>
  </UiDialog>
</template>
