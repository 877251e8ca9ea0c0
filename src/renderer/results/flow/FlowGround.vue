<script setup lang="ts">
import { computed } from 'vue';
import { localTransform, type Camera } from '../../../figures/scene/camera';
import type { Frame } from '../../../model/result';
import { useDisplayStore } from '../../stores/display';
import { localRingData } from '../localPath';
import { usePartStore } from './partStore';
import PlainWater from './PlainWater.vue';

/** What lies under a flow's field: porous zones, whose colour shows where they are dry, and without a field the water and masses. */
defineProps<{ frame: Frame; camera: Camera }>();
const display = useDisplayStore();
const parts = usePartStore();

const fillsOf = (kind: string): { d: string; colour: string }[] =>
  parts.ground
    .filter((part) => part.kind === kind)
    .map(({ rings, colour }) => ({ d: localRingData(rings, display.origin), colour }));
const zones = computed(() => fillsOf('porous'));
const masses = computed(() => fillsOf('mass'));
</script>

<template>
  <g :transform="localTransform(camera, display.origin)">
    <path v-for="({ d, colour }, i) in zones" :key="i" class="soil" :style="{ '--soil': colour }" :d />
  </g>
  <template v-if="!display.showsBands">
    <PlainWater :frame :origin="display.origin" :camera />
    <g :transform="localTransform(camera, display.origin)">
      <path v-for="({ d, colour }, i) in masses" :key="i" class="soil" :style="{ '--soil': colour }" :d />
    </g>
  </template>
</template>
