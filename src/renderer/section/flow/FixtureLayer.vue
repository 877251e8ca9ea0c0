<script setup lang="ts">
import { computed } from 'vue';
import type { FlowAnalysis } from '../../../model/flow/schema';
import { segmentsOf, type Box } from '../../../model/geometry/plane';
import { pathData, pixelText, toPixel, type Camera } from '../../../figures/scene/camera';
import { glyphsAlong } from '../../../figures/scene/symbols';
import { dyingWaveData, GAUGE_MARKS } from '../../../figures/scene/flow-symbols';

/** What stays put in a flow: inlets, outlets, beaches and gauges. `box` holds the drawing. */
const { flow, camera, box } = defineProps<{ flow: FlowAnalysis; camera: Camera; box: Box }>();

// Glyphs stand to the left of a line, so these arrows come up to it from behind and point to its right.
const inlets = computed(() =>
  flow.inlets.map(({ path }) => ({
    line: pathData(camera, [path]),
    arrows: glyphsAlong(camera, 'inflow', segmentsOf(path)),
  })),
);
const outlets = computed(() =>
  flow.outlets.map(({ path }) => ({
    line: pathData(camera, [path]),
    marks: glyphsAlong(camera, 'drain', segmentsOf(path)),
  })),
);
const levels = computed(() => [box.maxY, box.minY].map((y) => toPixel(camera, [0, y]).y));
const beaches = computed(() =>
  flow.beaches.map(({ id, path }) => {
    const [from, to] = path.map((end) => toPixel(camera, end));
    const [high, low] = levels.value;
    return {
      id,
      line: pathData(camera, [path]),
      band: `M${from.x} ${high}H${to.x}V${low}H${from.x}Z`,
      wave: dyingWaveData({ x: from.x, y: high - 10 }, to.x),
      label: { x: (from.x + to.x) / 2, y: high - 21 },
    };
  }),
);
const gauges = computed(() => flow.gauges.map((gauge) => ({ ...gauge, pixel: toPixel(camera, gauge.at) })));
</script>

<template>
  <g v-for="(beach, i) in beaches" :key="i" class="tone-drain">
    <path class="band" :d="beach.band" />
    <path class="pen medium dashed" :d="beach.line" />
    <path class="pen medium" :d="beach.wave" />
    <text class="drawing-label" v-bind="beach.label" text-anchor="middle">{{ beach.id }}</text>
  </g>
  <g v-for="(inlet, i) in inlets" :key="i" class="tone-flux">
    <path class="pen heavy" :d="inlet.line" />
    <path class="pen solid" :d="inlet.arrows" />
  </g>
  <g v-for="(outlet, i) in outlets" :key="i" class="tone-seepage-face">
    <path class="pen medium dashed" :d="outlet.line" />
    <path class="pen hollow" :d="outlet.marks" />
  </g>
  <g v-for="({ id, type, pixel }, i) in gauges" :key="i" class="tone-gauge">
    <path
      v-if="type === 'level'"
      class="pen staff"
      :d="`M${pixel.x} ${Math.min(levels[0], pixel.y)}V${Math.max(levels[1], pixel.y)}`"
    />
    <g :transform="`translate(${pixelText(pixel)})`">
      <path v-if="type === 'level'" class="pen medium hollow" d="M0 4L-5.5 -5H5.5Z" />
      <path v-else-if="type !== 'pressure'" class="pen medium hollow" :d="GAUGE_MARKS[type]" />
      <template v-else>
        <circle class="pen medium hollow" r="4.5" />
        <circle class="pen solid" r="1.2" />
      </template>
      <text
        v-if="type === 'level'"
        class="drawing-label"
        :y="Math.min(levels[0] - pixel.y, -5) - 6"
        text-anchor="middle"
        >{{ id }}</text
      >
      <text v-else class="drawing-label" x="9" y="4">{{ id }}</text>
    </g>
  </g>
</template>

<style scoped>
.band {
  fill: var(--pen);
  fill-opacity: 0.08;
}
.staff {
  stroke-dasharray: 1 4;
}
</style>
