<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { DRAWING_UNITS, type ImportLayer, type LayerUse } from '../../model/importing';
import { countText } from '../../model/number-text';
import { seepagesOf } from '../../model/objects';
import UiChoice from '../controls/UiChoice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useImportStore } from './store';

const USES = { lines: 'Dividing lines', void: 'Void', wall: 'Wall', ignore: 'Leave out' };
const TIMES = ['s', 'min', 'h', 'd', 'yr'] as const;
const TARGETS = [
  { value: 'new', label: 'A new project' },
  { value: 'open', label: 'The open project' },
];
const GAP = z.number().min(0);

const app = useAppStore();
const model = useProjectStore();
const store = useImportStore();

const settings = computed(() => ({ ...store.imported?.used, ...store.options }));
/** A drawing that was refused may only need a wider gap, or a unit. */
const isDrawing = computed(() => settings.value.gap !== undefined || /\.dxf$/i.test(store.file?.name ?? ''));
const named = <Value extends string>(values: readonly Value[]): { value: Value; label: string }[] =>
  values.map((value) => ({ value, label: value }));

/** A table that was refused may only need its analysis. */
const analyses = computed(() => {
  const own = store.addsToOpen && store.isTable && store.refusal ? seepagesOf(model.committed).map(({ id }) => id) : [];
  return store.imported?.analyses ?? (own.length > 1 ? own : undefined);
});

/** A material's key starts with a colon, to tell it from the other uses. */
const keyOf = (use: LayerUse): string => (use.as === 'material' ? `:${use.material}` : use.as);

function usesOf({ name, choices, use }: ImportLayer): { value: string; label: string }[] {
  const known = [...(store.imported?.project.materials ?? []), ...(store.addsToOpen ? model.committed.materials : [])];
  const materials = new Set([use.as === 'material' ? use.material : name, name, ...known.map(({ id }) => id)]);
  return choices.flatMap((as) =>
    as === 'material' ? [...materials].map((id) => ({ value: `:${id}`, label: id })) : [{ value: as, label: USES[as] }],
  );
}

function setUse({ name, choices }: ImportLayer, key: string): void {
  const as = choices.find((each) => each === key) ?? 'material';
  store.change({
    layers: { ...store.options.layers, [name]: as === 'material' ? { as, material: key.slice(1) } : { as } },
  });
}
</script>

<template>
  <div class="settings">
    <UiChoice
      v-if="app.page === 'workspace'"
      label="Import into"
      :options="TARGETS"
      :model-value="store.addsToOpen ? 'open' : 'new'"
      @update:model-value="store.addsToOpen = $event === 'open'"
    />
    <UiChoice
      v-if="analyses"
      :label="store.isTable ? 'For the analysis' : 'Section of'"
      placeholder="Any that fits"
      :options="named(analyses)"
      :model-value="settings.analysis"
      @update:model-value="store.change({ analysis: $event })"
    />
    <UiChoice
      v-if="settings.unit || isDrawing"
      placeholder="As it says"
      label="Lengths are in"
      :options="named(DRAWING_UNITS)"
      :model-value="settings.unit"
      @update:model-value="store.change({ unit: $event })"
    />
    <UiChoice
      v-if="settings.time"
      label="Times are in"
      :options="named(TIMES)"
      :model-value="settings.time"
      @update:model-value="store.change({ time: $event })"
    />
    <UiQuantity
      v-if="isDrawing"
      label="Close gaps up to"
      dimension="length"
      :units="store.imported?.project.units"
      :schema="GAP"
      :model-value="settings.gap"
      @update:model-value="store.change({ gap: $event })"
    />
    <h3 v-if="store.imported?.layers.length">{{ store.imported.format === 'dxf' ? 'Layers' : 'Materials' }}</h3>
    <UiChoice
      v-for="layer in store.imported?.layers"
      :key="layer.name"
      :label="layer.name"
      :title="`${countText(layer.count)} in the file`"
      :options="usesOf(layer)"
      :model-value="keyOf(store.options.layers?.[layer.name] ?? layer.use)"
      @update:model-value="setUse(layer, $event)"
    />
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  align-content: start;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.settings:empty {
  display: none;
}
h3 {
  font-weight: 600;
}
</style>
