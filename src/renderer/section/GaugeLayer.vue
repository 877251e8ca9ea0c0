<script setup lang="ts">
import { computed } from 'vue';
import { segmentsOf } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { midpoint, pathData, pixelText, toPixel, toSection, type Camera, type Pixel } from '../../figures/scene/camera';
import type { Scene } from '../../figures/scene/scene';
import { glyphData, onScreen } from '../../figures/scene/symbols';
import { useAppStore } from '../stores/app';

/** The places where results are read: probes, flow sections and uplift lines. Stability reads none of them. */
const { scene, camera } = defineProps<{ scene: Scene; camera: Camera }>();
const app = useAppStore();

const upliftLines = computed(() => scene.project.upliftLines.map((line) => line.path));

/** Above the top of a line, unless that is in the soil and there is clear paper under its foot. */
function labelPlace(path: Point[]): Pixel {
  const ends = [path[0], path[path.length - 1]].map((end) => toPixel(camera, end)).sort((a, b) => a.y - b.y);
  const [above, below] = [-12, 12].map((offset, i) => ({ x: ends[i].x, y: ends[i].y + offset }));
  const isClear = (pixel: Pixel): boolean => !scene.soil.regionAt(toSection(camera, pixel));
  return !isClear(above) && isClear(below) ? below : above;
}

const flowSections = computed(() =>
  scene.project.flowSections.map(({ id, path }) => ({
    id,
    line: pathData(camera, [path]),
    label: labelPlace(path),
    // Flow is positive from left to right, so the arrow leaves by the right.
    arrows: segmentsOf(path)
      .map(([a, b]) => glyphData('outflow', toPixel(camera, midpoint(a, b)), onScreen(camera, [b, a]).along))
      .join(''),
  })),
);
</script>

<template>
  <g v-if="!scene.stability || app.stage === 'section'" class="tone-gauge">
    <path class="pen casing" :d="pathData(camera, upliftLines)" />
    <path class="pen heavy" :d="pathData(camera, upliftLines)" />
    <g v-for="(section, i) in flowSections" :key="i">
      <path class="pen casing" :d="section.line + section.arrows" />
      <path class="pen medium dashed" :d="section.line" />
      <path class="pen solid" :d="section.arrows" />
      <text class="drawing-label" :x="section.label.x" :y="section.label.y + 4" text-anchor="middle">{{
        section.id
      }}</text>
    </g>
    <g
      v-for="(probe, i) in scene.project.probes"
      :key="i"
      :transform="`translate(${pixelText(toPixel(camera, probe.at))})`"
    >
      <circle class="pen medium hollow" r="4.5" />
      <circle class="pen solid" r="1.2" />
      <text class="drawing-label" x="8" y="4">{{ probe.id }}</text>
    </g>
  </g>
</template>
