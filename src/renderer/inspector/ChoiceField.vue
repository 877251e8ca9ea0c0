<script setup lang="ts" generic="Key extends string, Value extends string, Item extends Record<Key, Value>">
import { computed } from 'vue';
import UiChoice from '../controls/UiChoice.vue';
import type { Editing } from './editing';
import { optionsOf } from './seepage/words';

/** One choice of the objects being edited, with a hint for what is chosen. */
const { of, name, label, words } = defineProps<{
  of: Editing<Item>;
  name: Key;
  label: string;
  words: Record<Value, { label: string; hint: string }>;
}>();

const value = computed(() => of.shared((item): Value => item[name]));
const set = (to: Value): void =>
  of.change(`change ${label.toLowerCase()}`, (item: Record<Key, Value>) => (item[name] = to));
</script>

<template>
  <UiChoice
    :label
    :options="optionsOf(words)"
    :model-value="value"
    :hint="value && words[value].hint"
    @update:model-value="set"
  />
</template>
