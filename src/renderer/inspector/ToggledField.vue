<script setup lang="ts">
import type { Component } from 'vue';
import UiButton from '../controls/UiButton.vue';

/** A field, and beside it a button that turns it into a list. Without a name for the `button` there is none. */
const { button = '' } = defineProps<{ button?: string; icon: Component; pressed: boolean }>();
defineEmits<{ toggle: [] }>();
</script>

<template>
  <div :class="{ toggled: button }">
    <slot />
    <UiButton v-if="button" :label="button" :icon icon-only :pressed @click="$emit('toggle')" />
  </div>
</template>

<style scoped>
.toggled {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 2px;
}
/* The fields line up with those that have no button beside them. */
.toggled > :deep(.field) {
  grid-template-columns: calc((100% + 22px) * 5 / 12) minmax(0, 1fr);
}
</style>
