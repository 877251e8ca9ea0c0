<script setup lang="ts">
import { computed } from 'vue';
import { rectangle } from '../../model/edits/geometry-shapes';
import type { Point } from '../../model/project';
import { useViewStore } from '../stores/view';
import { pathData, pixelText, toPixel } from '../../figures/scene/camera';
import type { Sketch } from './sketch';
import type { Snap } from './snapping';

const { sketch } = defineProps<{ sketch: Sketch }>();
const view = useViewStore();

const SNAP_MARKS: Record<Snap['kind'], string> = {
  vertex: 'm-6 -6h12v12h-12z',
  intersection: 'm-6 -6l12 12m0 -12l-12 12',
  edge: 'm0 -7l7 7l-7 7l-7 -7z',
  grid: 'm-5 0h10m-5 -5v10',
  free: '',
};
/** Pixels that a note needs beside its point. */
const NOTE_ROOM = 190;

const marks = (points: Point[] | undefined, mark: string): string =>
  (points ?? []).map((point) => `M${pixelText(toPixel(view.camera, point))}${mark}`).join('');
const snapMark = computed(() => (sketch.snap ? marks([sketch.snap.point], SNAP_MARKS[sketch.snap.kind]) : ''));
const box = computed(
  () => sketch.box && rectangle([sketch.box.minX, sketch.box.minY], [sketch.box.maxX, sketch.box.maxY]),
);
const note = computed(() => {
  if (!sketch.note) return null;
  const { x, y } = toPixel(view.camera, sketch.note.at);
  const { lines } = sketch.note;
  const flipped = x > view.camera.width - NOTE_ROOM;
  return {
    lines,
    x: x + (flipped ? -14 : 14),
    y: Math.max(16, y - 15 * lines.length),
    anchor: flipped ? 'end' : 'start',
  };
});
</script>

<template>
  <g class="tone-tool">
    <path v-if="sketch.glow" class="pen glow" :d="pathData(view.camera, sketch.glow)" />
    <path v-if="sketch.area?.length" class="pen tinted" :d="pathData(view.camera, [sketch.area], true)" />
    <path v-if="box" class="pen tinted dashed" :d="pathData(view.camera, [box], true)" />
    <path
      v-if="sketch.lines"
      class="pen medium"
      :d="
        pathData(
          view.camera,
          sketch.lines.filter(({ length }) => length > 1),
        )
      "
    />
    <path class="pen hollow" :d="marks(sketch.midpoints, 'm-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0')" />
    <path class="pen medium hollow" :d="marks(sketch.handles, 'm-3.5 -3.5h7v7h-7z')" />
    <path v-if="sketch.activeHandle" class="pen medium solid" :d="marks([sketch.activeHandle], 'm-4 -4h8v8h-8z')" />
    <g v-if="snapMark" class="tone-snap" :data-snap="sketch.snap?.kind">
      <path class="pen casing" :d="snapMark" />
      <path class="pen medium" :d="snapMark" />
    </g>
    <g v-if="note" class="drawing-label" :text-anchor="note.anchor" data-testid="tool-note">
      <text v-for="(line, i) in note.lines" :key="i" :x="note.x" :y="note.y + 15 * i">{{ line }}</text>
    </g>
  </g>
</template>
