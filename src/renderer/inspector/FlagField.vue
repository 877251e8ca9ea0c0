<script setup lang="ts" generic="Key extends string, Item extends Partial<Record<Key, boolean>>">
import { setOptional } from '../../model/edits/names';
import UiCheck from '../controls/UiCheck.vue';
import type { Editing } from './editing';

/** A switch of the objects being edited, which the file holds only while it is on. */
const { of, name, label } = defineProps<{ of: Editing<Item>; name: Key; label: string }>();

const set = (on: boolean): void =>
  of.change(`${on ? 'tick' : 'clear'} “${label}”`, (item) =>
    setOptional<Partial<Record<Key, boolean>>, Key>(item, name, on || undefined),
  );
</script>

<template>
  <UiCheck :label :model-value="of.shared((item) => !!item[name])" @update:model-value="set" />
</template>
