<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { minIndex } from 'd3-array';
import { computed, useTemplateRef } from 'vue';
import { pixelDistance, type Pixel } from '../../figures/scene/camera';
import { layOutChart, type ChartSpec } from '../../figures/chart/layout';
import { curveAt } from '../../figures/chart/profile';

/** `point` gives the x or sample under the pointer, or null as it leaves; `pick` that of a click. `guide` is a second, lighter cursor. */
const { spec, cursor, guide = null } = defineProps<{ spec: ChartSpec; cursor: number | null; guide?: number | null }>();
const emit = defineEmits<{ point: [x: number | null, isPressed?: boolean]; pick: [x: number] }>();
const box = useTemplateRef('box');
const { width, height } = useElementSize(box);

const layout = computed(() => layOutChart(spec, { width: width.value, height: height.value }));
const grid = computed(() => {
  const { plot, x, y } = layout.value;
  const crisp = (at: number): number => Math.round(at) + 0.5;
  return [
    ...x.ticks.map(({ at }) => `M${crisp(at)} ${plot.top}V${plot.bottom}`),
    ...y.ticks.map(({ at }) => `M${plot.left} ${crisp(at)}H${plot.right}`),
  ].join('');
});

function pixelAt(place: number): Pixel {
  const { curve, bySample } = spec;
  const [x, y] = bySample ? [curve.x[place], curve.y[place]] : [place, curveAt(curve, place)];
  return { x: layout.value.x.toPixel(x), y: layout.value.y.toPixel(y) };
}

/** A logarithmic axis has no place for zero. */
function onChart(place: number | null): Pixel | null {
  const pixel = place === null ? null : pixelAt(place);
  return pixel && Number.isFinite(pixel.x) ? pixel : null;
}

const mark = computed(() => onChart(cursor));
const guideMark = computed(() => onChart(guide));

function valueUnder({ clientX, clientY }: MouseEvent): number {
  const { plot, x } = layout.value;
  const { left = 0, top = 0 } = box.value?.getBoundingClientRect() ?? {};
  const pointer = { x: clientX - left, y: clientY - top };
  if (spec.bySample) return minIndex(spec.curve.x, (_, sample) => pixelDistance(pixelAt(sample), pointer));
  return x.toValue(Math.min(plot.right, Math.max(plot.left, pointer.x)));
}

/** Its label would run off the right of the chart. */
const isLandmarkLate = computed(
  () => !!spec.landmark && layout.value.x.toPixel(spec.landmark.x) > layout.value.plot.right - 30,
);
</script>

<template>
  <div
    ref="box"
    class="chart small"
    @pointermove="emit('point', valueUnder($event), $event.buttons === 1)"
    @pointerleave="emit('point', null)"
    @click="emit('pick', valueUnder($event))"
  >
    <svg v-if="width > 0" aria-hidden="true">
      <path class="pen grid" :d="grid" />
      <path
        class="pen axes"
        :d="`M${layout.plot.left + 0.5} ${layout.plot.top}V${Math.round(layout.plot.bottom) + 0.5}H${layout.plot.right}`"
      />
      <text v-for="(tick, i) in layout.x.ticks" :key="`x${i}`" class="x-tick" :x="tick.at" :y="layout.plot.bottom + 14">
        {{ tick.label }}
      </text>
      <text
        v-for="(tick, i) in layout.y.ticks"
        :key="`y${i}`"
        class="y-tick"
        :x="layout.plot.left - 6"
        :y="tick.at + 4"
      >
        {{ tick.label }}
      </text>
      <text class="title" x="6" y="12">{{ spec.y.title }}</text>
      <text class="title x-tick" :x="(layout.plot.left + layout.plot.right) / 2" :y="height - 5">
        {{ spec.x.title }}
      </text>
      <g v-if="spec.target" class="tone-muted" :transform="`translate(0 ${layout.y.toPixel(spec.target.value)})`">
        <path class="pen dashed" :d="`M${layout.plot.left} 0H${layout.plot.right}`" />
        <text :x="layout.plot.left + 5" y="-4">{{ spec.target.label }}</text>
      </g>
      <path v-if="layout.faint" class="pen faint" :d="layout.faint" />
      <path v-if="guideMark" class="pen dashed axes" :d="`M${guideMark.x} ${layout.plot.top}V${layout.plot.bottom}`" />
      <g class="tone-tool">
        <path class="area" :d="layout.area" />
        <path class="pen" :d="layout.bars" />
        <path class="pen curve" :d="layout.line" />
        <circle v-for="(dot, i) in layout.dots" :key="i" class="pen solid" :cx="dot.x" :cy="dot.y" r="2.2" />
        <circle v-for="(at, i) in layout.points" :key="`p${i}`" class="pen hollow point" :cx="at.x" :cy="at.y" r="3" />
        <g
          v-if="spec.landmark"
          :transform="`translate(${layout.x.toPixel(spec.landmark.x)} ${layout.y.toPixel(spec.landmark.y)})`"
        >
          <circle class="pen solid" r="2.5" />
          <text class="landmark" :x="isLandmarkLate ? -6 : 4" y="-5" :text-anchor="isLandmarkLate ? 'end' : 'start'">
            {{ spec.landmark.label }}
          </text>
        </g>
        <template v-if="mark">
          <path class="pen tone-muted cursor" :d="`M${mark.x} ${layout.plot.top}V${layout.plot.bottom}`" />
          <circle v-if="Number.isFinite(mark.y)" class="pen heavy hollow" :cx="mark.x" :cy="mark.y" r="4" />
        </template>
      </g>
    </svg>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
  min-height: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  user-select: none;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
text {
  fill: var(--text-muted);
  font-variant-numeric: tabular-nums;
}
.title {
  fill: var(--text);
  font-weight: 500;
}
.x-tick {
  text-anchor: middle;
}
.y-tick {
  text-anchor: end;
}
.grid {
  --pen: var(--line);
}
.axes {
  --pen: var(--line-strong);
}
.curve {
  stroke-width: 1.8;
}
.faint {
  --pen: var(--text-muted);
  stroke-opacity: 0.55;
}
.landmark {
  stroke: var(--panel);
  stroke-width: 3;
  paint-order: stroke;
}
.area {
  fill: var(--pen);
  fill-opacity: 0.15;
}
</style>
