<script setup lang="ts">
import { computed } from 'vue';
import { useDisplayStore } from '../stores/display';
import { pathData, pixelText, toPixel, type Camera } from '../../figures/scene/camera';
import DeformedFrame from './deformation/DeformedFrame.vue';
import MovedProbes from './deformation/MovedProbes.vue';
import ExitMark from './ExitMark.vue';
import FailureMark from './FailureMark.vue';
import FlowFrame from './flow/FlowFrame.vue';
import IsolineLayer from './IsolineLayer.vue';
import { textWidth } from '../../figures/field/isoline-labels';
import { usePinStore } from './pinStore';
import { usePlotStore } from './plotStore';
import { pointAlong } from '../../figures/chart/profile';
import EarlierLines from './seepage/EarlierLines.vue';
import CircleLabels from './stability/CircleLabels.vue';
import TraceLayer from './TraceLayer.vue';
import { arrowData } from '../../figures/field/vectors';
import { useVectorStore } from './vectorStore';

const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const pins = usePinStore();
const plots = usePlotStore();
const vectors = useVectorStore();

const arrows = computed(() => vectors.layout.arrows.map(arrowData).join(''));
const line = computed(() => plots.path && pathData(camera, plots.carried ?? [plots.path]));
const along = (distance: number): string =>
  plots.path ? `translate(${pixelText(toPixel(camera, display.toPicture(pointAlong(plots.path, distance))))})` : '';
</script>

<template>
  <g v-if="display.frame && display.showsResult" :class="{ 'on-soil': !display.showsBands }">
    <EarlierLines v-if="display.shows('pastPhreatic')" :camera />
    <TraceLayer v-if="display.traces.length > 0" :frame="display.frame" :names="display.traces" :camera />
    <template v-if="arrows">
      <path class="pen arrow-casing" :d="arrows" />
      <path class="pen arrows" :d="arrows" />
    </template>
    <CircleLabels v-if="display.shows('circles')" :frame="display.frame" :camera />
    <IsolineLayer v-if="display.shows('isolines')" :camera />
    <FlowFrame v-if="display.flow" :analysis="display.flow" :frame="display.frame" :camera />
    <template v-if="display.deformation">
      <DeformedFrame :frame="display.frame" :camera />
      <MovedProbes :camera />
    </template>
    <FailureMark :camera />
    <ExitMark v-for="(point, i) in display.exitPoints" :key="i" :at="toPixel(camera, point)" />
    <g v-if="plots.path" class="tone-tool">
      <path v-if="plots.carried && plots.path" class="pen dashed" :d="pathData(camera, [plots.path])" />
      <path class="pen casing" :d="line" />
      <path class="pen heavy" :d="line" />
      <g :transform="along(0)">
        <circle class="pen solid" r="3.5" />
        <text class="drawing-label" x="-7" y="-6" text-anchor="end">0</text>
      </g>
      <circle
        v-if="plots.cursor !== null"
        class="pen heavy hollow plot-cursor"
        r="6.5"
        :transform="along(plots.cursor)"
      />
    </g>
    <g
      v-for="pin in pins.readings"
      :key="pin.number"
      class="pin"
      :transform="`translate(${pixelText(toPixel(camera, pin.drawnAt))})`"
    >
      <circle r="8" />
      <text class="number">{{ pin.number }}</text>
      <rect v-if="pin.shown" x="10" y="-8" :width="textWidth(pin.shown) + 4" height="16" rx="4" />
      <text class="reading small" :x="12 + textWidth(pin.shown) / 2">{{ pin.shown }}</text>
    </g>
  </g>
</template>

<style scoped>
.arrows {
  stroke: var(--on-field-dark);
  stroke-width: 1.2;
}
.arrow-casing {
  stroke: var(--on-field-light);
  stroke-opacity: 0.55;
  stroke-width: 3;
}
.on-soil .arrows {
  stroke: var(--ink);
}
.on-soil .arrow-casing {
  display: none;
}
.on-soil :deep(.isoline) {
  stroke: var(--ink);
}
.pin circle {
  fill: var(--accent);
  stroke: var(--paper);
  stroke-width: 1.5;
}
.pin rect {
  fill: var(--paper);
  fill-opacity: 0.9;
}
.number {
  fill: var(--on-accent);
  font-size: 10px;
  font-weight: 600;
}
.reading {
  fill: var(--ink);
  font-weight: 500;
}
.pin text {
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
