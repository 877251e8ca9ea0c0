<script setup lang="ts">
import { computed, useId } from 'vue';
import { pathData, toPixel, type Camera } from '../../figures/scene/camera';
import HatchPattern from './HatchPattern.vue';
import type { Scene } from '../../figures/scene/scene';

/** Standing water and soil: everything that lies under a result. */
const { scene, camera } = defineProps<{ scene: Scene; camera: Camera }>();
const id = useId();

const fills = computed(() =>
  scene.fills.map(({ region, colour, hatch }) => {
    const data = pathData(camera, [region.outline], true);
    return scene.deformation?.absent.includes(region.id) ? { ghost: colour, data } : { colour, hatch, data };
  }),
);
const hatches = computed(() => new Set(scene.fills.flatMap(({ hatch }) => hatch ?? [])));
/** Hatches are tied to the section, so that they do not swim as it is panned. */
const origin = computed(() => toPixel(camera, [scene.box.minX, scene.box.minY]));
const voids = computed(() => fills.value.filter((fill) => !fill.colour));
const waters = computed(() =>
  [
    ...scene.boundaries.map(({ water }) => water),
    ...(scene.deformation?.ponds ?? []),
    ...(scene.stability?.ponds ?? []),
  ].flatMap((water) => water ?? []),
);
</script>

<template>
  <g fill-rule="evenodd">
    <template v-for="(water, i) in waters" :key="i">
      <path class="water" fill-rule="nonzero" :d="pathData(camera, water.columns, true)" />
      <path class="pen tone-water" :d="pathData(camera, water.surface)" />
    </template>
    <template v-if="voids.length > 0">
      <pattern :id="`${id}-hatch`" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path class="pen hatch" d="M3 0V6" />
      </pattern>
      <template v-for="(fill, i) in voids" :key="i">
        <path v-if="fill.ghost" class="soil faint" :style="{ '--soil': fill.ghost }" :d="fill.data" />
        <template v-else>
          <path :fill="`url(#${id}-hatch)`" :d="fill.data" />
          <path class="pen tone-muted" :d="fill.data" />
        </template>
      </template>
      <mask :id="`${id}-soil`">
        <path v-for="(fill, i) in fills" :key="i" :fill="fill.colour ? 'white' : 'black'" :d="fill.data" />
      </mask>
    </template>
    <HatchPattern v-for="hatch in hatches" :id="`${id}-${hatch}`" :key="hatch" :hatch :origin />
    <g :mask="voids.length > 0 ? `url(#${id}-soil)` : undefined">
      <template v-for="(fill, i) in fills" :key="i">
        <path v-if="fill.colour" class="soil" :style="{ '--soil': fill.colour }" :d="fill.data" />
        <path v-if="fill.hatch" :fill="`url(#${id}-${fill.hatch})`" :d="fill.data" />
      </template>
    </g>
  </g>
</template>

<style scoped>
.water {
  fill: var(--water);
}
.hatch {
  --pen: var(--line-strong);
}
</style>
