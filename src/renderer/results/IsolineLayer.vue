<script setup lang="ts">
import { computed } from 'vue';
import { useDisplayStore } from '../stores/display';
import { localTransform, pixelText, type Camera } from '../../figures/scene/camera';
import { useLineLabels } from './lineLabels';
import { localPathData } from './localPath';

const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const { isolineLabels: labels } = useLineLabels(() => camera);

const data = computed(() => localPathData(display.contours, display.origin));
</script>

<template>
  <g :transform="localTransform(camera, display.origin)"><path class="pen isoline" :d="data" /></g>
  <text
    v-for="(label, i) in labels"
    :key="i"
    class="drawing-label isoline-label"
    :transform="`translate(${pixelText(label)}) rotate(${label.angle.toFixed(1)})`"
    >{{ label.text }}</text
  >
</template>

<style scoped>
.isoline {
  stroke: var(--on-field-dark);
  stroke-opacity: 0.85;
  vector-effect: non-scaling-stroke;
}
.isoline-label {
  fill: var(--on-field-dark);
  stroke: var(--on-field-light);
  stroke-width: 3.5;
  font-size: 10.5px;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
