<script setup lang="ts">
import { pixelText, type Pixel } from '../../figures/scene/camera';

/** The sign of a water level. `shift` moves its text aside. */
const { shift = 0 } = defineProps<{ at: Pixel; text: string; shift?: number }>();
</script>

<template>
  <g class="tone-water" :transform="`translate(${pixelText(at)})`">
    <path class="pen hollow" d="M0 0L-5.5 -9H5.5Z" />
    <path class="pen" d="M-6 3H6M-3 6H3" />
    <text class="drawing-label" :x="shift" y="-14" text-anchor="middle">{{ text }}</text>
  </g>
</template>
