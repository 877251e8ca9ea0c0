<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import type { ObjectRef } from '../../../model/problem';
import { length } from '../../../model/schema-parts';
import UiCheck from '../../controls/UiCheck.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useEditingOf } from '../editing';

/** What is added to a head at each point of its path. */
const { object } = defineProps<{ object: ObjectRef }>();
const { items, change } = useEditingOf(
  'boundary',
  () => [object],
  (boundary) => (boundary.type === 'head' || boundary.type === 'pressure-head' ? boundary : undefined),
);
const atPoints = computed(() => items.value[0]?.path.map((_, i) => items.value[0].along?.[i] ?? 0));

const set = (along?: number[]): void =>
  change('change head along the path', (head) => setOptional(head, 'along', along));
</script>

<template>
  <template v-if="atPoints">
    <UiCheck
      label="Varies along the path"
      :model-value="!!items[0].along"
      @update:model-value="set($event ? atPoints : undefined)"
    />
    <UiQuantity
      v-for="(value, i) in items[0].along ? atPoints : []"
      :key="i"
      :label="`Add at point ${i + 1}`"
      dimension="length"
      :schema="length"
      :model-value="value"
      @update:model-value="set(atPoints.with(i, $event))"
    />
  </template>
</template>
