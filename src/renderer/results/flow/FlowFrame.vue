<script setup lang="ts">
import { computed } from 'vue';
import type { FlowAnalysis } from '../../../model/flow/schema';
import { pointAt } from '../../../model/geometry/plane';
import type { Frame, LineSet } from '../../../model/result';
import { FREEDOMS } from '../../inspector/flow/words';
import { dropsData, tieData } from '../../../figures/scene/flow-symbols';
import { useDisplayStore } from '../../stores/display';
import { localTransform, pathData, toPixel, type Camera } from '../../../figures/scene/camera';
import { localPathData, pointsIn } from '../localPath';
import MovedParts from './MovedParts.vue';
import TieLine from './TieLine.vue';

/** What moves in a flow, besides the water itself. */
const { analysis, frame, camera } = defineProps<{ analysis: FlowAnalysis; frame: Frame; camera: Camera }>();
const display = useDisplayStore();

const linesOf = (name: LineSet['name']): LineSet['polylines'] =>
  frame.lines.find((set) => set.name === name)?.polylines ?? [];

const surface = computed(() => localPathData(linesOf('surface'), display.origin));
const bodies = computed(() =>
  (frame.bodies ?? []).map(({ id, rings }) => ({
    d: pathData(camera, rings.map(pointsIn), true),
    isFree: analysis.bodies.some((body) => body.id === id && FREEDOMS.some((freedom) => body[freedom] === 'free')),
  })),
);
const ties = computed(() =>
  linesOf('ties').map(({ value, points }, i) => ({
    d: tieData(camera, { ...analysis.ties[i], path: [pointAt(points, 0), pointAt(points, 1)] }),
    taut: value !== 0,
    ends: pointsIn(points).map((end) => toPixel(camera, end)),
  })),
);
const drops = computed(() => dropsData(camera, frame.drops ?? []));
</script>

<template>
  <MovedParts :camera>
    <g class="tone-water">
      <path class="pen medium surface" :transform="localTransform(camera, display.origin)" :d="surface" />
      <path class="drops" :d="drops" />
    </g>
  </MovedParts>
  <path v-for="(body, i) in bodies" :key="i" :class="['pen medium moving-body', { held: !body.isFree }]" :d="body.d" />
  <g v-for="(tie, i) in ties" :key="i" class="tone-tie">
    <TieLine :d="tie.d" :taut="tie.taut" />
    <circle v-for="(end, k) in tie.ends" :key="k" class="pen medium hollow" :cx="end.x" :cy="end.y" r="2.8" />
  </g>
</template>

<style scoped>
.surface {
  vector-effect: non-scaling-stroke;
}
.drops {
  fill: var(--water-line);
  fill-opacity: 0.75;
}
.pen.moving-body {
  fill: var(--body);
  fill-rule: evenodd;
}
.pen.held {
  fill: var(--line-strong);
}
</style>
