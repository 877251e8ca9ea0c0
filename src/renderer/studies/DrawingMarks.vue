<script setup lang="ts">
import type { CSSProperties } from 'vue';
import type { Ink, Lines, Mark, Path } from '../../figures/drawing';

/** A drawing's lines and words as SVG, in the window's theme. */
defineProps<{ marks: Mark[] }>();

/** The dark theme turns lightness over, so that white becomes its paper and each hue is kept. */
const themed = (ink?: Ink): string =>
  ink ? `oklch(from ${ink} calc(var(--ink-base) + var(--ink-slope) * l) c h)` : 'none';

const paint = ({ fill, stroke }: Lines | Path): CSSProperties => ({
  fill: themed(fill),
  stroke: themed(stroke?.colour),
  strokeWidth: stroke?.width,
  strokeDasharray: stroke?.dashes?.join(' '),
});

const pathOf = (mark: Lines | Path): string =>
  mark.kind === 'path'
    ? mark.data
    : mark.lines
        .map((line) => Array.from(line))
        .filter((line) => line.length > 0 && line.every(Number.isFinite))
        .map((line) => `M${line.map((value) => value.toFixed(2)).join(' ')}${mark.isClosed ? 'Z' : ''}`)
        .join('');
</script>

<template>
  <template v-for="(mark, i) in marks" :key="i">
    <g v-if="mark.kind === 'group'" :transform="`translate(${mark.shift ?? 0}) scale(${mark.scale ?? 1})`">
      <DrawingMarks :marks="mark.marks" />
    </g>
    <text
      v-else-if="mark.kind === 'text'"
      :transform="`translate(${mark.x} ${mark.y}) rotate(${mark.angle ?? 0})`"
      :font-size="mark.size"
      :font-weight="mark.isBold ? 700 : 400"
      :text-anchor="mark.anchor"
      :style="{ fill: themed(mark.colour ?? '#000000') }"
      >{{ mark.text }}</text
    >
    <path v-else-if="mark.kind !== 'picture'" :d="pathOf(mark)" :style="paint(mark)" />
  </template>
</template>
