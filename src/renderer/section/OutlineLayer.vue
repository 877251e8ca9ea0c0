<script setup lang="ts">
import { computed } from 'vue';
import { pathData, type Camera } from '../../figures/scene/camera';
import type { Scene } from '../../figures/scene/scene';

/** The edges of the soil, and the walls. `onField` says that a result's colours lie under the edges. */
const { scene, camera } = defineProps<{ scene: Scene; camera: Camera; onField?: boolean }>();
const walls = computed(() => scene.project.walls.map((wall) => wall.path));
</script>

<template>
  <path v-if="scene.deformation?.absent.length" class="pen dashed tone-muted" :d="pathData(camera, scene.edges)" />
  <path :class="['pen', { 'tone-on-field': onField }]" :d="pathData(camera, scene.deformation?.edges ?? scene.edges)" />
  <path v-if="!scene.flow" class="pen casing" :d="pathData(camera, walls)" />
  <path class="pen heavy" :d="pathData(camera, walls)" />
</template>
