<script setup lang="ts">
import { computed } from 'vue';
import type { Drive, RigidBody } from '../../../model/deformation-schema';
import { pointsOf } from '../../../model/edits/geometry-shapes';
import { boundingBox, type Box } from '../../../model/geometry/plane';
import type { Units } from '../../../model/project';
import { driveDimension } from '../../../model/quantity';
import { driveAt, stageIndex } from '../../../model/stages';
import { amountText } from '../../inspector/flow/words';
import { pathData, pixelText, toPixel, type Camera, type Pixel } from '../../../figures/scene/camera';
import type { Setup } from '../../../figures/scene/deformation-setup';
import { ARROW, arrowData } from '../../../figures/scene/deformation-symbols';

/** Rigid bodies where they are drawn. Without `units` they have no names or drives, as suits a thumbnail. */
const { setup, camera, units = undefined } = defineProps<{ setup: Setup; camera: Camera; units?: Units }>();

const LONG = ARROW.length + 10;
const RADIUS = 14;

/** In a stage, a force that still acts or a movement of its own. Otherwise the first that is not zero. */
function shownDrive(body: RigidBody, axis: Drive['axis']): Drive | undefined {
  const { analysis, stage } = setup;
  const inStage = (at: number): Drive | undefined => {
    const drive = driveAt(analysis, body, axis, at);
    return drive?.control === 'force' || (drive && stageIndex(analysis, drive.stage) === at) ? drive : undefined;
  };
  return (stage === undefined ? [...analysis.stages.keys()] : [stage]).map(inStage).find((drive) => drive?.value);
}

/** Above the body for y, at its left for x, and off its top right corner for a turn. */
function markOf({ axis, value }: Drive, box: Box): { arc?: string; arrow: string; label: Pixel; anchor: string } {
  const [{ x: left, y: top }, { x: right, y: bottom }] = [
    toPixel(camera, [box.minX, box.maxY]),
    toPixel(camera, [box.maxX, box.minY]),
  ];
  if (axis === 'y') {
    const [near, far] = [2, LONG].map((out) => ({ x: (left + right) / 2, y: top - out }));
    return {
      arrow: value < 0 ? arrowData(far, near) : arrowData(near, far),
      label: { x: far.x, y: far.y - 5 },
      anchor: 'middle',
    };
  }
  if (axis === 'x') {
    const [near, far] = [2, LONG].map((out) => ({ x: left - out, y: (top + bottom) / 2 }));
    return {
      arrow: value > 0 ? arrowData(far, near) : arrowData(near, far),
      label: { x: far.x - 4, y: far.y + 2 },
      anchor: 'end',
    };
  }
  const [upper, lower] = [
    { x: right, y: top - RADIUS },
    { x: right + RADIUS, y: top },
  ];
  return {
    arc: `M${pixelText(upper)}A${RADIUS} ${RADIUS} 0 0 1 ${pixelText(lower)}`,
    arrow:
      value > 0
        ? arrowData(upper, { ...upper, x: upper.x - ARROW.head })
        : arrowData(lower, { ...lower, y: lower.y + ARROW.head }),
    label: { x: lower.x + 3, y: upper.y + 2 },
    anchor: 'start',
  };
}

const bodies = computed(() =>
  setup.analysis.bodies.flatMap((body) => {
    const ring = pointsOf(body);
    if (ring.length === 0) return [];
    const box = boundingBox(ring);
    const drives = (['x', 'y', 'rotation'] as const).flatMap((axis) => {
      const drive = shownDrive(body, axis);
      if (!drive || !units) return [];
      const text = amountText(Math.abs(drive.value), driveDimension(drive, setup.analysis.geometry), units);
      return { ...markOf(drive, box), axis, text, isForce: drive.control === 'force' };
    });
    const top = toPixel(camera, [(box.minX + box.maxX) / 2, box.maxY]);
    const name = { x: top.x, y: top.y - (drives.some(({ axis }) => axis === 'y') ? LONG + 20 : 8) };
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

<style scoped>
.rigid {
  fill: var(--line-strong);
}
</style>
