<script setup lang="ts">
import { computed } from 'vue';
import { addMaterial, giveOwnMaterial } from '../../model/edits/materials';
import { MATERIAL_PRESETS } from '../../model/material-presets';
import type { ObjectRef } from '../../model/problem';
import type { Project } from '../../model/project';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import ConductivityField from '../materials/ConductivityField.vue';
import { useProjectStore } from '../stores/project';
import { inspect } from '../workspace/actions';
import { counted } from '../workspace/kinds';
import { useEditing } from './editing';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { shared, change } = useEditing('region', () => objects);

/** A choice is what it does to the draft, and returns the regions' material. */
type Choose = (draft: Project) => string | null;

const chosen = computed(() => shared((region) => region.material));
const material = computed(() => model.project.materials.find(({ id }) => id === chosen.value));
const options = computed((): { value: string; label: string; group?: string; pick: Choose }[] => [
  ...model.project.materials.map(({ id }) => ({ value: `use ${id}`, label: id, pick: () => id })),
  { value: 'void', label: 'None (a void)', pick: () => null },
  ...[undefined, ...MATERIAL_PRESETS].map((preset) => ({
    value: `new ${preset?.name}`,
    label: preset?.name ?? 'New material',
    group: 'Add a material',
    pick: ((draft) => addMaterial(draft, preset)) satisfies Choose,
  })),
]);
const sharers = computed(() => model.project.regions.filter((region) => region.material === chosen.value).length);
const isShared = computed(() => sharers.value > objects.length);
const place = computed(() => {
  const { regions } = model.project;
  return objects.length > 1
    ? ''
    : `${regions.length - regions.findIndex(({ id }) => id === objects[0].id)} of ${regions.length} from the top`;
});

function separate(id: string): void {
  const regions = objects.map((object) => object.id);
  model.edit('copy material', (draft) => giveOwnMaterial(draft, regions, id));
}

function choose(value: string): void {
  const pick = options.value.find((option) => option.value === value)?.pick;
  let picked: string | null | undefined;
  change('change material', (region, draft) => (region.material = picked ??= pick?.(draft) ?? null));
}
</script>

<template>
  <UiGroup title="Soil">
    <div class="form">
      <UiChoice
        label="Material"
        :options
        :model-value="chosen === undefined ? undefined : chosen === null ? 'void' : `use ${chosen}`"
        :placeholder="chosen ? `${chosen} (missing)` : 'Mixed'"
        @update:model-value="choose"
      />
      <template v-if="material">
        <ConductivityField
          v-if="!model.analysis || model.seepage"
          :key="material.id"
          :objects="[{ kind: 'material', id: material.id }]"
          :hint="material.source"
          v-bind="isShared ? { label: `k of all ${counted(sharers, 'region')}` } : {}"
        />
        <div class="buttons">
          <UiButton label="Edit material" variant="outline" @click="inspect({ kind: 'material', id: material.id })" />
          <UiButton
            v-if="isShared"
            :label="objects.length > 1 ? 'Give them their own material' : 'Give it its own material'"
            variant="outline"
            @click="separate(material.id)"
          />
        </div>
      </template>
    </div>
  </UiGroup>
  <UiGroup v-if="model.project.regions.length > 1" title="Order" :note="place">
    <div class="form">
      <div class="buttons">
        <UiCommandButton id="region.raise" label="Forward" variant="outline" />
        <UiCommandButton id="region.lower" label="Backward" variant="outline" />
      </div>
      <p class="muted small">Where regions overlap, the one on top counts.</p>
    </div>
  </UiGroup>
</template>
