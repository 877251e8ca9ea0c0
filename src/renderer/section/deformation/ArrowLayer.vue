<script setup lang="ts">
import { computed } from 'vue';
import { liesOn } from '../../../model/edits/geometry-runs';
import { distance } from '../../../model/geometry/plane';
import type { Units } from '../../../model/project';
import { loadText, supportText } from '../../inspector/deformation/words';
import { midpoint, pathData, type Camera } from '../../../figures/scene/camera';
import type { Segment } from '../../../figures/scene/soil';
import type { Setup } from '../../../figures/scene/deformation-setup';
import { ARROW, arrowsAlong, labelOutside } from '../../../figures/scene/deformation-symbols';

/** Loads, with solid heads, and motions, with hollow ones. Without `units` they have no values, as suits a thumbnail. */
const { setup, camera, units = undefined } = defineProps<{ setup: Setup; camera: Camera; units?: Units }>();

/** Pixels for arrows and their label. */
const TIER = ARROW.length + 20;

const overlap = (a: Segment[], b: Segment[]): boolean =>
  a.some((piece) => {
    const middle = midpoint(...piece);
    return b.some((other) => liesOn([middle, middle], other, 1e-4 * distance(...piece)));
  });

/** Those on one edge are stacked. */
const lines = computed(() => {
  const motions = setup.supports.flatMap(({ item, ...rest }) =>
    item.type === 'motion' ? { item, ...rest, isLoad: false, text: units && supportText(item, units) } : [],
  );
  const loads = setup.loads.map((load) => ({ ...load, isLoad: true, text: units && loadText(load.item, units) }));
  const all = [...motions, ...loads].filter(({ pieces }) => pieces.length > 0);
  const tiers: number[] = [];
  for (const { pieces } of all) {
    const under = tiers.filter((_, i) => overlap(pieces, all[i].pieces) || overlap(all[i].pieces, pieces));
    tiers.push(units ? Math.max(-1, ...under) + 1 : 0);
  }
  return all.map((line, i) => ({ ...line, lift: TIER * tiers[i] }));
});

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
