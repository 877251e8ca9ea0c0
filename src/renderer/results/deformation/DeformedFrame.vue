<script setup lang="ts">
import { computed } from 'vue';
import type { Frame } from '../../../model/result';
import { useDisplayStore } from '../../stores/display';
import { localTransform, type Camera } from '../../../figures/scene/camera';
import { localPathData } from '../localPath';

/** The edges of the soil's materials, and the rigid bodies, where they have moved to. */
const { frame } = defineProps<{ frame: Frame; camera: Camera }>();
const display = useDisplayStore();

const outline = computed(() =>
  localPathData(frame.lines.find(({ name }) => name === 'outline')?.polylines ?? [], display.origin),
);
const bodies = computed(() =>
  (frame.bodies ?? []).map(({ rings }) => `${localPathData([{ points: rings[0] }], display.origin)}Z`),
);
</script>

<template>
  <g :transform="localTransform(camera, display.origin)">
    <path :class="['pen deformed', { 'tone-on-field': display.showsBands }]" :d="outline" />
    <path v-for="(d, i) in bodies" :key="i" class="pen medium rigid" :d />
  </g>
</template>

<style scoped>
path {
  vector-effect: non-scaling-stroke;
}
.pen.rigid {
  fill: var(--line-strong);
}
</style>
