<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { aimBar, inclinationOf } from '../../../model/edits/reinforcement';
import { retypeBar } from '../../../model/edits/stability-objects';
import { FIELDS } from '../../../model/field-schemas';
import { distance } from '../../../model/geometry/plane';
import { analysisOf, asStability } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import { capacityDimension } from '../../../model/quantity';
import type { Reinforcement } from '../../../model/stability/schema';
import { plateLength } from '../../../model/stability/settings';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import { optionsOf } from '../seepage/words';
import RowGroup from './RowGroup.vue';
import { BAR_TYPES } from './words';

const INCLINATION = z.number().min(-90).max(90);

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const of = useEditing('reinforcement', () => objects);
const grouted = useEditingOf(
  'reinforcement',
  () => objects,
  (bar) => (bar.type === 'geotextile' ? undefined : bar),
);
const anchors = useEditingOf(
  'reinforcement',
  () => objects,
  (bar) => (bar.type === 'anchor' ? bar : undefined),
);
const sheets = useEditingOf(
  'reinforcement',
  () => objects,
  (bar) => (bar.type === 'geotextile' ? bar : undefined),
);
const schemas = FIELDS.bar;
const type = computed(() => of.shared((bar) => bar.type));
/** Without round-off, so that parallel ones agree. */
const shown = (value: number): number => Number(value.toFixed(4)) || 0;

const setType = (to: Reinforcement['type']): void =>
  of.change('change reinforcement type', ({ id }, draft) =>
    retypeBar(asStability(analysisOf(draft, model.analysisId))!, draft.units, id, to),
  );
</script>

<template>
  <UiGroup title="Resistance">
    <div class="form">
      <UiChoice
        label="Type"
        :options="optionsOf(BAR_TYPES)"
        :model-value="type"
        :hint="type && BAR_TYPES[type].hint"
        @update:model-value="setType"
      />
      <template v-if="type">
        <NumberField :of :schemas name="capacity" label="Tensile capacity" :dimension="capacityDimension({ type })" />
        <NumberField
          v-if="type === 'geotextile'"
          :of="sheets"
          :schemas
          name="interface"
          label="Interface"
          hint="The strength along each face, over the soil’s."
        />
        <template v-else>
          <NumberField
            :of="grouted"
            :schemas
            name="bond"
            label="Pull-out"
            dimension="forcePerWidth"
            hint="Of one, per length that is bonded."
          />
          <NumberField
            v-if="type === 'anchor'"
            :of="anchors"
            :schemas
            name="bondLength"
            label="Bonded length"
            dimension="length"
          />
          <NumberField
            :of="grouted"
            :schemas
            name="spacing"
            label="Spacing"
            dimension="length"
            hint="Between them, out of the section."
          />
        </template>
        <NumberField
          :of
          :schemas
          name="plate"
          label="Plate"
          dimension="length"
          :fallback="String(plateLength({ ...of.items.value[0], plate: undefined }, model.committed.units))"
          hint="The length of surface on which its head bears."
        />
      </template>
    </div>
  </UiGroup>
  <UiGroup title="From its head">
    <div class="form">
      <UiQuantity
        label="Length"
        dimension="length"
        :schema="schemas.bondLength"
        v-bind="of.field(({ path }) => shown(distance(...path)))"
        @update:model-value="(length) => of.change('change length', (bar) => aimBar(bar, { length }))"
      />
      <UiQuantity
        label="Dip"
        dimension="angle"
        hint="Below the horizontal."
        :schema="INCLINATION"
        v-bind="of.field(({ path }) => shown(inclinationOf(path)))"
        @update:model-value="(inclination) => of.change('change dip', (bar) => aimBar(bar, { inclination }))"
      />
    </div>
  </UiGroup>
  <RowGroup v-if="objects.length === 1" :object="objects[0]" />
</template>
