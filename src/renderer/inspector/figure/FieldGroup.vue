<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { bandsOf, rangeFault, spreadOf, type ScaleRange } from '../../../figures/field/bands';
import { COLOUR_MAPS } from '../../../figures/field/colour-maps';
import { scalarValues, wetSoil } from '../../../figures/field/quantities';
import type { ViewFigure } from '../../../model/edits/figure-objects';
import { setOptional } from '../../../model/edits/names';
import { heading } from '../../../model/spreadsheet';
import UiCheck from '../../controls/UiCheck.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiNotice from '../../controls/UiNotice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useRunsStore } from '../../stores/runs';
import type { Editing } from '../editing';
import { optionsOf } from '../seepage/words';
import { absentText, fieldOptions, quantitiesFor } from './choices';

const { figure, of } = defineProps<{ figure: ViewFigure; of: Editing<ViewFigure> }>();
const runs = useRunsStore();

const options = computed(() => [{ value: '', label: 'None' }, ...fieldOptions(figure.analysis)]);
const quantity = computed(() => quantitiesFor(figure.analysis).find(({ key }) => key === figure.field));
/** What has been typed but cannot be used yet, as when the bottom is raised past the top before the top is. */
const pending = shallowRef<ScaleRange | null>(null);
const range = computed(() => pending.value ?? figure.range);
const labelled = (label: string): string => heading({ label, unit: quantity.value?.unit });

/** A range belongs to its field. */
function setField(key: string): void {
  of.change('change field', (item) => {
    setOptional(item, 'field', key || undefined);
    delete item.range;
  });
}

/** Round limits of the last frame, to start from. */
function firstRange(): ScaleRange {
  const [frame] = runs.resultFor(figure.analysis)?.frames ?? [];
  const spread = quantity.value && spreadOf(scalarValues(quantity.value), wetSoil(frame).areas, 'scalar');
  const levels = spread ? bandsOf(spread).levels : [];
  const found = { from: levels[0], to: levels[levels.length - 1], count: levels.length - 1, logarithmic: false };
  return rangeFault(found) ? { from: 0, to: 1, count: 10, logarithmic: false } : found;
}

function setRange(next?: ScaleRange): void {
  pending.value = next && rangeFault(next) ? next : null;
  if (!pending.value) of.change('change range', (item) => setOptional(item, 'range', next));
}

watch([() => figure.range, () => figure.field], () => (pending.value = null));
</script>

<template>
  <UiGroup title="Colours">
    <div class="form">
      <UiChoice
        label="Field"
        :options
        :model-value="figure.field ?? ''"
        :placeholder="absentText(figure.analysis, figure.field)"
        @update:model-value="setField"
      />
      <template v-if="figure.field">
        <UiChoice
          v-if="!figure.greyscale"
          label="Colour map"
          :options="optionsOf(COLOUR_MAPS)"
          :model-value="figure.colours"
          @update:model-value="(map) => of.change('change colour map', (item) => (item.colours = map))"
        />
        <div class="checks">
          <UiCheck
            label="Reversed"
            :model-value="figure.reversed"
            @update:model-value="(is) => of.change('reverse colours', (item) => (item.reversed = is))"
          />
          <UiCheck
            label="Range by hand"
            :model-value="!!range"
            @update:model-value="setRange($event ? firstRange() : undefined)"
          />
        </div>
        <template v-if="range">
          <UiQuantity
            v-for="(label, key) in { from: labelled('From'), to: labelled('To'), count: 'Bands' }"
            :key
            :label
            :model-value="range[key]"
            @update:model-value="setRange({ ...range, [key]: $event })"
          />
          <UiCheck
            label="Logarithmic"
            :model-value="range.logarithmic"
            @update:model-value="setRange({ ...range, logarithmic: $event })"
          />
          <UiNotice v-if="pending" severity="error">{{ rangeFault(pending) }}</UiNotice>
        </template>
      </template>
    </div>
  </UiGroup>
</template>
