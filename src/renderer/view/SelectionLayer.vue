<script setup lang="ts">
import { computed } from 'vue';
import { objectLines } from '../section/objects';
import { useProjectStore } from '../stores/project';
import { pathData, toPixel, type Camera } from '../../figures/scene/camera';

const { camera } = defineProps<{ camera: Camera }>();
const model = useProjectStore();

const shapes = computed(() => {
  const { objects, at } = model.selection;
  return [...objects.flatMap((object) => objectLines(model.project, object, model.analysisId)), ...(at ? [[at]] : [])];
});
const lines = computed(() => shapes.value.filter((shape) => shape.length > 1));
const spots = computed(() => shapes.value.filter((shape) => shape.length === 1).map(([at]) => toPixel(camera, at)));
</script>

<template>
  <path class="pen selection" :d="pathData(camera, lines)" />
  <circle v-for="({ x, y }, i) in spots" :key="i" class="pen selection" :cx="x" :cy="y" r="9" />
</template>
