<script setup lang="ts">
import { computed } from 'vue';
import { figuresOnlyOf } from '../../model/edits/figure-objects';
import type { Analysis } from '../../model/project';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import { useProjectStore } from '../stores/project';
import { dropAnalyses, readersOf } from './actions';
import { counted } from './kinds';

const { ids } = defineProps<{ ids: string[] }>();
defineEmits<{ close: [] }>();
const subject = computed(() => (ids.length > 1 ? counted(ids.length, 'analysis') : `“${ids[0]}”`));
const namesOf = (...types: Analysis['type'][]): string =>
  readersOf(ids)
    .flatMap((reader) => (types.includes(reader.type) ? `“${reader.id}”` : []))
    .join(' and ');
const figures = computed(() => figuresOnlyOf(useProjectStore().committed, ids));
</script>

<template>
  <UiDialog :title="`Delete ${subject}?`" @close="$emit('close')">
    <p v-if="figures.length > 0">The report will lose {{ counted(figures.length, 'figure') }}.</p>
    <p v-if="namesOf('stability', 'deformation')">
      {{ namesOf('stability', 'deformation') }} will lose those pore pressures, and may be left dry.
    </p>
    <p v-if="namesOf('seepage')">
      {{ namesOf('seepage') }} will lose that initial state, and start from steady flow at time 0.
    </p>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton label="Delete" variant="primary" @click="dropAnalyses(ids)" />
    </template>
  </UiDialog>
</template>
