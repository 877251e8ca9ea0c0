<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, useTemplateRef } from 'vue';
import UiDialog from '../controls/UiDialog.vue';
import { backgroundFault } from '../editor/background';
import { selectTool } from '../editor/tools/select';
import DeformedGround from '../results/deformation/DeformedGround.vue';
import FieldCanvas from '../results/FieldCanvas.vue';
import ResultLayers from '../results/ResultLayers.vue';
import BoundaryLayer from '../section/BoundaryLayer.vue';
import SetupLayers from '../section/deformation/SetupLayers.vue';
import BodyLayer from '../section/flow/BodyLayer.vue';
import FixtureLayer from '../section/flow/FixtureLayer.vue';
import PartLayer from '../section/flow/PartLayer.vue';
import StructureLayer from '../section/flow/StructureLayer.vue';
import WaterLayer from '../section/flow/WaterLayer.vue';
import GaugeLayer from '../section/GaugeLayer.vue';
import GroundLayer from '../section/GroundLayer.vue';
import LocalSizeLayer from '../section/LocalSizeLayer.vue';
import OutlineLayer from '../section/OutlineLayer.vue';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import BackgroundLayer from './BackgroundLayer.vue';
import { toPixel } from '../../figures/scene/camera';
import { gridLines } from './grid';
import { useNavigation } from './navigation';
import RulerLayer from './RulerLayer.vue';
import SelectionLayer from './SelectionLayer.vue';
import TypedEntry from './TypedEntry.vue';

/** Three sheets under one camera: the ground in SVG, the result on a canvas, and lines and symbols in SVG. */
const app = useAppStore();
const tools = useToolStore();
const { project, meshed } = storeToRefs(useProjectStore());
const { scene, units, frame, showsBands } = storeToRefs(useDisplayStore());
const { camera } = storeToRefs(useViewStore());
const panning = useNavigation(useTemplateRef<HTMLElement>('view'));
for (const stage of ['section', 'analyses'] as const) tools.setDefault(stage, selectTool());

const background = computed(() => app.stage === 'section' && project.value.background);
/** A result draws its own water, bodies and ties. */
const start = computed(() => !frame.value && scene.value.flow);
/** Soil that has moved draws its own ground, edges and probes. */
const deformed = computed(() => (scene.value.deformation ? frame.value : null));
const gridData = computed(() => {
  const { x, y } = gridLines(camera.value);
  return [
    ...x.map(({ at }) => `M${at} 0V${camera.value.height}`),
    ...y.map(({ at }) => `M0 ${at}H${camera.value.width}`),
  ].join('');
});
</script>

<template>
  <div class="frame">
    <div
      ref="view"
      class="view"
      :style="{ cursor: panning ? 'grabbing' : (tools.current?.cursor?.() ?? 'crosshair') }"
      tabindex="0"
      role="application"
      aria-label="Section"
      :aria-description="`${tools.hint} Arrow keys pan, plus and minus zoom, and F fits the section.`"
      data-context-menu
    >
      <svg aria-hidden="true">
        <path class="pen grid" :d="gridData" />
        <BackgroundLayer v-if="background" :background :camera />
        <WaterLayer v-if="start" :flow="start" :camera :opacity="background ? 0.6 : undefined" />
        <PartLayer v-if="start" :scene :camera :opacity="background ? 0.6 : undefined" />
        <DeformedGround v-if="deformed" :frame="deformed" :camera />
        <GroundLayer v-else :scene :camera :opacity="background ? 0.6 : undefined" />
      </svg>
      <FieldCanvas :camera />
      <svg aria-hidden="true">
        <SelectionLayer :camera />
        <path
          v-if="scene.hasAxis"
          class="pen axis tone-muted"
          :d="`M${toPixel(camera, [0, 0]).x} 0V${camera.height}`"
        />
        <OutlineLayer v-if="!deformed" :scene :camera :on-field="showsBands && !scene.flow" />
        <BodyLayer v-if="start" :flow="start" :camera />
        <StructureLayer v-if="start" :flow="start" :camera :units="scene.project.units" />
        <SetupLayers
          v-if="scene.deformation"
          :setup="scene.deformation"
          :camera
          :units="scene.project.units"
          :over-result="!!frame"
        />
        <BoundaryLayer :scene :camera :units />
        <ResultLayers :camera />
        <FixtureLayer v-if="scene.flow" :flow="scene.flow" :box="scene.box" :camera />
        <GaugeLayer v-if="!deformed && (!scene.flow || app.stage === 'section')" :scene :camera />
        <LocalSizeLayer
          v-if="app.stage === 'analyses'"
          :sizes="meshed?.mesh?.localSizes"
          :camera
          :unit="units.length"
        />
        <component :is="tools.current.overlay" v-if="tools.current?.overlay" />
        <RulerLayer :camera />
      </svg>
    </div>
    <TypedEntry />
    <UiDialog v-if="backgroundFault" title="The picture cannot be used" @close="backgroundFault = ''">
      <p>{{ backgroundFault }}</p></UiDialog
    >
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  display: grid;
}
.view {
  position: relative;
  overflow: hidden;
  background: var(--paper);
  outline: none;
  touch-action: none;
  user-select: none;
}
.view:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--accent);
  content: '';
  pointer-events: none;
}
.view > * {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
.grid {
  --pen: var(--grid);
}
.axis {
  stroke-dasharray: 14 4 1 4;
}
</style>
