<script setup lang="ts">
import { Minus, Plus } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import type { ZodType } from 'zod';
import { refusalOf } from '../../model/edits/geometry-text';
import {
  canInsertAfter,
  rangeOfRow,
  readSeries,
  SECONDS,
  withRowAfter,
  type Abscissa,
  type Series,
} from '../../model/edits/series';
import type { Dimension } from '../../model/quantity';
import UiButton from '../controls/UiButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';

/** Values against time or place. `name` heads their column, and `of` tells one table from another. */
const {
  series,
  dimension,
  schema,
  against = SECONDS,
} = defineProps<{
  series: Series;
  name: string;
  of: string;
  dimension: Dimension;
  schema: ZodType;
  against?: Abscissa;
}>();
const emit = defineEmits<{ change: [series: Series] }>();
const model = useProjectStore();

const PAGE = 20;
const shown = ref(PAGE);
const fault = ref('');
const rows = computed(() => series.slice(0, shown.value));

/** As in the coordinate table, several rows replace the table from the row pasted into. */
function paste(event: ClipboardEvent, row: number): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n\r;]/.test(text.trim())) return;
  event.preventDefault();
  const { units, startDate } = model.committed;
  const calendar = { startDate };
  const refusal = refusalOf(() => {
    const pasted = readSeries(series, row, text, units, dimension, schema, against, calendar);
    if (calendar.startDate !== startDate) model.edit('set start date', (draft) => Object.assign(draft, calendar));
    emit('change', pasted);
  });
  fault.value = refusal ?? '';
}

watch(
  () => series,
  () => (fault.value = ''),
);
</script>

<template>
  <UiNotice v-if="fault" severity="error">{{ fault }}</UiNotice>
  <table class="entry-table" :aria-label="`Table of ${of}`">
    <thead class="muted small">
      <tr>
        <th scope="col">{{ against.name }}</th>
        <th scope="col">{{ name }}</th>
        <th scope="col" class="actions"><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="([time, value], row) in rows" :key="row" @paste="paste($event, row)">
        <td>
          <UiQuantity
            :label="`${against.name} ${row + 1} of ${of}`"
            hide-label
            :dimension="against.dimension"
            :schema="rangeOfRow(series, row, against)"
            :model-value="time"
            @update:model-value="emit('change', series.with(row, [$event, value]))"
          />
        </td>
        <td>
          <UiQuantity
            :label="`Value ${row + 1} of ${of}`"
            hide-label
            :dimension
            :schema
            :model-value="value"
            @update:model-value="emit('change', series.with(row, [time, $event]))"
          />
        </td>
        <td class="actions">
          <UiButton
            :label="`Insert a row after row ${row + 1} of ${of}`"
            :icon="Plus"
            icon-only
            :disabled="!canInsertAfter(series, row)"
            @click="emit('change', withRowAfter(series, row))"
          />
          <UiButton
            :label="`Remove row ${row + 1} of ${of}`"
            :icon="Minus"
            icon-only
            :disabled="series.length <= against.fewestRows"
            @click="emit('change', series.toSpliced(row, 1))"
          />
        </td>
      </tr>
    </tbody>
  </table>
  <UiButton
    v-if="series.length > shown"
    :label="`Show more of the ${series.length} rows`"
    variant="outline"
    @click="shown += 5 * PAGE"
  />
  <p class="muted small">
    Straight between rows, and level after the last. {{ against.jumps ? 'Two rows at one time make a jump.' : '' }} Two
    columns may be pasted into a row{{ against.dimension === 'time' ? ', with times or dates' : '' }}.
  </p>
</template>
