<script setup lang="ts">
import { computed } from 'vue';
import { circleLabels } from '../../../figures/field/slip-circles';
import { toPixel, type Camera } from '../../../figures/scene/camera';
import type { Frame } from '../../../model/result';

const { frame, camera } = defineProps<{ frame: Frame; camera: Camera }>();

/** Each stands below its arc, on the side away from the middle of the slide. */
const labels = computed(() => {
  const placed = circleLabels(frame).map((label) => ({ ...label, ...toPixel(camera, label.at) }));
  return placed.map((label) => ({ ...label, side: placed.some(({ x }) => x > label.x) ? -1 : 1 }));
});
</script>

<template>
  <text
    v-for="{ name, text, x, y, side } in labels"
    :key="name"
    :class="['drawing-label', `tone-${name}`]"
    :x="x + 4 * side"
    :y="y + 18"
    :text-anchor="side > 0 ? 'start' : 'end'"
  >
    {{ text }}
  </text>
</template>
