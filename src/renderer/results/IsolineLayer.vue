<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../model/project';
import { useDisplayStore } from '../stores/display';
import { localTransform, pixelText, toPixel, type Camera } from '../../figures/scene/camera';
import { RULER } from '../view/grid';
import { layOutIsolineLabels, lineObstacles, textWidth, type Extent } from '../../figures/field/isoline-labels';
import { localPathData } from './localPath';
import { usePinStore } from './pinStore';
import { usePlotStore } from './plotStore';

const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const pins = usePinStore();
const plots = usePlotStore();

const data = computed(() => localPathData(display.contours, display.origin));

/** A mark with its text on the right. */
function marked(at: Point, text: string): Extent {
  const { x, y } = toPixel(camera, at);
  return { left: x - 9, right: x + 14 + textWidth(text), top: y - 9, bottom: y + 9 };
}

/** The heavy lines, which would hide a label. */
const crossed = computed(() => {
  const { walls, flowSections, upliftLines } = display.scene.project;
  const paths = [...walls, ...(display.flow ? [] : [...flowSections, ...upliftLines])].map(({ path }) => path);
  return [...paths, ...(plots.path ? [plots.path] : [])].map((path) => Float64Array.from(path.flat()));
});

const labels = computed(() =>
  layOutIsolineLabels(display.contours, camera, [
    { left: 0, right: RULER, top: 0, bottom: camera.height },
    { left: 0, right: camera.width, top: camera.height - RULER, bottom: camera.height },
    ...(display.flow?.gauges ?? display.scene.project.probes).map(({ at, id }) => marked(at, id)),
    ...crossed.value.flatMap((points) => lineObstacles(points, camera)),
    ...pins.readings.map(({ drawnAt, shown }) => marked(drawnAt, shown)),
  ]),
);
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
