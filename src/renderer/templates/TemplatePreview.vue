<script setup lang="ts">
import { computed } from 'vue';
import type { Project } from '../../model/project';
import type { Mark, Template, Values } from '../../model/templates/template';
import { unitLabels } from '../../model/units';
import BoundaryLayer from '../section/BoundaryLayer.vue';
import GroundLayer from '../section/GroundLayer.vue';
import OutlineLayer from '../section/OutlineLayer.vue';
import { buildScene } from '../../figures/scene/scene';
import { shortText } from '../text';
import { fitCamera } from '../../figures/scene/camera';
import DimensionMark from './DimensionMark.vue';

/** `active` is the parameter being typed. */
const props = defineProps<{ template: Template; values: Values; project: Project; marks: Mark[]; active: string }>();

const SIZE = { width: 700, height: 400 };
const MARGIN = 68;

const scene = computed(() => buildScene(props.project, props.project.analyses[0]));
const camera = computed(() => {
  const { box } = scene.value;
  const flatness = (box.maxX - box.minX) / (box.maxY - box.minY);
  return fitCamera(box, SIZE, MARGIN, [1, 2, 5, 10].find((stretch) => flatness / stretch < 4.5) ?? 20);
});
const zero = computed(() => props.template.parameters[props.active]?.zero);
const isSlope = ({ key }: Mark): boolean => props.template.parameters[key].kind === 'slope';
const textOf = (mark: Mark): string =>
  shortText(props.values[mark.key]) + (isSlope(mark) ? 'H:1V' : ` ${unitLabels(props.project.units).length}`);
</script>

<template>
  <figure>
    <svg :viewBox="`0 0 ${SIZE.width} ${SIZE.height}`" role="img" :aria-label="`Preview: ${template.name}`">
      <GroundLayer :scene :camera />
      <OutlineLayer :scene :camera />
      <BoundaryLayer :scene :camera />
      <DimensionMark
        v-for="mark in marks"
        :key="mark.key"
        :class="{ active: mark.key === active }"
        :mark
        :camera
        :text="textOf(mark)"
        :is-slope="isSlope(mark)"
      />
    </svg>
    <figcaption class="muted small">
      <span class="spacer">{{ zero ? `Enter 0 for ${zero}.` : template.description }}</span>
      <span v-if="camera.exaggeration > 1">Heights ×{{ camera.exaggeration }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border: var(--rule);
  border-radius: var(--radius);
  background: var(--paper);
}
svg {
  flex: 1;
  min-height: 0;
}
figcaption {
  display: flex;
  gap: var(--space-4);
  padding: var(--space-2) var(--space-3);
}
</style>
