<script setup lang="ts">
import { computed } from 'vue';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import { dropAnalyses, readersOf } from './actions';
import { counted } from './kinds';

const { ids } = defineProps<{ ids: string[] }>();
defineEmits<{ close: [] }>();
const subject = computed(() => (ids.length > 1 ? counted(ids.length, 'analysis') : `“${ids[0]}”`));
const readers = computed(() => readersOf(ids).map(({ id }) => `“${id}”`));
</script>

<template>
  <UiDialog :title="`Delete ${subject}?`" @close="$emit('close')">
    <p>{{ readers.join(' and ') }} will lose those pore pressures, and may be left dry.</p>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton label="Delete" variant="primary" @click="dropAnalyses(ids)" />
    </template>
  </UiDialog>
</template>
