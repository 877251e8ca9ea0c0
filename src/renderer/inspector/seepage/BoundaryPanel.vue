<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { retyped } from '../../../model/edits/analyses';
import { FIELDS } from '../../../model/field-schemas';
import { analysisOf, asSeepage } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import type { Boundary } from '../../../model/project';
import { valueDimension } from '../../../model/quantity';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import AlongFields from './AlongFields.vue';
import RainFields from './RainFields.vue';
import VaryingField from './VaryingField.vue';
import WellFields from './WellFields.vue';
import { BOUNDARY_TYPES, optionsOf } from './words';

const FLUXES = z.number();

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const { items, shared, change } = useEditing('boundary', () => objects);
const valued = useEditingOf(
  'boundary',
  () => objects,
  (boundary) => (boundary.type === 'seepage-face' || boundary.type === 'free-drainage' ? undefined : boundary),
);
const rows = useEditingOf(
  'boundary',
  () => objects,
  (boundary) => (boundary.type === 'well-row' ? boundary : undefined),
);
const type = computed(() => shared((boundary) => boundary.type));
const words = computed(() => type.value && BOUNDARY_TYPES[type.value]);
const top = computed(() => Math.max(...items.value[0].path.map(([, y]) => y)));

function setType(to: Boundary['type']): void {
  change('change boundary type', (boundary, draft) => {
    const list = asSeepage(analysisOf(draft, objects[0].analysis))?.boundaries ?? [];
    list[list.indexOf(boundary)] = retyped(boundary, to, draft.units);
  });
}
</script>

<template>
  <UiGroup title="Condition">
    <div class="form">
      <UiChoice
        label="Type"
        :options="optionsOf(BOUNDARY_TYPES)"
        :model-value="type"
        :hint="words?.hint"
        @update:model-value="setType"
      />
      <RainFields v-if="type === 'rainfall'" :objects />
      <WellFields v-else-if="type === 'well'" :objects />
      <template v-else-if="type === 'well-row'">
        <NumberField :of="rows" name="spacing" label="Spacing" dimension="length" :schemas="FIELDS.wellRow" />
        <NumberField :of="rows" name="diameter" label="Diameter" dimension="length" :schemas="FIELDS.wellRow" />
      </template>
      <VaryingField
        v-if="type && words?.value"
        :key="type"
        :of="valued"
        name="value"
        :label="words.value"
        :dimension="valueDimension({ type })"
        :schema="type === 'flux' ? FLUXES : FIELDS.level"
        :fallback="words.fallback"
        :first="top"
      />
      <AlongFields v-if="objects.length === 1" :object="objects[0]" />
    </div>
  </UiGroup>
</template>
