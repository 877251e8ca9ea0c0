<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import type { ObjectRef } from '../../../model/problem';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useEditing } from '../editing';
import PartMaterialGroup from './PartMaterialGroup.vue';
import SurfaceField from './SurfaceField.vue';
import type { Surface } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const { shared, change } = useEditing('structure', () => objects);

const tally = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
const note = computed(() =>
  shared(({ clamps, loads = [] }) => `${tally(clamps.length, 'clamp')}, ${tally(loads.length, 'load')}`),
);

const setSurface = (to?: Surface): void =>
  change('change surface', (structure) => setOptional(structure, 'slip', to === 'no-slip' ? false : undefined));
</script>

<template>
  <PartMaterialGroup kind="structure" :objects />
  <UiGroup title="Edges" :note>
    <div class="form">
      <SurfaceField
        label="To water"
        :offered="['frictionless', 'no-slip']"
        :model-value="shared(({ slip = true }) => (slip ? 'frictionless' : 'no-slip'))"
        @update:model-value="setSurface"
      />
      <div class="buttons">
        <UiCommandButton id="tool.clamp" label="Add a clamp" variant="outline" />
        <UiCommandButton id="tool.structureLoad" label="Add a load" variant="outline" />
      </div>
    </div>
  </UiGroup>
</template>
