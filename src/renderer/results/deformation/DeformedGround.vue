<script setup lang="ts">
import { computed } from 'vue';
import { pointsOf } from '../../../model/edits/geometry-shapes';
import type { Frame } from '../../../model/result';
import GroundLayer from '../../section/GroundLayer.vue';
import { useDisplayStore } from '../../stores/display';
import { localTransform, pathData, type Camera } from '../../../figures/scene/camera';
import { localPathData } from '../localPath';
import { meshOutline } from '../../../figures/field/mesh-outline';

/** What lies under a deformed frame: the section as it was drawn and, with no field on it, the soil in its own colours. */
const { frame } = defineProps<{ frame: Frame; camera: Camera }>();
const display = useDisplayStore();

const water = computed(() => ({ ...display.scene, fills: [] }));
const bodies = computed(() => display.deformation?.bodies.map((body) => pointsOf(body)) ?? []);
const soils = computed(() => {
  if (display.showsBands) return [];
  const { points, triangles, regions } = frame.mesh;
  return [...new Set(regions)].map((region) => {
    const own = triangles.filter((_, corner) => regions[Math.floor(corner / 3)] === region);
    const d = localPathData(meshOutline({ points, triangles: own }), display.origin);
    return { d, colour: display.scene.fills[region].colour ?? undefined };
  });
});
</script>

<template>
  <GroundLayer :scene="water" :camera />
  <path class="pen dashed tone-muted" :d="pathData(camera, display.scene.edges) + pathData(camera, bodies, true)" />
  <g :transform="localTransform(camera, display.origin)">
    <path v-for="({ d, colour }, i) in soils" :key="i" class="soil" :style="{ '--soil': colour }" :d />
  </g>
</template>
