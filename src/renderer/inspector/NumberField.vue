<script setup lang="ts" generic="Key extends string, Item extends Partial<Record<Key, number>>">
import { ZodOptional, type ZodType } from 'zod';
import { setOptional } from '../../model/edits/names';
import UiQuantity from '../controls/UiQuantity.vue';
import type { Editing } from './editing';

/** One number of the objects being edited. `fallback` says what an empty field means, where it may be empty. */
const {
  of,
  name,
  label,
  schemas,
  fallback = '',
  required = false,
} = defineProps<{
  of: Editing<Item>;
  name: Key;
  label: string;
  schemas: NoInfer<Record<Key, ZodType>>;
  fallback?: string;
  required?: boolean;
}>();

const set = (value?: number): void =>
  of.change(`change ${label.toLowerCase()}`, (item) =>
    setOptional<Partial<Record<Key, number>>, Key>(item, name, value),
  );
</script>

<template>
  <UiQuantity
    :label
    :schema="schemas[name]"
    :optional="!required && schemas[name] instanceof ZodOptional"
    v-bind="of.field((item): number | undefined => item[name], fallback)"
    @update:model-value="set"
    @clear="set()"
  />
</template>
