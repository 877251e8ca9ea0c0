<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { MeasureText } from '../../figures/drawing';
import { barsHeight } from '../../figures/study/bars';
import type { StudyChart } from '../../figures/study/chart';
import { drawStudyChart } from '../../figures/study/draw';
import DrawingMarks from './DrawingMarks.vue';

/** A chart drawn as for paper, to fill its place. */
const { chart } = defineProps<{ chart: StudyChart }>();

/** Pixels in a millimetre, at which a chart's words are as large as the window's. */
const PIXELS = 5;
const NARROWEST = 60;
/** A few rows of bars spread out to this many times their height on paper. */
const SPREAD = 1.8;
/** Text is measured at this size, where it is not hinted. */
const EM = 100;

const place = useTemplateRef('place');
const { width, height } = useElementSize(place);
const context = new OffscreenCanvas(1, 1).getContext('2d')!;
const family = getComputedStyle(document.body).fontFamily;

const measure: MeasureText = (text, size, isBold) => {
  context.font = `${isBold ? 700 : 400} ${EM}px ${family}`;
  return (context.measureText(text).width * size) / EM;
};

// Many rows scroll, and are not squeezed.
const block = computed(() => {
  const tallest = Math.max(height.value / PIXELS, chart.kind === 'bars' ? 0.8 * barsHeight(chart) : 0);
  return drawStudyChart(chart, { width: Math.max(NARROWEST, width.value / PIXELS), height: tallest }, measure, SPREAD);
});
</script>

<template>
  <div ref="place" class="place" tabindex="0" role="img" :aria-label="chart.title">
    <svg v-if="width > 0" :viewBox="`0 0 ${block.width} ${block.height}`" :height="Math.floor(block.height * PIXELS)">
      <DrawingMarks :marks="block.marks" />
    </svg>
  </div>
</template>

<style scoped>
.place {
  position: relative;
  flex: 1;
  min-height: 220px;
  overflow: hidden auto;
  scrollbar-gutter: stable;
}
svg {
  position: absolute;
  width: 100%;
  stroke-linecap: round;
  stroke-linejoin: round;
  text-rendering: geometricPrecision;
}
</style>
