<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../model/project';
import type { Frame } from '../../../model/result';
import { localTransform, type Camera } from '../../../figures/scene/camera';
import { localPathData } from '../localPath';
import { meshOutline } from '../../../figures/field/mesh-outline';

/** The water with no field on it. It needs no WebGL. */
const { frame, origin } = defineProps<{ frame: Frame; origin: Point; camera: Camera }>();
const data = computed(() => localPathData(meshOutline(frame.mesh), origin));
</script>

<template>
  <path :transform="localTransform(camera, origin)" :d="data" />
</template>

<style scoped>
path {
  fill: var(--water);
}
</style>
