<script setup lang="ts">
import { computed } from 'vue';
import type { FlowAnalysis } from '../../../model/flow/schema';
import { momentsOf, orientedRings } from '../../../model/geometry/moments';
import { boundingBox } from '../../../model/geometry/plane';
import { FREEDOMS } from '../../inspector/flow/words';
import { pathData, pixelText, toPixel, type Camera } from '../../../figures/scene/camera';
import { anchorData, DRIVE_MARKS, tieData } from '../../../figures/scene/flow-symbols';

/** Bodies and their ties as they are at the start. `plain` leaves out marks and names, as suits a thumbnail. */
const { flow, camera } = defineProps<{ flow: FlowAnalysis; camera: Camera; plain?: boolean }>();

const bodies = computed(() =>
  flow.bodies.map((body) => {
    const rings = orientedRings(body.outline, body.holes);
    const { minX, maxX, maxY } = boundingBox(body.outline);
    const centre = body.centre ?? momentsOf(rings).centroid;
    return {
      id: body.id,
      data: pathData(camera, rings, true),
      isFree: FREEDOMS.some((freedom) => body[freedom] === 'free'),
      drives: FREEDOMS.map((freedom) => (typeof body[freedom] === 'object' ? DRIVE_MARKS[freedom] : '')).join(''),
      centre: centre.every(Number.isFinite) && pixelText(toPixel(camera, centre)),
      top: toPixel(camera, [(minX + maxX) / 2, maxY]),
    };
  }),
);
const ties = computed(() =>
  flow.ties.map((tie) => ({ data: tieData(camera, tie), ends: tie.path.map((end) => toPixel(camera, end)) })),
);
</script>

<template>
  <path v-for="(body, i) in bodies" :key="i" :class="['pen medium body', { held: !body.isFree }]" :d="body.data" />
  <g v-for="({ data, ends: [at, anchor] }, i) in ties" :key="i" class="tone-tie">
    <path class="pen medium" :d="data" />
    <template v-if="!plain">
      <circle class="pen medium hollow" :cx="at.x" :cy="at.y" r="2.8" />
      <path class="pen solid" :d="anchorData(anchor, at)" />
    </template>
  </g>
  <g v-for="(body, i) in plain ? [] : bodies" :key="i">
    <g v-if="body.centre" :transform="`translate(${body.centre})`">
      <template v-if="body.isFree">
        <circle class="pen hollow" r="4.5" />
        <path class="pen solid" d="M0 0H4.5A4.5 4.5 0 0 0 0 -4.5V4.5A4.5 4.5 0 0 1 -4.5 0Z" />
      </template>
      <path v-if="body.drives" class="pen casing" :d="body.drives" />
      <path v-if="body.drives" class="pen medium" :d="body.drives" />
    </g>
    <text class="drawing-label" :x="body.top.x" :y="body.top.y - 8" text-anchor="middle">{{ body.id }}</text>
  </g>
</template>

<style scoped>
.body {
  fill: var(--body);
  fill-rule: evenodd;
}
.held {
  fill: var(--line-strong);
}
</style>
