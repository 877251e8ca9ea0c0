<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import UiButton from '../controls/UiButton.vue';

/** One of a list of things that each have a few fields. */
const { note = '' } = defineProps<{ title: string; note?: string; isLost?: boolean }>();
defineEmits<{ remove: [] }>();
</script>

<template>
  <div class="card form" role="group" :aria-label="title">
    <div class="head">
      <div class="spacer words">
        <h3>{{ title }}</h3>
        <p v-if="isLost" class="small lost">The project no longer has it.</p>
        <p v-else-if="note" class="muted small">{{ note }}</p>
      </div>
      <slot name="actions" />
      <UiButton :label="`Remove ${title}`" :icon="Trash2" icon-only @click="$emit('remove')" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.card {
  padding: 6px var(--space-2) var(--space-2);
  border: var(--rule);
  border-radius: var(--radius);
}
.head {
  display: flex;
  align-items: flex-start;
  --control-height: 24px;
}
.words {
  min-width: 0;
  padding-top: 3px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}
h3 {
  font-weight: 500;
}
.lost {
  color: var(--danger);
}
</style>
