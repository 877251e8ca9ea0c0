<script setup lang="ts">
import { computed } from 'vue';
import { ownShapes } from '../../../model/edits/geometry-shapes';
import { distance, lerp } from '../../../model/geometry/plane';
import { shortText } from '../../text';
import { pathData, toPixel, type Camera } from '../../../figures/scene/camera';
import LevelMark from '../LevelMark.vue';
import { glyphsAlong } from '../../../figures/scene/symbols';
import type { Setup } from '../../../figures/scene/deformation-setup';

/** The water table and the drains. */
const { setup, camera } = defineProps<{ setup: Setup; camera: Camera; unit: string }>();
const drains = computed(() => setup.drains.map(({ pieces }) => pieces));

/** The mark stands at the place along the water table that is farthest from anything drawn. */
const mark = computed(() => {
  const { waterTable, analysis } = setup;
  if (!waterTable) return undefined;
  const drawn = ownShapes(analysis).flatMap(({ points }) => points);
  const places = [0.9, 0.1, 0.7, 0.3].map((share) => {
    const at = lerp(...waterTable, share);
    return { at, room: drawn.reduce((least, point) => Math.min(least, distance(point, at)), Infinity) };
  });
  return places.reduce((best, place) => (place.room > best.room ? place : best)).at;
});
</script>

<template>
  <template v-if="setup.waterTable && mark">
    <path class="pen medium dashed tone-water" :d="pathData(camera, [setup.waterTable])" />
    <LevelMark :at="toPixel(camera, mark)" :text="`${shortText(mark[1])} ${unit}`" />
  </template>
  <g v-for="(pieces, i) in drains" :key="i" class="tone-drain">
    <path class="pen medium" :d="pathData(camera, pieces)" />
    <path class="pen hollow" :d="glyphsAlong(camera, 'drain', pieces)" />
  </g>
</template>
