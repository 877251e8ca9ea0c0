<script setup lang="ts">
import { computed } from 'vue';
import type { Background } from '../../model/project';
import { toPixel, type Camera } from '../../figures/scene/camera';

const { background, camera } = defineProps<{ background: Background; camera: Camera }>();

const frame = computed(() => {
  const { at, width, height } = background;
  return {
    ...toPixel(camera, [at[0], at[1] + height]),
    width: width * camera.scale,
    height: height * camera.scale * camera.exaggeration,
  };
});
</script>

<template>
  <image v-bind="frame" :href="background.image" :opacity="background.opacity" preserveAspectRatio="none" />
</template>
