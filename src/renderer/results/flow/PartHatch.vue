<script setup lang="ts">
import { computed, useId } from 'vue';
import type { MovedPart } from '../../../figures/field/moved-parts';
import type { Pixel } from '../../../figures/scene/camera';
import HatchPattern from '../../section/HatchPattern.vue';
import { useDisplayStore } from '../../stores/display';

/** A field colours a mass as it does the water, so over one its hatch is drawn twice, dark beside light. */
const { part, origin = { x: 0, y: 0 } } = defineProps<{ part: MovedPart; d: string; origin?: Pixel }>();
const display = useDisplayStore();
const id = useId();

const hatch = computed(() => (display.showsBands ? part.fieldHatch : part.hatch));
const coats = computed(() => (display.showsBands ? ['light', 'dark'] : ['plain']));
</script>

<template>
  <template v-if="hatch">
    <g v-for="(coat, i) in coats" :key="coat" :class="coat">
      <HatchPattern :id="`${id}-${coat}`" :hatch :origin="{ x: origin.x - i, y: origin.y }" />
      <path :fill="`url(#${id}-${coat})`" :d />
    </g>
  </template>
</template>

<style scoped>
.light :deep(.hatching) {
  stroke: var(--on-field-light);
  stroke-opacity: 0.6;
}
.dark :deep(.hatching) {
  stroke: var(--on-field-dark);
  stroke-opacity: 0.65;
}
</style>
