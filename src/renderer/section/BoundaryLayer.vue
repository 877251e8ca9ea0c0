<script setup lang="ts">
import { computed } from 'vue';
import { boundingBox, diagonal, type Box } from '../../model/geometry/plane';
import type { UnitLabels } from '../../model/units';
import { pathData, toPixel, toSection, type Camera } from '../../figures/scene/camera';
import { boundaryText, hasAmount, type BoundaryPiece } from '../../figures/scene/boundaries';
import { textWidth } from '../../figures/field/isoline-labels';
import { RULER } from '../view/grid';
import LevelMark from './LevelMark.vue';
import StabilityLayers from './StabilityLayers.vue';
import type { Scene } from '../../figures/scene/scene';
import { GLYPHS, glyphsAlong, labelAlong, onScreen } from '../../figures/scene/symbols';
import { levelText } from '../../figures/scene/water';

/** Without `units` only the coloured lines are drawn, as suits a thumbnail. */
const { scene, camera, units = undefined } = defineProps<{ scene: Scene; camera: Camera; units?: UnitLabels }>();

/** The least size, in pixels, of a boundary that carries symbols. */
const SYMBOL_ROOM = 16;

const boxOf = (pieces: BoundaryPiece[]): Box => boundingBox(pieces.flatMap((piece) => piece.segment));

const strokes = computed(() =>
  scene.boundaries.flatMap(({ pieces }) =>
    [...new Set(pieces.map((piece) => piece.symbol))].map((symbol) => {
      const segments = pieces.filter((piece) => piece.symbol === symbol).map((piece) => piece.segment);
      const hasRoom = units && diagonal(boxOf(pieces)) * camera.scale >= SYMBOL_ROOM;
      const glyphs = hasRoom ? glyphsAlong(camera, symbol, segments) : '';
      return { ...GLYPHS[symbol], line: pathData(camera, segments), glyphs };
    }),
  ),
);

const gauges = computed(() =>
  [...scene.boundaries.map(({ water }) => water), ...(scene.stability?.ponds ?? [])].flatMap((water) => {
    if (!water || !units) return [];
    const at = toPixel(camera, water.gauge);
    const isSoil = (dx: number): boolean => !!scene.soil.regionAt(toSection(camera, { x: at.x + dx, y: at.y - 18 }));
    // Over narrow water, as in a well, the label steps aside from the soil.
    const shift = 24 * (Number(isSoil(-20)) - Number(isSoil(20)));
    const text = levelText(water, units.length);
    // A level that lost its first digit under the ruler would read as another.
    const least = at.x > RULER ? RULER + 2 + textWidth(text) / 2 - at.x : -Infinity;
    return [{ at, shift: Math.max(shift, least), text }];
  }),
);

/** Sets a label outside the longest piece and along it. */
function placeLabel(pieces: BoundaryPiece[]): { tone: string; transform: string } {
  const { segment, symbol } = pieces
    .map((piece) => ({ ...piece, ...onScreen(camera, piece.segment) }))
    .reduce((longest, piece) => (piece.length > longest.length ? piece : longest));
  const { tone, outline } = GLYPHS[symbol];
  const offset = 11 + Math.max(...outline.map(([, out]) => out));
  const line = pieces.map((piece) => piece.segment);
  return { tone, transform: labelAlong(camera, segment, line, offset) };
}

const labels = computed(() =>
  scene.boundaries.flatMap(({ boundary, pieces, water }) =>
    units && hasAmount(boundary) && !water && pieces.length > 0
      ? [{ text: boundaryText(boundary, units, scene.time), ...placeLabel(pieces) }]
      : [],
  ),
);
</script>

<template>
  <StabilityLayers v-if="scene.stability" :setup="scene.stability" :camera :units="units && scene.project.units" />
  <path
    v-if="units && scene.firstWaterTable"
    class="pen dashed tone-water"
    :d="pathData(camera, [scene.firstWaterTable])"
  />
  <g v-for="(stroke, i) in strokes" :key="i" :class="stroke.tone">
    <path class="pen medium" :d="stroke.line" />
    <path :class="['pen', stroke.fill]" :d="stroke.glyphs" />
  </g>
  <LevelMark v-for="(gauge, i) in gauges" :key="i" v-bind="gauge" />
  <text
    v-for="(label, i) in labels"
    :key="i"
    :class="['drawing-label', label.tone]"
    :transform="label.transform"
    text-anchor="middle"
    dominant-baseline="central"
  >
    {{ label.text }}
  </text>
</template>
