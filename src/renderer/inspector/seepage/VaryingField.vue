<script setup lang="ts" generic="Key extends string, Item extends Partial<Record<Key, Varying>>">
import { ChartLine, CloudRain } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { ZodType } from 'zod';
import { setOptional } from '../../../model/edits/names';
import { endOf } from '../../../model/edits/seepage-time';
import { TIME, type Series } from '../../../model/edits/series';
import { numberText } from '../../../model/number-text';
import { tidy, unitOf, unitSize, type Dimension } from '../../../model/quantity';
import { mapValues, valueAt, type Varying } from '../../../model/time-series';
import UiButton from '../../controls/UiButton.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';
import SeriesPlot from '../SeriesPlot.vue';
import SeriesTable from '../SeriesTable.vue';
import ToggledField from '../ToggledField.vue';
import TotalsDialog from './TotalsDialog.vue';

/** A constant or a series in time. `fallback` says what having none means, where there may be none. */
const props = defineProps<{
  of: Editing<Item>;
  name: Key;
  label: string;
  dimension: Dimension;
  schema: ZodType;
  /** Makes it a rain or an evaporation, and says in which of the two units it is typed. */
  weather?: 'rain' | 'velocity';
  fallback?: string;
  /** The value of a new series, where there was none. */
  first?: number;
  hint?: string;
}>();
const model = useProjectStore();
const isAskingTotals = ref(false);

const shownAs = computed(() => props.weather ?? props.dimension);
const inUnit = (value: number, from: Dimension, to: Dimension): number =>
  from === to ? value : tidy((value * unitSize(from, model.committed.units)) / unitSize(to, model.committed.units));
const stored = (item: Item): Varying | undefined => item[props.name];
const shown = (varying: Varying): Varying =>
  mapValues(varying, (value) => inUnit(value, props.dimension, shownAs.value));

const only = computed(() => (props.of.items.value.length === 1 ? props.of.items.value[0] : undefined));
const series = computed(() => {
  const varying = only.value && stored(only.value);
  return Array.isArray(varying) ? (shown(varying) as Series) : undefined;
});
const constant = computed(() => {
  const isVaried = props.of.items.value.some((item) => Array.isArray(stored(item)));
  const { modelValue, placeholder } = props.of.field(stored, props.fallback);
  const value = typeof modelValue === 'number' ? (shown(modelValue) as number) : undefined;
  return { modelValue: value, placeholder: isVaried ? 'Varies' : placeholder };
});
const end = computed(() => (model.seepage ? endOf(model.seepage, model.committed.units) : 1));

/** Weather is also given in the unit in which it is not typed. */
const note = computed(() => {
  const values = series.value?.map(([, value]) => value) ?? [constant.value.modelValue ?? 0];
  const most = Math.max(...values);
  if (!props.weather || most === 0) return props.hint;
  const other = props.weather === 'rain' ? 'velocity' : 'rain';
  const amount = `${numberText(inUnit(most, props.weather, other), 3)} ${unitOf(other, model.committed.units)}`;
  return `${series.value ? 'At most' : 'That is'} ${amount}.`;
});

const store = (varying?: Varying): void =>
  props.of.change(`change ${props.label.toLowerCase()}`, (item) =>
    setOptional<Partial<Record<Key, Varying>>, Key>(item, props.name, varying),
  );
const set = (varying: Varying): void =>
  store(mapValues(varying, (value) => inUnit(value, shownAs.value, props.dimension)));

function toggle(): void {
  const start = valueAt(stored(only.value!) ?? props.first ?? 0, 0);
  store(series.value ? start : [0, end.value].map((time) => [time, start]));
}
</script>

<template>
  <ToggledField
    :button="only && (series || model.seepage?.time) ? `Vary ${label.toLowerCase()} in time` : undefined"
    :icon="ChartLine"
    :pressed="!!series"
    @toggle="toggle"
  >
    <UiQuantity
      :label
      :dimension="shownAs"
      :schema
      :optional="fallback !== undefined"
      :disabled="!!series"
      v-bind="constant"
      @update:model-value="set"
      @clear="store()"
    />
  </ToggledField>
  <p v-if="note" class="muted small">{{ note }}</p>
  <template v-if="series">
    <SeriesPlot :series :name="label" :dimension="shownAs" :end :filled="!!weather" />
    <div v-if="weather" class="buttons">
      <UiButton label="From period totals…" :icon="CloudRain" variant="outline" @click="isAskingTotals = true" />
    </div>
    <SeriesTable
      :series
      :name="label"
      :of="label.toLowerCase()"
      :against="TIME"
      :dimension="shownAs"
      :schema
      @change="set"
    />
  </template>
  <TotalsDialog v-if="isAskingTotals" :name="label" @change="store" @close="isAskingTotals = false" />
</template>
