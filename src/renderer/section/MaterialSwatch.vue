<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Material } from '../../model/project';
import { useProjectStore } from '../stores/project';
import HatchPattern from './HatchPattern.vue';
import { materialColour } from '../../figures/scene/materials';

/** A material's colour and hatch. Null is a void. */
const { material, size = 16 } = defineProps<{ material: Material | null; size?: number }>();
const model = useProjectStore();
const id = useId();
const colour = computed(() => material && (material.colour ?? materialColour(model.project.materials, material.id)));
const square = computed(() => ({ x: 0.5, y: 0.5, width: size - 1, height: size - 1, rx: 3 }));
</script>

<template>
  <svg :width="size" :height="size" class="lucide" aria-hidden="true">
    <rect v-if="colour" v-bind="square" class="soil" :style="{ '--soil': colour }" />
    <path v-else class="pen tone-muted" :d="`M2 ${size - 2}L${size - 2} 2`" />
    <template v-if="material?.hatch">
      <HatchPattern :id :hatch="material.hatch" />
      <rect v-bind="square" :fill="`url(#${id})`" />
    </template>
    <rect v-bind="square" class="pen hatching" />
  </svg>
</template>
