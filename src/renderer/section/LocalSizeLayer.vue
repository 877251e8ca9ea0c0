<script setup lang="ts">
import type { MeshSettings } from '../../model/project';
import { shortText } from '../text';
import { pixelText, toPixel, type Camera } from '../../figures/scene/camera';

/** Local mesh sizes: a meshed triangle, and a dashed ring round the area that the size holds in. */
defineProps<{ sizes: MeshSettings['localSizes']; camera: Camera; unit: string }>();
</script>

<template>
  <g
    v-for="({ at, radius, size }, i) in sizes"
    :key="i"
    class="tone-flux"
    :transform="`translate(${pixelText(toPixel(camera, at))})`"
  >
    <ellipse class="pen dashed" :rx="radius * camera.scale" :ry="radius * camera.scale * camera.exaggeration" />
    <path class="pen hollow" d="M0 -8L7 4H-7ZM-3.5 -2H3.5L0 4Z" />
    <text class="drawing-label" x="11" y="4">{{ shortText(size) }} {{ unit }}</text>
  </g>
</template>
