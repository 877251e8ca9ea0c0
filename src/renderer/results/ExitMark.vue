<script setup lang="ts">
import { pixelText, type Pixel } from '../../figures/scene/camera';

defineProps<{ at: Pixel }>();
</script>

<template>
  <g class="tone-seepage-face" :transform="`translate(${pixelText(at)})`">
    <circle class="pen casing" r="2.8" />
    <circle class="pen solid" r="3.2" />
  </g>
</template>
