<script setup lang="ts" generic="Item extends { force: [number, number] }">
import { FIELDS } from '../../model/field-schemas';
import UiQuantity from '../controls/UiQuantity.vue';
import type { Editing } from './editing';

/** The two components of a force per unit width, and under them a hint. */
defineProps<{ of: Editing<Item>; hint: string }>();
</script>

<template>
  <UiQuantity
    v-for="(name, axis) in ['x', 'y']"
    :key="name"
    :label="`Along ${name}`"
    dimension="forcePerWidth"
    :hint="axis ? hint : ''"
    :schema="FIELDS.amount"
    v-bind="of.field(({ force }) => force[axis])"
    @update:model-value="(value) => of.change('change force', ({ force }) => (force[axis] = value))"
  />
</template>
