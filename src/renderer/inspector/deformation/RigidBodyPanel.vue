<script setup lang="ts">
import { computed } from 'vue';
import { setContact } from '../../../model/edits/deformation-objects';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { weightDimension } from '../../../model/quantity';
import { length } from '../../../model/schema-parts';
import UiCheck from '../../controls/UiCheck.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import { optionsOf } from '../seepage/words';
import DriveTable from './DriveTable.vue';
import { CONTACTS, DRIVE_HINT } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('rigidBody', () => objects);
const circles = useEditingOf(
  'rigidBody',
  () => objects,
  ({ circle }) => circle,
);
const { items, shared, change } = editing;
const fields = { of: editing, schemas: FIELDS.rigidBody };
const contact = computed(() => shared((body) => body.contact));
</script>

<template>
  <UiGroup v-if="model.deformation && items.length === 1" title="Drives">
    <div class="form">
      <DriveTable :analysis="model.deformation" :body="items[0]" />
      <p class="muted small">{{ items[0].drives.length > 0 ? DRIVE_HINT : 'It is locked until it is driven.' }}</p>
    </div>
  </UiGroup>
  <UiGroup title="Against the soil">
    <div class="form">
      <UiChoice
        label="Contact"
        :options="optionsOf(CONTACTS)"
        :model-value="contact"
        :hint="contact && CONTACTS[contact].hint"
        @update:model-value="(to) => change('change contact', (body) => setContact(body, to))"
      />
      <template v-if="contact === 'frictional'">
        <NumberField v-bind="fields" name="friction" label="Friction μ" fallback="Not set" />
        <NumberField v-bind="fields" name="adhesion" label="Adhesion" dimension="pressure" fallback="0" />
      </template>
      <UiCheck
        label="Soil can come away from it"
        :model-value="shared((body) => body.separates)"
        @update:model-value="(on) => change('change separation', (body) => (body.separates = on))"
      />
      <NumberField
        v-bind="fields"
        name="weight"
        label="Weight"
        :dimension="weightDimension(model.deformation?.geometry ?? 'plane')"
        fallback="None"
        hint="Acts once y is driven by a force. Dynamic stages take its mass from it."
      />
    </div>
  </UiGroup>
  <UiGroup v-if="circles.items.value.length > 0" title="Circle">
    <div class="form">
      <UiQuantity
        v-for="(name, axis) in ['x', 'y']"
        :key="name"
        :label="`Centre ${name}`"
        dimension="length"
        :schema="length"
        v-bind="circles.field(({ centre }) => centre[axis])"
        @update:model-value="(value) => circles.change('move', ({ centre }) => (centre[axis] = value))"
      />
      <NumberField :of="circles" :schemas="FIELDS" name="radius" label="Radius" dimension="length" />
    </div>
  </UiGroup>
</template>
