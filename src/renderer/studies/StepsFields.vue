<script setup lang="ts">
import { computed } from 'vue';
import { refusalOf } from '../../model/edits/geometry-text';
import { readList } from '../../model/edits/pasted-table';
import { shortText } from '../../model/number-text';
import type { InputInfo } from '../../model/studies/inputs';
import { stepValues } from '../../model/studies/variables';
import { STUDY_LIMITS, type Steps } from '../../model/studies/schema';
import UiChoice from '../controls/UiChoice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import UiText from '../controls/UiText.vue';
import { useProjectStore } from '../stores/project';
import { STUDY_FIELDS } from './fields';

const { steps, info } = defineProps<{ steps: Steps; info: InputInfo }>();
const emit = defineEmits<{ change: [steps: Steps] }>();

const SPACINGS = [
  { value: 'even', label: 'Equal steps' },
  { value: 'log', label: 'Equal ratios' },
  { value: 'list', label: 'A list' },
];

const model = useProjectStore();
const range = computed(() => (Array.isArray(steps) ? undefined : steps));
const spacing = computed(() => (range.value ? (range.value.log ? 'log' : 'even') : 'list'));
const ends = computed(() => (range.value?.log ? STUDY_FIELDS.amount.positive() : STUDY_FIELDS.amount));
const values = computed(() => stepValues(steps));
const spacings = computed(() =>
  SPACINGS.filter(({ value }) => value !== 'log' || spacing.value === 'log' || values.value.every((each) => each > 0)),
);

function respace(to: string): void {
  const { from, to: last } = range.value ?? { from: Math.min(...values.value), to: Math.max(...values.value) };
  const even = { from, to: last, count: Math.max(2, values.value.length) };
  emit('change', to === 'list' ? [...values.value] : to === 'log' ? { ...even, log: true } : even);
}

const read = (text: string): number[] => readList(text, model.committed.units, info.dimension);
const check = (text: string): string =>
  refusalOf(() =>
    STUDY_FIELDS.list.safeParse(read(text)).success ? '' : `Give from 1 to ${STUDY_LIMITS.steps} values.`,
  ) ?? '';
</script>

<template>
  <UiChoice label="Steps" :options="spacings" :model-value="spacing" @update:model-value="respace" />
  <template v-if="range">
    <UiQuantity
      v-for="(label, key) in { from: 'From', to: 'To' }"
      :key
      :label
      :dimension="info.dimension"
      :schema="ends"
      :model-value="range[key]"
      @update:model-value="$emit('change', { ...range, [key]: $event })"
    />
    <UiQuantity
      label="Values"
      :schema="STUDY_FIELDS.count"
      :model-value="range.count"
      @update:model-value="$emit('change', { ...range, count: $event })"
    />
  </template>
  <UiText
    v-else
    :label="info.unit ? `Values (${info.unit})` : 'Values'"
    multiline
    :model-value="values.map(shortText).join(', ')"
    :check
    @update:model-value="$emit('change', read($event))"
  />
</template>
