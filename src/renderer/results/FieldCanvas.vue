<script setup lang="ts">
import { useEventListener, useTimeoutFn } from '@vueuse/core';
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { toPixel, toSection, type Camera } from '../../figures/scene/camera';
import FlowGround from './flow/FlowGround.vue';
import { FieldPainter, type Shading } from './painter';

/** The most triangles and edges that are drawn afresh on every move of the camera. */
const LIVE_CELLS = { software: 20_000, hardware: 2_000_000 };
const REST_MILLISECONDS = 150;

const { camera } = defineProps<{ camera: Camera }>();
const app = useAppStore();
const display = useDisplayStore();
const container = useTemplateRef('container');
const painter = shallowRef<FieldPainter | null>(null);
let liveCells = 0;
let drawnWith = camera;

function start(): void {
  painter.value?.dispose();
  painter.value = container.value && FieldPainter.create(container.value);
  display.hasWebGl = !!painter.value;
  liveCells = LIVE_CELLS[painter.value?.isSoftware ? 'software' : 'hardware'];
}

onMounted(start);
onBeforeUnmount(() => painter.value?.dispose());
// A reset of the graphics device takes every buffer and shader with it, so start again on a new canvas.
useEventListener(container, 'webglcontextlost', start, { capture: true });

const shading = computed((): Shading | null => {
  if (!display.showsBands || !display.ground) return null;
  const { frame, wet, bands, colours } = display;
  return frame && wet && bands && { points: frame.mesh.points, triangles: wet.triangles, bands, colours };
});
const isOnDark = computed(() => app.dark && !display.showsBands);
const rest = useTimeoutFn(draw, REST_MILLISECONDS, { immediate: false });

function draw(): void {
  rest.stop();
  if (!painter.value) return;
  painter.value.draw(camera);
  painter.value.canvas.style.transform = '';
  drawnWith = camera;
}

/** A picture too heavy to redraw while the camera moves is slid and stretched into place until it rests. */
function follow(): void {
  const cells = (shading.value?.triangles.length ?? 0) / 3 + (display.wireframe?.edges.length ?? 0) / 2;
  const isReshaped = (['width', 'height', 'exaggeration'] as const).some((key) => camera[key] !== drawnWith[key]);
  if (cells <= liveCells || isReshaped || !painter.value) return draw();
  const { x, y } = toPixel(camera, toSection(drawnWith, { x: 0, y: 0 }));
  painter.value.canvas.style.transform = `translate(${x}px, ${y}px) scale(${camera.scale / drawnWith.scale})`;
  rest.start();
}

const content = [painter, shading, () => display.wireframe, isOnDark];
watch([painter, shading], () => painter.value?.showField(shading.value));
watch(content, () => painter.value?.showMesh(display.wireframe, isOnDark.value));
// Drawn in the same tick as the SVG layers, so that the two never part while panning.
watch(
  [() => camera, ...content],
  (now, before) => (now.some((item, i) => i > 0 && item !== before[i]) ? draw() : follow()),
  {
    flush: 'post',
  },
);
</script>

<template>
  <div aria-hidden="true">
    <svg v-if="display.flow && display.frame" class="sheet">
      <FlowGround :frame="display.frame" :camera />
    </svg>
    <div ref="container" class="sheet" />
  </div>
</template>

<style scoped>
.sheet {
  position: absolute;
  width: 100%;
  height: 100%;
}
:deep(canvas) {
  display: block;
  height: 100%;
  transform-origin: 0 0;
}
</style>
