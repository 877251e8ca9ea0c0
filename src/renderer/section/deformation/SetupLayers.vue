<script setup lang="ts">
import type { Units } from '../../../model/project';
import { unitOf } from '../../../model/quantity';
import type { Camera } from '../../../figures/scene/camera';
import ArrowLayer from './ArrowLayer.vue';
import GroundWaterLayer from './GroundWaterLayer.vue';
import RigidBodyLayer from './RigidBodyLayer.vue';
import type { Setup } from '../../../figures/scene/deformation-setup';
import SupportLayer from './SupportLayer.vue';

/** All the symbols of a deformation analysis. Over a result, whose soil has moved, only those that stay put. */
const { units = undefined } = defineProps<{ setup: Setup; camera: Camera; units?: Units; overResult?: boolean }>();
</script>

<template>
  <SupportLayer :setup :camera />
  <template v-if="!overResult">
    <GroundWaterLayer v-if="units" :setup :camera :unit="unitOf('length', units)" />
    <RigidBodyLayer :setup :camera :units />
    <ArrowLayer :setup :camera :units />
  </template>
</template>
