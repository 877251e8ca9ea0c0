<script setup lang="ts">
import { FileText } from 'lucide-vue-next';
import { computed } from 'vue';
import { vertexCount } from '../../model/checks';
import type { Point, Project } from '../../model/project';
import BoundaryLayer from '../section/BoundaryLayer.vue';
import SetupLayers from '../section/deformation/SetupLayers.vue';
import BodyLayer from '../section/flow/BodyLayer.vue';
import PartLayer from '../section/flow/PartLayer.vue';
import WaterLayer from '../section/flow/WaterLayer.vue';
import GroundLayer from '../section/GroundLayer.vue';
import OutlineLayer from '../section/OutlineLayer.vue';
import { buildScene } from '../../figures/scene/scene';
import { atHighest } from '../../figures/scene/water';
import { fitCamera, pathData } from '../../figures/scene/camera';

/** `sketch` is a water line to draw over it. The slot stands in for a section that is not drawn. */
const { project, sketch = [] } = defineProps<{ project: Project; sketch?: Point[] }>();

const SIZE = { width: 300, height: 140 };
/** Long, low sections are stretched upward, so that their zones can be told apart at this size. */
const MOST_EXAGGERATION = 1.8;
/** A section with more points than this would hold up the start page. */
const MOST_POINTS = 2000;

const isDrawn = computed(() => {
  const points = vertexCount(project);
  return points > 0 && points <= MOST_POINTS;
});
/** A flood is shown at its height. */
const scene = computed(() => {
  const first = project.analyses.at(0);
  return buildScene(
    project,
    first?.type === 'seepage' ? { ...first, boundaries: first.boundaries.map(atHighest) } : first,
  );
});
const camera = computed(() => {
  const { box } = scene.value;
  const filling = ((0.7 * SIZE.height) / SIZE.width) * ((box.maxX - box.minX) / (box.maxY - box.minY));
  return fitCamera(box, SIZE, 18, Math.min(MOST_EXAGGERATION, Math.max(1, filling || 1)));
});
</script>

<template>
  <svg :viewBox="`0 0 ${SIZE.width} ${SIZE.height}`" aria-hidden="true">
    <template v-if="isDrawn">
      <WaterLayer v-if="scene.flow" :flow="scene.flow" :camera />
      <PartLayer v-if="scene.flow" :scene :camera plain />
      <GroundLayer :scene :camera />
      <OutlineLayer :scene :camera />
      <BodyLayer v-if="scene.flow" :flow="scene.flow" :camera plain />
      <SetupLayers v-if="scene.deformation" :setup="scene.deformation" :camera />
      <BoundaryLayer :scene :camera />
      <path v-if="sketch.length > 0" class="sketch" :d="pathData(camera, [sketch])" />
    </template>
    <slot v-else><FileText class="muted" x="130" y="50" :size="40" :stroke-width="1.5" /></slot>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  background: var(--paper);
}
.sketch {
  fill: none;
  stroke: var(--water-line);
  stroke-width: 2.5;
}
</style>
