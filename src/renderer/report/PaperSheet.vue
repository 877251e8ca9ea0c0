<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { anchorsOf } from '../../model/edits/figure-objects';
import type { Point } from '../../model/project';
import { isDialogOpen, isMenuOpen } from '../commands/focus';
import { onPaper, useAnnotatingStore } from './annotating';
import { usePreviewStore, type Preview } from './preview';
import { useReportStore } from './store';

/** The picture, and over it what places and moves annotations. None of that is exported. */
const { picture } = defineProps<{ picture: Preview }>();
const annotating = useAnnotatingStore();
const preview = usePreviewStore();
const report = useReportStore();
const sheet = useTemplateRef('sheet');
/** A press that goes less far than this, in pixels, only opens the annotation. */
const LEAST_DRAG = 3;

interface Handle {
  index: number;
  anchor: number;
  at: Point;
}

const dragged = shallowRef<(Handle & { start: Point; to?: Point }) | null>(null);
const size = computed(() => picture.paper.map((millimetres) => millimetres * preview.pixels));
const handles = computed((): Handle[] =>
  (report.selected && !annotating.tool ? (annotating.figure?.annotations ?? []) : []).flatMap((annotation, index) =>
    anchorsOf(annotation).map((at, anchor) => ({ index, anchor, at })),
  ),
);
const marks = computed(() =>
  [...annotating.placed, dragged.value?.to ?? (annotating.tool && annotating.cursor)].flatMap((point) =>
    point ? [pixelOf(point)] : [],
  ),
);

function pixelOf(point: Point): { cx: number; cy: number } {
  const [x, y] = onPaper(annotating.viewport!, point);
  return { cx: x * preview.pixels, cy: y * preview.pixels };
}

function pointOf({ clientX, clientY }: MouseEvent): Point | null {
  const { left, top } = sheet.value!.getBoundingClientRect();
  return annotating.pointAt([(clientX - left) / preview.pixels, (clientY - top) / preview.pixels]);
}

function grab(event: PointerEvent, handle: Handle): void {
  sheet.value?.setPointerCapture(event.pointerId);
  dragged.value = { ...handle, start: [event.clientX, event.clientY] };
  annotating.active = handle.index;
}

function follow(event: PointerEvent): void {
  const [point, drag] = [pointOf(event), dragged.value];
  annotating.cursor = point;
  if (drag && point && Math.hypot(event.clientX - drag.start[0], event.clientY - drag.start[1]) >= LEAST_DRAG)
    dragged.value = { ...drag, to: point };
}

function drop(): void {
  if (dragged.value?.to) annotating.move(dragged.value.index, dragged.value.anchor, dragged.value.to);
  dragged.value = null;
}

function click(event: MouseEvent): void {
  const point = pointOf(event);
  if (point) annotating.place(point);
}

/** For the keyboard: the inspector then takes the exact coordinates. */
function placeInMiddle(): void {
  if (!annotating.viewport) return;
  const { left, top, width, height } = annotating.viewport;
  annotating.place(annotating.pointAt([left + width * (0.5 + 0.1 * annotating.placed.length), top + height / 2])!);
}

useEventListener(window, 'keydown', ({ key }) => {
  if (key !== 'Escape' || isDialogOpen() || isMenuOpen()) return;
  annotating.choose(null);
  dragged.value = null;
});
watch(
  () => annotating.tool,
  (tool) => tool && sheet.value?.focus({ preventScroll: true }),
);
</script>

<template>
  <div
    ref="sheet"
    :class="['paper', { placing: annotating.tool }]"
    :style="{ width: `${size[0]}px`, height: `${size[1]}px` }"
    tabindex="-1"
    @pointermove="follow"
    @pointerleave="annotating.cursor = null"
    @pointerup="drop"
    @pointercancel="dragged = null"
    @click="click"
    @keydown.enter.prevent="placeInMiddle"
  >
    <img :src="picture.url" :alt="`Figure “${picture.of}”`" draggable="false" />
    <svg v-if="annotating.viewport" aria-hidden="true">
      <circle
        v-for="handle in handles"
        :key="`${handle.index} ${handle.anchor}`"
        :class="['handle', { active: handle.index === annotating.active }]"
        v-bind="pixelOf(handle.at)"
        r="6"
        @pointerdown.left="grab($event, handle)"
      />
      <polyline class="mark" :points="marks.map(({ cx, cy }) => `${cx},${cy}`).join(' ')" />
      <circle v-for="(mark, i) in marks" :key="i" class="mark" v-bind="mark" r="4" />
    </svg>
  </div>
</template>

<style scoped>
.paper {
  position: relative;
  outline: none;
  background: var(--on-field-light);
  /* A column has no margin of its own, so it is shown on a little of its page. */
  box-shadow:
    0 0 0 10px var(--on-field-light),
    0 0 0 11px var(--line);
  user-select: none;
}
.placing {
  cursor: crosshair;
}
img,
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
svg {
  pointer-events: none;
}
.handle,
.mark {
  filter: drop-shadow(0 0 1px var(--on-field-dark));
  fill: none;
  stroke: var(--selection);
  stroke-width: 1.5;
}
.handle {
  cursor: move;
  pointer-events: all;
  touch-action: none;
}
.handle.active,
.handle:hover {
  stroke-width: 3;
}
</style>
