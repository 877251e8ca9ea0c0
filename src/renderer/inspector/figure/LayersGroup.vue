<script setup lang="ts">
import { computed } from 'vue';
import { usualLayers } from '../../../figures/defaults';
import type { ViewFigure } from '../../../model/edits/figure-objects';
import { FIGURE_LAYERS, type FigureLayer } from '../../../model/figure-schema';
import { analysisOf, asSeepage } from '../../../model/objects';
import type { Analysis } from '../../../model/project';
import UiButton from '../../controls/UiButton.vue';
import UiCheck from '../../controls/UiCheck.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';

/** A layer with `only` has nothing to draw in other analyses. */
const LAYERS: Record<FigureLayer, { label: string; only?: Analysis['type'][] }> = {
  materials: { label: 'Materials' },
  materialTable: { label: 'Material table', only: ['seepage', 'deformation', 'stability'] },
  isolines: { label: 'Isolines' },
  flowNet: { label: 'Flow net', only: ['seepage'] },
  phreatic: { label: 'Phreatic line', only: ['seepage', 'deformation', 'stability'] },
  pastPhreatic: { label: 'Earlier lines', only: ['seepage'] },
  vectors: { label: 'Vectors' },
  mesh: { label: 'Mesh' },
  boundaries: { label: 'Boundaries' },
  loads: { label: 'Loads', only: ['flow', 'deformation', 'stability'] },
  bodies: { label: 'Bodies', only: ['flow', 'deformation', 'stability'] },
  probes: { label: 'Probes' },
  undeformed: { label: 'Undeformed', only: ['deformation', 'flow'] },
  circles: { label: 'Critical circles', only: ['stability'] },
  slip: { label: 'Slip lines', only: ['stability'] },
};

const { figure, of } = defineProps<{ figure: ViewFigure; of: Editing<ViewFigure> }>();
const model = useProjectStore();

const analysis = computed(() => analysisOf(model.committed, figure.analysis));
const drawn = computed(() => figure.layers ?? (analysis.value ? usualLayers(analysis.value, !!figure.field) : []));
const offered = computed(() =>
  FIGURE_LAYERS.filter((layer) => LAYERS[layer].only?.some((type) => type === analysis.value?.type) ?? true).filter(
    (layer) => layer !== (asSeepage(analysis.value)?.time ? 'flowNet' : 'pastPhreatic'),
  ),
);

function set(changed: FigureLayer, isDrawn: boolean): void {
  const layers = FIGURE_LAYERS.filter((layer) => (layer === changed ? isDrawn : drawn.value.includes(layer)));
  of.change('change layers', (item) => (item.layers = layers));
}
</script>

<template>
  <UiGroup title="Layers">
    <div class="form">
      <div class="checks">
        <UiCheck
          v-for="layer in offered"
          :key="layer"
          :label="layer === 'bodies' && analysis?.type === 'stability' ? 'Structures' : LAYERS[layer].label"
          :model-value="drawn.includes(layer)"
          @update:model-value="set(layer, $event)"
        />
      </div>
      <div v-if="figure.layers" class="buttons">
        <UiButton
          label="Usual layers"
          variant="outline"
          @click="of.change('reset layers', (item) => delete item.layers)"
        />
      </div>
    </div>
  </UiGroup>
</template>
