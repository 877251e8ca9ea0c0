<script setup lang="ts">
import { computed, useId } from 'vue';
import { isCargo } from '../../../model/flow/layout';
import type { FlowAnalysis } from '../../../model/flow/schema';
import { pathData, type Camera } from '../../../figures/scene/camera';

/** The water at the start. It lies under the soil and the bodies, which are cut out of it, hollows and all. */
const { flow, camera } = defineProps<{ flow: FlowAnalysis; camera: Camera }>();
const id = useId();
const hollows = computed(() => flow.bodies.filter(({ holes }) => holes?.length).map(({ outline }) => outline));
const pools = computed(() =>
  flow.water.map(({ outline }) => ({ outline, isCut: hollows.value.length > 0 && !isCargo(flow, outline) })),
);
</script>

<template>
  <g>
    <mask v-if="hollows.length > 0" :id maskUnits="userSpaceOnUse">
      <rect :width="camera.width" :height="camera.height" fill="white" />
      <path :d="pathData(camera, hollows, true)" fill="black" />
    </mask>
    <path
      v-for="({ outline, isCut }, i) in pools"
      :key="i"
      class="pen medium tone-water pool"
      :d="pathData(camera, [outline], true)"
      :mask="isCut ? `url(#${id})` : undefined"
    />
  </g>
</template>

<style scoped>
.pool {
  fill: var(--water);
}
</style>
