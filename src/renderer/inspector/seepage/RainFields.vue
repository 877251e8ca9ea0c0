<script setup lang="ts">
import { computed, ref } from 'vue';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { unitOf, unitSize } from '../../../model/quantity';
import { SUCTION_LIMIT } from '../../../model/seepage/conditions';
import UiChoice from '../../controls/UiChoice.vue';
import { useProjectStore } from '../../stores/project';
import { useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import VaryingField from './VaryingField.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const of = useEditingOf(
  'boundary',
  () => objects,
  (boundary) => (boundary.type === 'rainfall' ? boundary : undefined),
);
const weather = ref<'rain' | 'velocity'>('rain');
const options = computed(() =>
  (['rain', 'velocity'] as const).map((value) => ({ value, label: unitOf(value, model.committed.units) })),
);
const evaporates = computed(() => of.items.value.some((each) => each.evaporation || each.suctionLimit));
</script>

<template>
  <UiChoice v-model="weather" label="Typed in" :options />
  <VaryingField :of name="value" label="Rain" dimension="velocity" :weather :schema="FIELDS.weather" />
  <VaryingField
    :of
    name="evaporation"
    label="Evaporation"
    dimension="velocity"
    :weather
    :schema="FIELDS.weather"
    fallback="None"
  />
  <NumberField
    v-if="evaporates"
    :of
    name="suctionLimit"
    label="Suction limit"
    dimension="length"
    :fallback="(SUCTION_LIMIT / unitSize('length', model.committed.units)).toFixed()"
    hint="Evaporation dries the surface to this suction head, and no further."
    :schemas="FIELDS.rainfall"
  />
  <NumberField
    :of
    name="ponding"
    label="Ponding depth"
    dimension="length"
    fallback="0"
    hint="Water that stands deeper runs off."
    :schemas="FIELDS.rainfall"
  />
</template>
