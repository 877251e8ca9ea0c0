<script setup lang="ts">
import { computed } from 'vue';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiSelect from '../controls/UiSelect.vue';
import { useDisplayStore } from '../stores/display';
import { useToolStore } from '../stores/tools';
import { factorText, useMagnificationStore } from './deformation/magnification';
import { LAYERS } from './layers';
import { probeTool } from './tools';

const display = useDisplayStore();
const magnification = useMagnificationStore();
useToolStore().setDefault('results', probeTool(false));

const toggles = computed(() =>
  LAYERS.filter(({ layer }) =>
    ['phreatic', 'pastPhreatic', 'circles', 'slip'].includes(layer)
      ? display.available[layer]
      : layer !== 'flowNet' || !(display.showsTimeline || display.stability),
  ),
);
/** Transient seepage and stability have the most layers, and a timeline leaves no height for a second row. */
const isCrowded = computed(() => !!display.seepage?.time || !!display.stability);
const fields = computed(() => [
  ...display.quantities.map(({ key, label }) => ({ value: key, label })),
  { value: '', label: display.flow ? 'None (plain water)' : 'None (materials)' },
]);
const factors = computed(() =>
  magnification.choices.map((factor) => ({ value: String(factor), label: factorText(factor) })),
);
</script>

<template>
  <div class="bar results-toolbar">
    <template v-if="display.frame">
      <UiSelect
        label="Field"
        :model-value="display.quantity?.key ?? ''"
        :options="fields"
        @update:model-value="display.choose"
      />
      <UiChoice
        v-if="display.deformation"
        label="Displacements drawn at"
        title="How many times their size the displacements are drawn"
        hide-label
        :model-value="String(magnification.factor)"
        :options="factors"
        @update:model-value="magnification.factor = Number($event)"
      />
      <div class="cluster">
        <UiButton
          v-for="{ layer, label } in toggles"
          :key="layer"
          :label
          :pressed="display.shows(layer)"
          :disabled="!display.available[layer]"
          @click="display.toggle(layer)"
        />
      </div>
      <span class="spacer" />
      <div class="cluster">
        <UiCommandButton id="result.probe" label="Pin" :icon-only="isCrowded" />
        <UiCommandButton id="result.line" label="Plot" :icon-only="isCrowded" />
        <UiCommandButton id="report.add" label="Report" aria-label="Add to report" :icon-only="isCrowded" />
      </div>
    </template>
    <span v-else class="muted truncate">Run the analysis to see its result here.</span>
  </div>
</template>

<style scoped>
.results-toolbar {
  flex-wrap: wrap;
  padding-block: var(--space-1);
}
.cluster {
  display: flex;
  gap: 2px;
}
.cluster > .button {
  padding-inline: var(--space-2);
}
</style>
