<script setup lang="ts">
import { computed } from 'vue';
import { setMeasured } from '../../../model/edits/flow-parts';
import { FIELDS } from '../../../model/field-schemas';
import { dynamicsOf, resistanceOf } from '../../../model/flow/materials';
import { toDigits } from '../../../model/numbers';
import type { ObjectRef } from '../../../model/problem';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import { optionsOf } from '../seepage/words';
import PartMaterialGroup from './PartMaterialGroup.vue';
import { amountText } from './words';

const LAWS = { ergun: { label: 'Ergun, from D50' }, measured: { label: 'Measured' } };

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('porous', () => objects);
const fields = { of: editing, schemas: FIELDS.porous };
const measured = {
  of: useEditingOf(
    'porous',
    () => objects,
    (zone) => zone.resistance,
  ),
  schemas: FIELDS.resistance,
};
const law = computed(() => editing.shared(({ resistance }) => (resistance ? 'measured' : 'ergun')));

const ergunText = computed(() =>
  editing.shared((zone) => {
    const { units } = model.committed;
    const [a, b] = Object.values(resistanceOf(zone, dynamicsOf(units, model.flow))).map((value) => toDigits(value, 3));
    return b > 0 && Number.isFinite(b)
      ? `It gives a = ${amountText(a, 'linearResistance', units)} and b = ${amountText(b, 'quadraticResistance', units)}.`
      : '';
  }),
);

const setLaw = (to: keyof typeof LAWS): void =>
  editing.change('change resistance', (zone, { units }) => setMeasured(zone, units, to === 'measured', model.flow));
</script>

<template>
  <UiGroup title="Through-flow">
    <div class="form">
      <NumberField v-bind="fields" name="porosity" label="Porosity" />
      <UiChoice
        label="Resistance"
        :options="optionsOf(LAWS)"
        :model-value="law"
        hint="Gradient = a·u + b·u², at Darcy velocity u."
        @update:model-value="setLaw"
      />
      <NumberField
        v-if="law === 'ergun'"
        v-bind="fields"
        name="grainSize"
        label="Grain size D50"
        dimension="length"
        fallback="Not set"
        :hint="ergunText"
        required
      />
      <template v-if="law === 'measured'">
        <NumberField v-bind="measured" name="linear" label="Linear a" dimension="linearResistance" />
        <NumberField v-bind="measured" name="quadratic" label="Quadratic b" dimension="quadraticResistance" />
      </template>
      <NumberField
        v-bind="fields"
        name="addedMass"
        label="Added mass"
        fallback="0"
        hint="Of the grains, per their volume. It matters only in waves and surges."
      />
    </div>
  </UiGroup>
  <PartMaterialGroup kind="porous" :objects />
</template>
