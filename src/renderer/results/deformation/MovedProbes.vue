<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../model/project';
import GaugeLayer from '../../section/GaugeLayer.vue';
import { useDisplayStore } from '../../stores/display';
import type { Camera } from '../../../figures/scene/camera';
import { useTimelineStore } from '../timeline/store';
import { useMagnificationStore } from './magnification';
import { displacementFrom } from '../../../figures/field/deformed-shape';

/** Probes go with their soil. */
defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const magnification = useMagnificationStore();
const timeline = useTimelineStore();

const scene = computed(() => {
  const { project } = display.scene;
  const { factor, held } = magnification;
  const probes = project.probes.map(({ id, at }) => {
    const by = timeline.frame ? displacementFrom(timeline.frame, at, held) : [0, 0];
    return { id, at: at.map((value, k) => value + factor * by[k]) as Point };
  });
  return { ...display.scene, project: { ...project, probes, flowSections: [], upliftLines: [] } };
});
</script>

<template>
  <GaugeLayer :scene :camera />
</template>
