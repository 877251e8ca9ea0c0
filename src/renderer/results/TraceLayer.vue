<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../model/project';
import type { Frame, LineSet } from '../../model/result';
import { localTransform, type Camera } from '../../figures/scene/camera';
import { localPathData } from './localPath';

/** The lines that the solver traced. Their path data is built once, and only a transform follows the camera. */
const { frame, camera, names } = defineProps<{ frame: Frame; camera: Camera; names: LineSet['name'][] }>();

const origin = computed((): Point => [frame.mesh.points[0], frame.mesh.points[1]]);

const data = computed(() => new Map(frame.lines.map((set) => [set.name, localPathData(set.polylines, origin.value)])));
</script>

<template>
  <g :transform="localTransform(camera, origin)">
    <template v-for="name in names" :key="name">
      <path :class="['pen', `trace-${name}-casing`]" :d="data.get(name)" />
      <path :class="['pen', `trace-${name}`]" :d="data.get(name)" />
    </template>
  </g>
</template>

<style scoped>
path {
  vector-effect: non-scaling-stroke;
}
</style>
