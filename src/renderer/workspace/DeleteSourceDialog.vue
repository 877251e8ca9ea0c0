<script setup lang="ts">
import { computed } from 'vue';
import { figuresOnlyOf } from '../../model/edits/figure-objects';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import { useProjectStore } from '../stores/project';
import { dropAnalyses, readersOf } from './actions';
import { counted } from './kinds';

const { ids } = defineProps<{ ids: string[] }>();
defineEmits<{ close: [] }>();
const subject = computed(() => (ids.length > 1 ? counted(ids.length, 'analysis') : `“${ids[0]}”`));
const readers = computed(() => readersOf(ids).map(({ id }) => `“${id}”`));
const figures = computed(() => figuresOnlyOf(useProjectStore().committed, ids));
</script>

<template>
  <UiDialog :title="`Delete ${subject}?`" @close="$emit('close')">
    <p v-if="figures.length > 0">The report will lose {{ counted(figures.length, 'figure') }}.</p>
    <p v-if="readers.length > 0">{{ readers.join(' and ') }} will lose those pore pressures, and may be left dry.</p>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton label="Delete" variant="primary" @click="dropAnalyses(ids)" />
    </template>
  </UiDialog>
</template>
