<script setup lang="ts">
import { computed } from 'vue';
import { stressPolygons } from '../../../figures/field/moved-parts';
import { localTransform, pathData, toPixel, type Camera } from '../../../figures/scene/camera';
import { structureMarks } from '../../../figures/scene/flow-parts';
import { useDisplayStore } from '../../stores/display';
import { localRingData, pointsIn } from '../localPath';
import PartHatch from './PartHatch.vue';
import { usePartStore } from './partStore';

/** Hatches, outlines and stresses. The slot, for the water's surface, lies between the hatches and the outlines. */
const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const parts = usePartStore();

const ground = computed(() =>
  parts.ground.map((part) => ({ part, d: pathData(camera, part.rings.map(pointsIn), true) })),
);
const asDrawn = computed(() => parts.all.flatMap(({ moves, outline }) => (moves ? [outline] : [])));
const structures = computed(() =>
  parts.structures.map(({ rings, solved }) => ({
    outline: localRingData(rings, display.origin),
    bands: (solved && parts.stress ? stressPolygons(solved, parts.stress.bands) : []).map((band) =>
      localRingData(band, display.origin),
    ),
  })),
);
const clamps = computed(() =>
  (display.flow?.structures ?? []).map((one) => structureMarks(camera, one, display.scene.project.units).clamps),
);
</script>

<template>
  <PartHatch v-for="({ part, d }, i) in ground" :key="i" :part :d :origin="toPixel(camera, display.origin)" />
  <slot />
  <path v-if="asDrawn.length > 0" class="pen dashed tone-muted" :d="pathData(camera, asDrawn, true)" />
  <path
    v-for="({ part, d }, i) in ground"
    :key="i"
    :class="['pen', { medium: part.kind === 'mass', dashed: !part.moves }]"
    :d
  />
  <g v-for="({ outline, bands }, i) in structures" :key="i" :transform="localTransform(camera, display.origin)">
    <path v-for="(d, band) in bands" :key="band" :fill="parts.stress?.colours[band]" :d />
    <path class="pen edge" :d="outline" />
  </g>
  <template v-for="({ line, marks }, i) in clamps" :key="i">
    <path class="pen medium" :d="line" />
    <path class="pen" :d="marks" />
  </template>
</template>

<style scoped>
.pen.edge {
  stroke-width: 0.8;
  vector-effect: non-scaling-stroke;
}
</style>
