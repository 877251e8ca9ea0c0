<script setup lang="ts">
import { computed } from 'vue';
import type { ZodType } from 'zod';
import type { Units } from '../../model/project';
import { readQuantity, tidy, unitOf, type Dimension, type Reading } from '../../model/quantity';
import { useProjectStore } from '../stores/project';
import { shortText, withUnit } from '../text';
import { refusal } from './refusal';
import UiText from './UiText.vue';

/** A number with its unit. It also takes UiText's `hint`, `placeholder`, `hideLabel`, `disabled` and `invalid`. */
const props = defineProps<{
  label: string;
  /** A percentage is held as a fraction. */
  modelValue: number | undefined;
  dimension?: Dimension;
  /** The open project's, unless given. */
  units?: Units;
  /** The values that may be applied, such as `z.number().positive()`. */
  schema?: ZodType;
  /** An emptied field emits `clear`. */
  optional?: boolean;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: number]; clear: [] }>();
const model = useProjectStore();

const kind = computed(() => props.dimension ?? 'number');
const system = computed(() => props.units ?? model.committed.units);
const unit = computed(() => unitOf(kind.value, system.value));
const show = (value: number): string => shortText(kind.value === 'percent' ? 100 * value : value);

function read(text: string): Reading {
  const reading = readQuantity(text, kind.value, system.value);
  if ('error' in reading) return reading;
  const value = kind.value === 'percent' ? tidy(reading.value / 100) : reading.value;
  const error = props.schema && refusal(props.schema, value, (bound) => withUnit(show(bound), unit.value));
  return error ? { error } : { value };
}

function check(text: string): string {
  const reading = read(text);
  return 'error' in reading && !(props.optional && text.trim() === '') ? reading.error : '';
}

function apply(text: string): void {
  const reading = read(text);
  if ('value' in reading) emit('update:modelValue', reading.value);
  else emit('clear');
}
</script>

<template>
  <UiText
    :label
    :model-value="modelValue === undefined ? '' : show(modelValue)"
    :unit
    :check
    @update:model-value="apply"
  />
</template>
