<script setup lang="ts">
import { computed } from 'vue';
import { z } from 'zod';
import { setVertical } from '../../../model/edits/figure-objects';
import { setWithin } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { ChartFigure } from '../../../model/figure-schema';
import { refusal } from '../../controls/refusal';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import UiText from '../../controls/UiText.vue';
import type { Editing } from '../editing';

type Axis = NonNullable<ChartFigure['x']>;

const choices = (no: string, yes: string): { value: string; label: string }[] => [
  { value: 'undefined', label: 'Automatic' },
  { value: 'false', label: no },
  { value: 'true', label: yes },
];
const SWITCHES = {
  logarithmic: { label: 'Spacing', options: choices('Linear', 'Logarithmic') },
  reversed: { label: 'Direction', options: choices('Normal', 'Reversed') },
};
const VERTICALS: { value: NonNullable<ChartFigure['vertical']> | 'field'; label: string }[] = [
  { value: 'field', label: 'The field' },
  { value: 'distance', label: 'Distance along the line' },
  { value: 'elevation', label: 'Elevation' },
];

const { name, chart, of } = defineProps<{ name: 'x' | 'y'; chart: ChartFigure; of: Editing<ChartFigure> }>();
const axis = computed(() => chart[name] ?? {});
const has = (type: string): boolean => chart.series.some((series) => series.type === type);
const mayTurn = computed(() => !!chart.vertical || (has('line') && !has('series') && !has('convergence')));
/** Measured points would keep their numbers and change their meaning. */
const verticals = computed(() =>
  VERTICALS.filter(({ value }) => !has('measured') || value === (chart.vertical ?? 'field')),
);
const limits = computed(() => {
  const { from, to, logarithmic } = axis.value;
  const any = logarithmic ? z.number().positive() : z.number();
  return { from: to === undefined ? any : any.lt(to), to: from === undefined ? any : any.gt(from) };
});

const set = <Key extends keyof Axis>(key: Key, value?: Axis[Key]): void =>
  of.change('change axis', (item) => setWithin(item, name, key, value));
</script>

<template>
  <UiGroup :title="name === 'x' ? 'Horizontal axis' : 'Vertical axis'">
    <div class="form">
      <UiChoice
        v-if="name === 'y' && mayTurn"
        label="Shows"
        :options="verticals"
        :hint="has('measured') ? 'To change this, first remove the measured data.' : undefined"
        :model-value="chart.vertical ?? 'field'"
        @update:model-value="
          (to) => of.change('change axis', (item) => setVertical(item, to === 'field' ? undefined : to))
        "
      />
      <UiText
        label="Title"
        placeholder="Its quantity and unit"
        :model-value="axis.title ?? ''"
        :check="(text) => refusal(FIELDS.figure.caption, text)"
        @update:model-value="set('title', $event.trim() || undefined)"
      />
      <UiQuantity
        v-for="(label, end) in { from: 'From', to: 'To' }"
        :key="end"
        :label
        optional
        placeholder="Automatic"
        :schema="limits[end]"
        :model-value="axis[end]"
        @update:model-value="set(end, $event)"
        @clear="set(end)"
      />
      <UiChoice
        v-for="({ label, options }, key) in SWITCHES"
        :key
        :label
        :options
        :model-value="String(axis[key])"
        @update:model-value="set(key, $event === 'undefined' ? undefined : $event === 'true')"
      />
    </div>
  </UiGroup>
</template>
