<script setup lang="ts">
import { computed } from 'vue';
import { localTransform, pixelText, type Camera } from '../../../figures/scene/camera';
import { useDisplayStore } from '../../stores/display';
import { localPathData } from '../localPath';
import { useLineLabels } from '../lineLabels';

/** The phreatic lines of earlier times, each labelled in its own colour. */
const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const { earlierLabels } = useLineLabels(() => camera);

const lines = computed(() => display.earlier.map((line) => ({ ...line, data: localPathData([line], display.origin) })));
const colourOf = (text: string): string | undefined => display.earlier.find((line) => line.text === text)?.colour;
</script>

<template>
  <g data-testid="earlier-lines">
    <g :transform="localTransform(camera, display.origin)">
      <path v-for="({ data }, i) in lines" :key="`under ${i}`" class="pen under" :d="data" />
      <path
        v-for="({ data, colour, dashes }, i) in lines"
        :key="i"
        class="pen line"
        :d="data"
        :style="{ stroke: colour, strokeDasharray: dashes.join(' ') }"
      />
    </g>
    <text
      v-for="(label, i) in earlierLabels"
      :key="i"
      class="drawing-label"
      :style="{ fill: colourOf(label.text) }"
      :transform="`translate(${pixelText(label)}) rotate(${label.angle.toFixed(1)})`"
      >{{ label.text }}</text
    >
  </g>
</template>

<style scoped>
path {
  vector-effect: non-scaling-stroke;
}
.under {
  stroke: var(--on-field-light);
  stroke-opacity: 0.8;
  stroke-width: 3;
}
.line {
  stroke-width: 1.4;
  stroke-linecap: butt;
}
.drawing-label {
  stroke: var(--on-field-light);
  stroke-width: 4;
  font-size: 10.5px;
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
