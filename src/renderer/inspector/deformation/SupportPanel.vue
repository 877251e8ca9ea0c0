<script setup lang="ts">
import { computed } from 'vue';
import type { Support } from '../../../model/deformation/schema';
import { retypeSupport } from '../../../model/edits/deformation-objects';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { editDeformation } from '../../workspace/actions';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import { optionsOf } from '../seepage/words';
import AlongField from './AlongField.vue';
import TimingGroup from './TimingGroup.vue';
import { SUPPORT_TYPES } from './words';

const DIRECTIONS = { normal: { label: 'Into the soil' }, axes: { label: 'Along x and y' } };

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('support', () => objects);
const bases = useEditingOf(
  'support',
  () => objects,
  (support) => (support.type === 'friction' ? support : undefined),
);
const motions = useEditingOf(
  'support',
  () => objects,
  (support) => (support.type === 'motion' ? support : undefined),
);
const type = computed(() => editing.shared((support) => support.type));
const direction = computed(() => motions.shared(({ normal }) => (normal === undefined ? 'axes' : 'normal')));
const base = { of: bases, schemas: FIELDS.frictionBase };
const motion = { of: motions, dimension: 'length', fallback: 'Free' } as const;

const types = computed(() =>
  optionsOf(SUPPORT_TYPES).filter(({ value }) => model.deformation || value === 'fixed' || value === 'roller'),
);

function setType(to: Support['type']): void {
  const label = 'change support type';
  if (model.deformation)
    editDeformation(label, (analysis) => objects.forEach(({ id }) => retypeSupport(analysis, id, to)));
  else editing.change(label, (support) => (support.type = to));
}

function setDirection(to: keyof typeof DIRECTIONS): void {
  motions.change('change direction', (support) => {
    for (const key of ['x', 'y', 'normal'] as const) delete support[key];
    support[to === 'normal' ? to : 'y'] = 0;
  });
}
</script>

<template>
  <UiGroup title="Condition">
    <div class="form">
      <UiChoice
        label="Type"
        :options="types"
        :model-value="type"
        :hint="type && SUPPORT_TYPES[type].hint"
        @update:model-value="setType"
      />
      <template v-if="type === 'friction'">
        <NumberField v-bind="base" name="friction" label="Friction μ" hint="Shear over effective pressure: tan δ." />
        <NumberField
          v-bind="base"
          name="adhesion"
          label="Adhesion"
          dimension="pressure"
          hint="Carried besides friction."
        />
      </template>
      <template v-else-if="type === 'motion'">
        <UiChoice
          label="Direction"
          :options="optionsOf(DIRECTIONS)"
          :model-value="direction"
          @update:model-value="setDirection"
        />
        <AlongField
          v-if="direction === 'normal'"
          v-bind="motion"
          name="normal"
          label="Distance"
          hint="Square to the edge. Negative is outwards."
        />
        <template v-else-if="direction">
          <AlongField v-bind="motion" name="x" label="Along x" />
          <AlongField
            v-bind="motion"
            name="y"
            label="Along y"
            hint="To the right and upwards. Empty is free; 0 holds it."
          />
        </template>
      </template>
    </div>
  </UiGroup>
  <TimingGroup v-if="model.deformation" :of="editing" :comes-on="type === 'motion'" />
</template>
