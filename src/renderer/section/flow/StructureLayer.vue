<script setup lang="ts">
import { computed } from 'vue';
import type { Camera } from '../../../figures/scene/camera';
import { structureMarks } from '../../../figures/scene/flow-parts';
import type { FlowAnalysis } from '../../../model/flow/schema';
import type { Units } from '../../../model/project';

/** The clamps and loads of structures. */
const { flow, camera, units } = defineProps<{
  flow: FlowAnalysis;
  camera: Camera;
  units: Units;
}>();
const marks = computed(() => (flow.structures ?? []).map((structure) => structureMarks(camera, structure, units)));
</script>

<template>
  <g v-for="({ clamps, loads }, i) in marks" :key="i">
    <path class="pen heavy" :d="clamps.line" />
    <path class="pen" :d="clamps.marks" />
    <g v-for="(load, k) in loads" :key="k" class="tone-seepage-face">
      <path class="pen" :d="load.envelope" />
      <path class="pen solid" :d="load.arrows" />
      <text class="drawing-label" :transform="load.place" text-anchor="middle" dominant-baseline="central">{{
        load.text
      }}</text>
    </g>
  </g>
</template>
