<script setup lang="ts">
import { computed } from 'vue';
import type { Mark } from '../../model/templates/template';
import { pixelText, toPixel, type Camera, type Pixel } from '../../figures/scene/camera';

const { mark, camera, isSlope } = defineProps<{ mark: Mark; camera: Camera; text: string; isSlope: boolean }>();

/** Pixels for each step of a mark's offset. */
const STEP = 13;

const layout = computed(() => {
  const [from, to] = [toPixel(camera, mark.from), toPixel(camera, mark.to)];
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const left = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const out = ({ x, y }: Pixel, by: number): Pixel => ({ x: x + by * left.x, y: y + by * left.y });
  const offset = STEP * (mark.offset ?? 0);
  const side = offset < 0 ? -1 : 1;
  const label = out({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, offset + 5 * side);
  const [outX, outY] = [side * left.x, side * left.y];
  const lines = [from, to].map((end) => `M${pixelText(end)}L${pixelText(out(end, offset + 3 * side))}`);
  const ticks = [from, to].map((end) => `M${pixelText(out(end, offset))}m-2.5 2.5l5 -5`);
  return {
    path: isSlope
      ? ''
      : [...lines, ...ticks, `M${pixelText(out(from, offset))}L${pixelText(out(to, offset))}`].join(''),
    x: label.x,
    y: label.y + 4 + 4 * outY,
    anchor: outX > 0.1 ? 'start' : outX < -0.1 ? 'end' : 'middle',
  };
});
</script>

<template>
  <g class="mark">
    <path :d="layout.path" />
    <text :x="layout.x" :y="layout.y" :text-anchor="layout.anchor">{{ text }}</text>
  </g>
</template>

<style scoped>
.mark {
  color: var(--ink);
  font-size: var(--text-small);
}
.mark.active {
  color: var(--accent);
  font-weight: 700;
  stroke-width: 2;
}
path {
  fill: none;
  stroke: currentColor;
}
text {
  fill: currentColor;
  stroke: var(--paper);
  stroke-width: 3;
  stroke-linejoin: round;
  paint-order: stroke;
}
</style>
