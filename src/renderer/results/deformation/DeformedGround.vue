<script setup lang="ts">
import { computed } from 'vue';
import { pointsOf } from '../../../model/edits/geometry-shapes';
import type { Frame } from '../../../model/result';
import GroundLayer from '../../section/GroundLayer.vue';
import { useDisplayStore } from '../../stores/display';
import { localTransform, pathData, type Camera } from '../../../figures/scene/camera';
import { localPathData } from '../localPath';
import { regionOutlines } from '../../../figures/field/mesh-outline';

/** What lies under a deformed frame: the section as it was drawn and, with no field on it, the soil in its own colours. */
const { frame } = defineProps<{ frame: Frame; camera: Camera }>();
const display = useDisplayStore();

const water = computed(() => ({ ...display.scene, fills: [] }));
const bodies = computed(() => display.deformation?.bodies.map((body) => pointsOf(body)) ?? []);
const soils = computed(() => {
  if (display.showsBands) return [];
  return regionOutlines(frame.mesh).map(([region, outline]) => ({
    d: localPathData(outline, display.origin),
    colour: display.scene.fills[region].colour ?? undefined,
  }));
});
</script>

<template>
  <GroundLayer :scene="water" :camera />
  <path class="pen dashed tone-muted" :d="pathData(camera, display.scene.edges) + pathData(camera, bodies, true)" />
  <g :transform="localTransform(camera, display.origin)">
    <path v-for="({ d, colour }, i) in soils" :key="i" class="soil" :style="{ '--soil': colour }" :d />
  </g>
</template>
