<script setup lang="ts">
import { computed } from 'vue';
import { useDisplayStore } from '../stores/display';
import { useViewStore } from '../stores/view';
import type { Camera } from '../../figures/scene/camera';
import { gridLines, RULER } from './grid';

/** Rulers along the left and the bottom, with the cursor marked on them. */
const { camera } = defineProps<{ camera: Camera }>();
const view = useViewStore();
const display = useDisplayStore();

const top = computed(() => camera.height - RULER + 0.5);
const grid = computed(() => gridLines(camera));
const ticks = computed(() => {
  const marks = ({ x, y }: typeof grid.value, length: number): string[] => [
    ...x.filter(({ at }) => at > RULER).map(({ at }) => `M${at} ${top.value}v${length}`),
    ...y.filter(({ at }) => at < top.value).map(({ at }) => `M${RULER - 0.5} ${at}h${-length}`),
  ];
  return [...marks(grid.value, 6), ...marks(gridLines(camera, 5), 3)].join('');
});
/** Labels that would be cut off, or would meet in the corner, are left out. */
const labels = computed(() => ({
  x: grid.value.x.filter(({ at }) => at > RULER + 16 && at < camera.width - 16),
  y: grid.value.y.filter(({ at }) => at > 16 && at < top.value - 16),
}));
</script>

<template>
  <g class="rulers">
    <path class="strip" :d="`M0 0H${RULER}V${top}H${camera.width}V${camera.height}H0Z`" />
    <path class="pen" :d="`M${RULER - 0.5} 0V${top}H${camera.width}${ticks}`" />
    <text v-for="{ at, label } in labels.x" :key="`x${label}`" :x="at" :y="camera.height - 4">{{ label }}</text>
    <text v-for="{ at, label } in labels.y" :key="`y${label}`" :transform="`translate(12 ${at}) rotate(-90)`">
      {{ label }}
    </text>
    <text :x="RULER / 2" :y="camera.height - 7">{{ display.units.length }}</text>
    <path
      v-if="view.pointer"
      class="pen tone-tool"
      :d="`M${view.pointer.x} ${top}v${RULER}M0 ${view.pointer.y}h${RULER}`"
    />
  </g>
</template>

<style scoped>
.rulers {
  --pen: var(--line-strong);
}
.strip {
  fill: var(--panel);
}
text {
  fill: var(--text-muted);
  font-size: 10.5px;
  text-anchor: middle;
}
</style>
