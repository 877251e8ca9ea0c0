<script setup lang="ts">
import { computed } from 'vue';
import { pointsOf } from '../../../model/edits/geometry-shapes';
import { boundingBox } from '../../../model/geometry/plane';
import type { Units } from '../../../model/project';
import { pathData, toPixel, type Camera } from '../../../figures/scene/camera';
import { DRIVE_LENGTH, driveMarks } from '../../../figures/scene/deformation-actions';
import type { Setup } from '../../../figures/scene/deformation-setup';

/** Rigid bodies where they are drawn. Without `units` they have no names or drives, as suits a thumbnail. */
const { setup, camera, units = undefined } = defineProps<{ setup: Setup; camera: Camera; units?: Units }>();

const bodies = computed(() =>
  setup.analysis.bodies.flatMap((body) => {
    const ring = pointsOf(body);
    if (ring.length === 0) return [];
    const box = boundingBox(ring);
    const drives = units ? driveMarks(setup, body, camera, units) : [];
    const top = toPixel(camera, [(box.minX + box.maxX) / 2, box.maxY]);
    const name = { x: top.x, y: top.y - (drives.some(({ axis }) => axis === 'y') ? DRIVE_LENGTH + 20 : 8) };
    return { id: body.id, data: pathData(camera, [ring], true), drives, name };
  }),
);
</script>

<template>
  <g v-for="(body, i) in bodies" :key="i">
    <path class="pen medium rigid" :d="body.data" />
    <text v-if="units" class="drawing-label" :x="body.name.x" :y="body.name.y" text-anchor="middle">{{ body.id }}</text>
    <g v-for="drive in body.drives" :key="drive.axis" :class="drive.isForce ? 'tone-seepage-face' : 'tone-flux'">
      <path v-if="drive.arc" class="pen medium" :d="drive.arc" />
      <path :class="['pen medium', drive.isForce ? 'solid' : 'hollow']" :d="drive.arrow" />
      <text class="drawing-label" :x="drive.label.x" :y="drive.label.y" :text-anchor="drive.anchor">{{
        drive.text
      }}</text>
    </g>
  </g>
</template>
