<script setup lang="ts">
import { computed } from 'vue';
import { TIE_NAMES } from '../../../model/edits/flow-objects';
import { FIELDS } from '../../../model/field-schemas';
import { distance } from '../../../model/geometry/plane';
import type { ObjectRef } from '../../../model/problem';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import { useEditing } from '../editing';
import { optionsOf } from '../seepage/words';
import NumberField from '../NumberField.vue';

const TYPES = {
  mooring: { label: TIE_NAMES.mooring, hint: 'It pulls, and goes slack.' },
  spring: { label: TIE_NAMES.spring, hint: 'It pulls and pushes.' },
};

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('tie', () => objects);
const { shared, change } = editing;
const fields = { of: editing, schemas: FIELDS.tie };
const type = computed(() => shared((tie) => tie.type));
const body = computed(() => shared((tie) => tie.body));
const bodies = computed(() => model.flow?.bodies.map(({ id }) => ({ value: id, label: id })) ?? []);
const drawn = computed(() => shared(({ path }) => shortText(distance(...path))));
</script>

<template>
  <UiGroup title="Tie">
    <div class="form">
      <UiChoice
        label="Type"
        :options="optionsOf(TYPES)"
        :model-value="type"
        :hint="type && TYPES[type].hint"
        @update:model-value="(value) => change('change tie type', (tie) => (tie.type = value))"
      />
      <UiChoice
        label="Holds"
        :options="bodies"
        :model-value="body"
        :placeholder="body && `${body} (missing)`"
        hint="Point 1 moves with this body. Point 2 is the anchor."
        @update:model-value="(value) => change('change tied body', (tie) => (tie.body = value))"
      />
      <NumberField
        v-bind="fields"
        name="stiffness"
        label="Stiffness"
        dimension="stiffness"
        :hint="`Force per stretch, per ${model.units.length} of width.`"
      />
      <NumberField v-bind="fields" name="damping" label="Damping" dimension="damping" />
      <NumberField
        v-bind="fields"
        name="length"
        label="Unstretched length"
        dimension="length"
        :fallback="drawn ?? 'As drawn'"
      />
    </div>
  </UiGroup>
</template>
