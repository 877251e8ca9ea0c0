<script setup lang="ts">
import type { ZodType } from 'zod';
import type { Point } from '../../../model/project';
import type { Dimension } from '../../../model/quantity';
import UiQuantity from '../../controls/UiQuantity.vue';

/** Two numbers on one line of a form. */
const { names = ['x', 'y'], dimension = undefined } = defineProps<{
  label: string;
  pair: Point;
  schemas: ZodType[];
  names?: string[];
  dimension?: Dimension;
}>();
defineEmits<{ change: [pair: Point] }>();
</script>

<template>
  <div class="pair">
    <span class="muted">{{ label }}</span>
    <UiQuantity
      v-for="(name, k) in names"
      :key="name"
      :label="`${label} ${name}`"
      hide-label
      :dimension
      :schema="schemas[k]"
      :model-value="pair[k]"
      @update:model-value="$emit('change', pair.with(k, $event) as Point)"
    />
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 3fr) repeat(2, minmax(0, 4fr));
  align-items: baseline;
  gap: var(--space-1);
}
</style>
