<script setup lang="ts">
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import ChoiceField from '../ChoiceField.vue';
import { useEditing } from '../editing';
import FlagField from '../FlagField.vue';
import ForceFields from '../ForceFields.vue';
import NumberField from '../NumberField.vue';
import ActionGroup from './ActionGroup.vue';
import { FOOTING_CONTACTS } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const of = useEditing('footing', () => objects);
</script>

<template>
  <UiGroup title="Force">
    <div class="form">
      <ForceFields :of hint="To the right and upwards, at its middle. A weight is negative." />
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
