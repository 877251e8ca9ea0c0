<script setup lang="ts">
import { computed } from 'vue';
import type { Pixel } from '../../figures/scene/camera';
import { HATCH_TILES, type Hatch } from '../../figures/scene/hatches';

const { hatch, origin = { x: 0, y: 0 } } = defineProps<{ hatch: Hatch; origin?: Pixel }>();
const tile = computed(() => HATCH_TILES[hatch]);
</script>

<template>
  <pattern
    :x="Math.round(origin.x) % tile.size"
    :y="Math.round(origin.y) % tile.size"
    :width="tile.size"
    :height="tile.size"
    patternUnits="userSpaceOnUse"
  >
    <path v-if="tile.lines" class="pen hatching" :d="tile.lines" />
    <path v-if="tile.dots" class="pen hatching stipple" :d="tile.dots" />
  </pattern>
</template>
