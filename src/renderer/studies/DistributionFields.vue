<script setup lang="ts">
import { computed } from 'vue';
import { usualDistribution } from '../../model/edits/study-defaults';
import { toDigits } from '../../model/numbers';
import type { InputInfo } from '../../model/studies/inputs';
import type { Distribution } from '../../model/studies/schema';
import UiChoice from '../controls/UiChoice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import { STUDY_FIELDS } from './fields';

const { distribution, info } = defineProps<{ distribution: Distribution; info: InputInfo }>();
const emit = defineEmits<{ change: [distribution: Distribution] }>();

const TYPES: { value: Distribution['type']; label: string }[] = [
  { value: 'normal', label: 'Normal' },
  { value: 'lognormal', label: 'Lognormal' },
  { value: 'uniform', label: 'Uniform' },
];

const model = useProjectStore();
const scatter = computed(() => {
  if (distribution.type === 'uniform' || distribution.mean <= 0 || info.dimension === 'length') return '';
  return `A coefficient of variation of ${toDigits((100 * distribution.sd) / distribution.mean, 3)}%.`;
});

/** Normal and lognormal keep each other's mean and deviation. */
const retype = (type: Distribution['type']): void =>
  emit(
    'change',
    type !== 'uniform' && distribution.type !== 'uniform'
      ? { ...distribution, type }
      : usualDistribution(model.committed, info, type),
  );

function clear(key: 'min' | 'max'): void {
  const { [key]: _, ...rest } = distribution;
  emit('change', rest as Distribution);
}
</script>

<template>
  <UiChoice label="Distribution" :options="TYPES" :model-value="distribution.type" @update:model-value="retype" />
  <template v-if="distribution.type !== 'uniform'">
    <UiQuantity
      label="Mean"
      :dimension="info.dimension"
      :schema="distribution.type === 'lognormal' ? STUDY_FIELDS.amount.positive() : STUDY_FIELDS.amount"
      :model-value="distribution.mean"
      @update:model-value="$emit('change', { ...distribution, mean: $event })"
    />
    <UiQuantity
      label="Standard deviation"
      :dimension="info.dimension"
      :schema="STUDY_FIELDS.sd"
      :hint="scatter"
      :model-value="distribution.sd"
      @update:model-value="$emit('change', { ...distribution, sd: $event })"
    />
  </template>
  <UiQuantity
    v-for="(label, key) in { min: 'Least', max: 'Greatest' }"
    :key
    :label
    placeholder="No limit"
    :dimension="info.dimension"
    :schema="STUDY_FIELDS.amount"
    :optional="distribution.type !== 'uniform'"
    :model-value="distribution[key]"
    @update:model-value="$emit('change', { ...distribution, [key]: $event })"
    @clear="clear(key)"
  />
</template>
