<script setup lang="ts">
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import { useEditing } from '../editing';
import NumberField from '../NumberField.vue';
import PartMaterialGroup from './PartMaterialGroup.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const fields = { of: useEditing('mass', () => objects), schemas: FIELDS.mass };
</script>

<template>
  <PartMaterialGroup kind="mass" :objects />
  <UiGroup title="Flowing">
    <div class="form">
      <NumberField
        v-bind="fields"
        name="viscosity"
        label="Viscosity"
        dimension="viscosity"
        fallback="As water"
        hint="Beyond its yield stress."
      />
      <NumberField
        v-bind="fields"
        name="baseFriction"
        label="Base friction"
        dimension="angle"
        fallback="Its own"
        hint="On the ground, and on walls along which water slides. If set, the base has no cohesion."
      />
      <NumberField
        v-bind="fields"
        name="waterLevel"
        label="Water level"
        dimension="length"
        fallback="Automatic"
        hint="Below it, pore pressure lessens friction. Automatic is that of any still water above."
      />
    </div>
  </UiGroup>
</template>
