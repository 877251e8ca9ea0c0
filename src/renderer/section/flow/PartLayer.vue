<script setup lang="ts">
import { computed, useId } from 'vue';
import { pathData, toPixel, type Camera } from '../../../figures/scene/camera';
import { drawnParts, POROUS_OPACITY } from '../../../figures/scene/flow-parts';
import type { Scene } from '../../../figures/scene/scene';
import HatchPattern from '../HatchPattern.vue';

/** Masses, porous zones and structures at the start. `plain` leaves out names, as suits a thumbnail. */
const { scene, camera } = defineProps<{ scene: Scene; camera: Camera; plain?: boolean }>();
const id = useId();

const parts = computed(() => (scene.flow ? drawnParts(scene.project.materials, scene.flow) : []));
const shown = computed(() =>
  parts.value.map((part) => {
    const { x, y } = toPixel(camera, part.label.at);
    return { ...part, data: pathData(camera, [part.outline], true), name: { x, y: y + (part.label.above ? -8 : 4) } };
  }),
);
const hatches = computed(() => new Set(parts.value.flatMap(({ hatch }) => hatch ?? [])));
const origin = computed(() => toPixel(camera, [scene.box.minX, scene.box.minY]));
</script>

<template>
  <g>
    <HatchPattern v-for="hatch in hatches" :id="`${id}-${hatch}`" :key="hatch" :hatch :origin />
    <template v-for="({ kind, colour, hatch, moves, data }, i) in shown" :key="i">
      <path
        class="soil"
        :style="{ '--soil': colour }"
        :fill-opacity="kind === 'porous' ? POROUS_OPACITY : undefined"
        :d="data"
      />
      <path v-if="hatch" :fill="`url(#${id}-${hatch})`" :d="data" />
      <path :class="['pen', { medium: kind === 'structure', dashed: !moves }]" :d="data" />
    </template>
    <text
      v-for="(part, i) in plain ? [] : shown"
      :key="i"
      class="drawing-label"
      v-bind="part.name"
      text-anchor="middle"
      >{{ part.id }}</text
    >
  </g>
</template>
