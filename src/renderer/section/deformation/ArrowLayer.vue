<script setup lang="ts">
import { computed } from 'vue';
import type { Units } from '../../../model/project';
import { pathData, type Camera } from '../../../figures/scene/camera';
import { arrowedLines } from '../../../figures/scene/deformation-actions';
import type { Conditions } from '../../../figures/scene/deformation-setup';
import { arrowsAlong, labelOutside } from '../../../figures/scene/deformation-symbols';

/** Loads, with solid heads, and motions, with hollow ones. Without `units` they have no values, as suits a thumbnail. */
const { setup, camera, units = undefined } = defineProps<{ setup: Conditions; camera: Camera; units?: Units }>();

const lines = computed(() => arrowedLines(setup, units));

const shown = computed(() =>
  lines.value.map((line) => {
    const { reach, ...data } = arrowsAlong(camera, line.item, line.pieces, line.lift);
    return { ...line, ...data, place: labelOutside(camera, line.pieces, reach + 10) };
  }),
);
</script>

<template>
  <g
    v-for="(line, i) in shown"
    :key="i"
    :class="[line.isLoad ? 'tone-seepage-face' : 'tone-flux', { faint: !line.acts }]"
  >
    <path v-if="line.isLoad" class="pen" :d="line.envelope" />
    <path v-else class="pen heavy" :d="pathData(camera, line.pieces)" />
    <path :class="['pen', line.isLoad ? 'solid' : 'hollow']" :d="line.arrows" />
    <text
      v-if="line.text"
      class="drawing-label"
      :transform="line.place"
      text-anchor="middle"
      dominant-baseline="central"
    >
      {{ line.text }}
    </text>
  </g>
</template>
