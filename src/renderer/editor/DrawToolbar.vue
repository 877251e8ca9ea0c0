<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core';
import { h, type Component } from 'vue';
import { BOUNDARY_NAMES } from '../../model/edits/geometry-boundaries';
import type { Boundary } from '../../model/project';
import UiCommandButton from '../controls/UiCommandButton.vue';
import BoundaryIcon from '../section/BoundaryIcon.vue';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import DeformationTools from './deformation/DeformationTools.vue';
import FlowTools from './flow/FlowTools.vue';
import MaterialChoice from './MaterialChoice.vue';
import StabilityTools from './stability/StabilityTools.vue';

const app = useAppStore();
const model = useProjectStore();

const isWide = useMediaQuery('(min-width: 1800px)');
/** The others are named only where there is room. */
const COMMON: Boundary['type'][] = ['water-level', 'seepage-face', 'drain', 'head', 'rainfall'];

const CONDITIONS = (Object.keys(BOUNDARY_NAMES) as Boundary['type'][]).map((type) => {
  const icon: Component = () => h(BoundaryIcon, { symbol: type === 'flux' ? 'inflow' : type });
  return { id: `tool.boundary.${type}`, label: BOUNDARY_NAMES[type], icon, isCommon: COMMON.includes(type) };
});
</script>

<template>
  <div class="tools" role="group" aria-label="Tools">
    <UiCommandButton id="tool.select" icon-only />
    <hr />
    <template v-if="app.stage === 'section'">
      <UiCommandButton v-for="id in ['tool.polygon', 'tool.rectangle', 'tool.circle']" :id :key="id" class="named" />
      <MaterialChoice />
      <hr />
      <UiCommandButton v-for="id in ['tool.layer', 'tool.wall']" :id :key="id" class="named" />
      <template v-if="!model.flow"
        ><UiCommandButton v-for="id in ['tool.probe', 'tool.flowSection', 'tool.upliftLine']" :id :key="id" icon-only
      /></template>
    </template>
    <FlowTools v-else-if="model.flow" />
    <DeformationTools v-else-if="model.deformation" />
    <StabilityTools v-else-if="model.analysis?.type === 'stability'" />
    <template v-else>
      <UiCommandButton
        v-for="{ isCommon, ...condition } in CONDITIONS"
        :key="condition.id"
        v-bind="condition"
        :icon-only="!isCommon && !isWide"
        :class="{ named: isCommon || isWide }"
      />
      <hr />
      <UiCommandButton id="tool.localSize" icon-only />
    </template>
    <hr />
    <UiCommandButton v-for="id in ['tool.measure', 'view.snap.grid', 'view.snap.objects']" :id :key="id" icon-only />
  </div>
</template>

<style scoped>
.tools {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px;
  flex: none;
  min-height: var(--bar-height);
  padding: var(--space-1) var(--space-2);
  border-bottom: var(--rule);
}
.tools > :deep(.named) {
  gap: var(--space-1);
  padding: 0 6px;
}
.tools > :deep(hr) {
  height: 18px;
  margin: 0 3px;
  border: 0;
  border-left: var(--rule);
}
</style>
