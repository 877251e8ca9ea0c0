<script setup lang="ts">
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import ChoiceField from '../ChoiceField.vue';
import { useEditing } from '../editing';
import FlagField from '../FlagField.vue';
import NumberField from '../NumberField.vue';
import ActionGroup from './ActionGroup.vue';
import { FOOTING_CONTACTS } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const of = useEditing('footing', () => objects);
</script>

<template>
  <UiGroup title="Force">
    <div class="form">
      <UiQuantity
        v-for="(name, axis) in ['x', 'y']"
        :key="name"
        :label="`Along ${name}`"
        dimension="forcePerWidth"
        :hint="axis ? 'To the right and upwards, at its middle. A weight is negative.' : ''"
        :schema="FIELDS.amount"
        v-bind="of.field(({ force }) => force[axis])"
        @update:model-value="(value) => of.change('change force', ({ force }) => (force[axis] = value))"
      />
      <NumberField
        :of
        :schemas="FIELDS.footing"
        name="moment"
        label="Moment"
        dimension="momentPerWidth"
        fallback="None"
        hint="Anticlockwise."
      />
      <ChoiceField :of name="contact" label="Contact" :words="FOOTING_CONTACTS" />
      <FlagField
        :of
        name="guided"
        label="Guided"
        hint="It moves only along its force, as half of a symmetric footing does."
      />
    </div>
  </UiGroup>
  <ActionGroup :of />
</template>
