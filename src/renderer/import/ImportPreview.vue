<script setup lang="ts">
import { computed } from 'vue';
import { fitCamera, pathData, toPixel } from '../../figures/scene/camera';
import { buildScene } from '../../figures/scene/scene';
import { boundingBox } from '../../model/geometry/plane';
import type { Imported, ImportNote } from '../../model/importing';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import { unitLabels } from '../../model/units';
import BoundaryLayer from '../section/BoundaryLayer.vue';
import GaugeLayer from '../section/GaugeLayer.vue';
import GroundLayer from '../section/GroundLayer.vue';
import OutlineLayer from '../section/OutlineLayer.vue';
import { shortText } from '../text';

/** The places of the `pointed` note are marked alone. */
const { imported, pointed } = defineProps<{ imported: Imported; pointed: ImportNote | null }>();

const SIZE = { width: 660, height: 260 };
const [MOST_MARKS, MOST_STRAYS] = [300, 2000];
const MOST_KEYS = 12;

const scene = computed(() => buildScene(imported.project, imported.project.analyses.at(0)));
const colours = computed(() =>
  [...new Map(scene.value.fills.flatMap(({ region, colour }) => (colour ? [[region.material, colour]] : [])))].slice(
    0,
    MOST_KEYS,
  ),
);
const places = (note: ImportNote): Point[] => note.at ?? [];
const camera = computed(() => {
  const { minX, minY, maxX, maxY } = scene.value.box;
  const corners: Point[] = [
    [minX, minY],
    [maxX, maxY],
  ];
  return fitCamera(
    boundingBox([
      ...corners,
      ...(pointed ? places(pointed) : imported.notes.filter(({ kind }) => kind === 'lost').flatMap(places)),
    ]),
    SIZE,
    28,
  );
});
const marks = computed(() =>
  (pointed ? [pointed] : imported.notes).flatMap((note) =>
    places(note)
      .slice(0, MOST_MARKS)
      .map((at) => ({ kind: note.kind, ...toPixel(camera.value, at) })),
  ),
);
const extent = computed(() => {
  const { minX, minY, maxX, maxY } = boundingBox(imported.project.regions.flatMap(({ outline }) => outline));
  const [width, height] = [maxX - minX, maxY - minY].map((size) => shortText(toDigits(size, 4)));
  const { length } = unitLabels(imported.project.units);
  return `${width} ${length} wide and ${height} ${length} high.`;
});
</script>

<template>
  <figure>
    <svg :viewBox="`0 0 ${SIZE.width} ${SIZE.height}`" role="img" aria-label="The imported section">
      <GroundLayer :scene :camera />
      <OutlineLayer :scene :camera />
      <BoundaryLayer :scene :camera />
      <GaugeLayer :scene :camera />
      <path class="stray" :d="pathData(camera, imported.strays?.slice(0, MOST_STRAYS) ?? [])" />
      <circle v-for="({ kind, x, y }, i) in marks" :key="i" :class="['mark', kind]" :cx="x" :cy="y" r="6" />
    </svg>
    <figcaption class="muted small">
      <div class="keys">
        <span v-for="[id, colour] in colours" :key="colour + id"><i :style="{ background: colour }" />{{ id }}</span>
      </div>
      {{ extent }} {{ imported.strays?.length ? 'Dashed lines bound no region.' : '' }}
      {{ marks.length ? 'Rings mark the places of the notes.' : '' }}
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
}
.keys {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  color: var(--text);
  overflow-wrap: anywhere;
}
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: var(--space-1);
  border: 1px solid var(--line-strong);
  border-radius: 2px;
}
svg {
  display: block;
  width: 100%;
  max-height: 36vh;
  margin-bottom: var(--space-1);
  border: var(--rule);
  border-radius: var(--radius);
  background: var(--paper);
}
.stray,
.mark {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
}
.stray,
.lost {
  stroke: var(--danger);
}
.stray {
  stroke-dasharray: 4 3;
}
</style>
