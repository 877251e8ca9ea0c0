<script setup lang="ts">
import { computed } from 'vue';
import { distance, lerp, segmentsOf } from '../../model/geometry/plane';
import type { Units } from '../../model/project';
import { pathData, toPixel, type Camera } from '../../figures/scene/camera';
import type { StabilitySetup } from '../../figures/scene/stability-setup';
import { barData, footingData, footingForces, seismicMark } from '../../figures/scene/stability-symbols';
import ArrowLayer from './deformation/ArrowLayer.vue';
import SupportLayer from './deformation/SupportLayer.vue';
import LevelMark from './LevelMark.vue';

/** All the symbols of a stability analysis. Without `units` they have no values, as suits a thumbnail. */
const { setup, camera, units = undefined } = defineProps<{ setup: StabilitySetup; camera: Camera; units?: Units }>();

const line = computed(() => pathData(camera, setup.piezometricLine ? [setup.piezometricLine] : []));
const bars = computed(() => setup.bars.map((bar) => barData(camera, bar)));
const forces = computed(() =>
  units
    ? [
        ...setup.footings.flatMap((footing) => footingForces(camera, footing, units)),
        seismicMark(camera, setup) ?? [],
      ].flat()
    : [],
);

/** On the longest leg of the piezometric line. Ponded water has a mark of its own. */
const mark = computed(() => {
  const legs = units && setup.ponds.length === 0 ? segmentsOf(setup.piezometricLine ?? []) : [];
  const longest = legs.sort((a, b) => distance(...b) - distance(...a)).at(0);
  return longest && toPixel(camera, lerp(...longest, 0.25));
});
</script>

<template>
  <SupportLayer :setup :camera />
  <path class="pen casing" :d="line" />
  <path class="pen medium dashed tone-water" :d="line" />
  <LevelMark v-if="mark" :at="mark" text="" />
  <g v-for="({ free, bonded, ribs, plate }, i) in bars" :key="i" class="tone-drain">
    <path class="pen casing" :d="bonded" />
    <path class="pen medium" :d="free" />
    <path :class="['pen', ribs ? 'medium' : 'heavy']" :d="bonded" />
    <path class="pen" :d="ribs" />
    <path class="pen plate" :d="plate" />
  </g>
  <path v-for="({ pieces }, i) in setup.footings" :key="i" class="pen medium rigid" :d="footingData(camera, pieces)" />
  <ArrowLayer :setup :camera :units />
  <g v-for="({ arc, arrow, label, anchor, text }, i) in forces" :key="i" class="tone-seepage-face">
    <path v-if="arc" class="pen medium" :d="arc" />
    <path class="pen medium solid" :d="arrow" />
    <text class="drawing-label" :x="label.x" :y="label.y" :text-anchor="anchor">{{ text }}</text>
  </g>
</template>

<style scoped>
.plate {
  stroke-width: 4;
  stroke-linecap: butt;
}
</style>
