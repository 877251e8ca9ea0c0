<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { PartialFactors, StabilityAnalysis } from '../../../model/stability/schema';
import { partialFactorsOf } from '../../../model/stability/settings';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import type { Editing } from '../editing';
import { optionsOf } from '../seepage/words';
import { FACTOR_NAMES } from './words';

const SETS = {
  none: { label: 'None' },
  'EC7-DA1-1': { label: 'EC7 DA1-1' },
  'EC7-DA1-2': { label: 'EC7 DA1-2' },
  custom: { label: 'Custom' },
};

const { of } = defineProps<{ of: Editing<StabilityAnalysis> }>();
const chosen = computed(() =>
  of.shared(({ partialFactors }) => (typeof partialFactors === 'object' ? 'custom' : (partialFactors ?? 'none'))),
);

const choose = (to: keyof typeof SETS): void =>
  of.change('change partial factors', (analysis) =>
    setOptional(
      analysis,
      'partialFactors',
      to === 'custom' ? { ...partialFactorsOf(analysis) } : to === 'none' ? undefined : to,
    ),
  );

/** Changing one factor of a named set makes it a custom one. */
const set = (key: keyof PartialFactors, value: number): void =>
  of.change(
    'change partial factor',
    (analysis) => (analysis.partialFactors = { ...partialFactorsOf(analysis), [key]: value }),
  );
</script>

<template>
  <UiGroup title="Partial factors">
    <div class="form">
      <UiChoice
        label="Set"
        :options="optionsOf(SETS)"
        :model-value="chosen"
        :hint="
          chosen === 'none'
            ? ''
            : 'The first two multiply actions, and the rest divide strengths. A result of 1 is then enough.'
        "
        @update:model-value="choose"
      />
      <template v-if="chosen !== 'none'">
        <UiQuantity
          v-for="(label, key) in FACTOR_NAMES"
          :key
          :label
          :schema="FIELDS.partialFactors[key]"
          v-bind="of.field((analysis) => partialFactorsOf(analysis)[key])"
          @update:model-value="set(key, $event)"
        />
      </template>
    </div>
  </UiGroup>
</template>
