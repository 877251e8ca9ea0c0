<script setup lang="ts" generic="Item extends ValuedPath">
import { ChartLine } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Along } from '../../../model/deformation/schema';
import { setOptional } from '../../../model/edits/names';
import type { ValuedPath, ValueKey } from '../../../model/edits/path-values';
import { FIELDS } from '../../../model/field-schemas';
import type { Dimension } from '../../../model/quantity';
import UiQuantity from '../../controls/UiQuantity.vue';
import type { Editing } from '../editing';
import ToggledField from '../ToggledField.vue';

/** One value for a whole path, or one at each of its points. `fallback` says what having none means. */
const {
  of,
  name,
  label,
  hint = '',
} = defineProps<{
  of: Editing<Item>;
  name: ValueKey;
  label: string;
  dimension: Dimension;
  fallback: string;
  hint?: string;
}>();

const atPoints = ({ path, [name]: values }: ValuedPath): number[] =>
  path.map((_, i) => (Array.isArray(values) ? (values[i] ?? 0) : (values ?? 0)));
const only = computed(() => (of.items.value.length === 1 ? of.items.value[0] : undefined));
const rows = computed(() => (only.value && Array.isArray(only.value[name]) ? atPoints(only.value) : undefined));
const uniform = ({ [name]: values }: ValuedPath): number | undefined => (Array.isArray(values) ? undefined : values);
const isVaried = computed(() => of.items.value.some((item) => Array.isArray(item[name])));

const set = (values?: Along): void =>
  of.change(`change ${label.toLowerCase()}`, (item) => setOptional<ValuedPath, ValueKey>(item, name, values));
</script>

<template>
  <ToggledField
    :button="only && `Vary ${label.toLowerCase()} along the path`"
    :icon="ChartLine"
    :pressed="!!rows"
    @toggle="set(rows ? rows[0] : atPoints(only!))"
  >
    <UiQuantity
      :label
      :dimension
      optional
      :schema="FIELDS.amount"
      v-bind="of.field(uniform, isVaried ? 'Varies' : fallback)"
      @update:model-value="set"
      @clear="set()"
    />
  </ToggledField>
  <div v-if="rows" class="form nested" role="group" :aria-label="`${label} at each point`">
    <UiQuantity
      v-for="(value, i) in rows"
      :key="i"
      :label="`At point ${i + 1}`"
      :dimension
      :schema="FIELDS.amount"
      :model-value="value"
      @update:model-value="set(rows.with(i, $event))"
    />
  </div>
  <p v-if="hint" class="muted small">{{ hint }}</p>
</template>

<style scoped>
.nested > :deep(.field) {
  grid-template-columns: calc((100% + 32px) * 5 / 12 - 10px) minmax(0, 1fr);
}
.nested {
  padding: 0 30px 0 var(--space-2);
  border-left: 2px solid var(--line);
}
</style>
