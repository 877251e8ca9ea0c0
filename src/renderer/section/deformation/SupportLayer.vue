<script setup lang="ts">
import { computed } from 'vue';
import { pathData, type Camera } from '../../../figures/scene/camera';
import type { Conditions } from '../../../figures/scene/deformation-setup';
import { holdData } from '../../../figures/scene/deformation-symbols';

/** The supports that stay where they are. The standard ones are in grey. */
const { setup, camera } = defineProps<{ setup: Conditions; camera: Camera }>();

const holds = computed(() =>
  [...setup.standard, ...setup.supports].flatMap(({ item, pieces, acts }, i) =>
    item.type === 'motion'
      ? []
      : {
          tone: { 'tone-muted': i < setup.standard.length, 'tone-tie': item.type === 'friction', faint: !acts },
          line: pathData(camera, pieces),
          marks: holdData(camera, item.type, pieces),
        },
  ),
);
</script>

<template>
  <g v-for="({ tone, line, marks }, i) in holds" :key="i" :class="tone">
    <path class="pen medium" :d="line" />
    <path class="pen" :d="marks" />
  </g>
</template>
