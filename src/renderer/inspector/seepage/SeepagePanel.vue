<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import { hasSeries, makeSteady, makeTransient } from '../../../model/edits/seepage-time';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiCheck from '../../controls/UiCheck.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useEditing } from '../editing';
import MeshPanel from '../MeshPanel.vue';
import GoalField from './GoalField.vue';
import InitialGroup from './InitialGroup.vue';
import TimeGroup from './TimeGroup.vue';
import { GEOMETRIES, optionsOf } from './words';

const FLOWS = {
  unconfined: {
    label: 'Unconfined',
    hint: 'Finds the phreatic line. Soil above it is dry, unless it has unsaturated curves.',
  },
  confined: { label: 'Confined', hint: 'All soil stays saturated, whatever the pressure.' },
};

const TIMINGS = { steady: { label: 'Steady' }, transient: { label: 'Transient' } };

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const of = useEditing('seepage', () => objects);
const { items, shared, field, change } = of;
const timing = computed(() => shared(({ time }) => (time ? 'transient' : 'steady')));
const varies = computed(() => items.value.some(({ time, boundaries }) => time && boundaries.some(hasSeries)));
const geometry = computed(() => shared((analysis) => analysis.geometry));
const flow = computed(() => shared(({ confined }) => (confined ? 'confined' : 'unconfined')));

const setTiming = (to: keyof typeof TIMINGS): void =>
  change(`make ${to}`, (analysis, { units }) =>
    to === 'steady' ? makeSteady(analysis) : makeTransient(analysis, units),
  );

const setExitLength = (value?: number): void =>
  change('change exit gradient depth', (analysis) => setOptional(analysis, 'exitGradientLength', value));
</script>

<template>
  <UiGroup title="Seepage">
    <div class="form">
      <UiChoice
        label="In time"
        :options="optionsOf(TIMINGS)"
        :model-value="timing"
        :hint="varies ? 'Made steady, it keeps only the values at time 0.' : ''"
        @update:model-value="setTiming"
      />
      <UiChoice
        label="Geometry"
        :options="optionsOf(GEOMETRIES)"
        :model-value="geometry"
        :hint="geometry && GEOMETRIES[geometry].hint"
        @update:model-value="(value) => change('change geometry', (analysis) => (analysis.geometry = value))"
      />
      <UiChoice
        v-if="geometry !== 'plan'"
        label="Flow"
        :options="optionsOf(FLOWS)"
        :model-value="flow"
        :hint="flow && FLOWS[flow].hint"
        @update:model-value="(value) => change('change flow', (analysis) => (analysis.confined = value === 'confined'))"
      />
      <GoalField v-if="timing === 'steady'" :of />
      <UiQuantity
        v-if="timing === 'steady'"
        label="Tolerance"
        dimension="percent"
        :hint="`The wanted error of ${items.some(({ goal }) => goal) ? 'what it refines for' : 'the discharge'}.`"
        :schema="FIELDS.seepage.tolerance"
        v-bind="field((analysis) => analysis.tolerance)"
        @update:model-value="(value) => change('change tolerance', (analysis) => (analysis.tolerance = value))"
      />
      <UiQuantity
        label="Exit gradient depth"
        dimension="length"
        optional
        hint="Exit gradients are averaged over this depth."
        :schema="FIELDS.seepage.exitGradientLength"
        v-bind="field((analysis) => analysis.exitGradientLength, 'Automatic')"
        @update:model-value="setExitLength"
        @clear="setExitLength()"
      />
      <UiCheck
        v-if="geometry !== 'plan' || items.some(({ checks }) => checks)"
        label="Safety checks"
        hint="Factors against exit gradients, heave at walls and uplift of blankets. They need unit weights."
        :model-value="shared(({ checks }) => !!checks)"
        @update:model-value="
          (on) => change('change safety checks', (analysis) => setOptional(analysis, 'checks', on || undefined))
        "
      />
    </div>
  </UiGroup>
  <template v-if="timing === 'transient'">
    <TimeGroup :objects />
    <InitialGroup :of />
  </template>
  <MeshPanel :objects />
</template>
