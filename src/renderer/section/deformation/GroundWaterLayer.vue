<script setup lang="ts">
import { computed } from 'vue';
import { lerp } from '../../../model/geometry/plane';
import { shortText } from '../../text';
import { pathData, toPixel, type Camera } from '../../view/camera';
import LevelMark from '../LevelMark.vue';
import { glyphsAlong } from '../symbols';
import type { Setup } from './setup';

/** The water table and the drains. */
const { setup, camera } = defineProps<{ setup: Setup; camera: Camera; unit: string }>();
const drains = computed(() => setup.drains.map(({ pieces }) => pieces));
</script>

<template>
  <template v-if="setup.waterTable">
    <path class="pen medium dashed tone-water" :d="pathData(camera, [setup.waterTable])" />
    <LevelMark
      :at="toPixel(camera, lerp(...setup.waterTable, 0.9))"
      :text="`${shortText(setup.waterTable[0][1])} ${unit}`"
    />
  </template>
  <g v-for="(pieces, i) in drains" :key="i" class="tone-drain">
    <path class="pen medium" :d="pathData(camera, pieces)" />
    <path class="pen hollow" :d="glyphsAlong(camera, 'drain', pieces)" />
  </g>
</template>
