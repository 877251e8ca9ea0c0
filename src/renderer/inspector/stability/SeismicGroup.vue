<script setup lang="ts">
import { computed } from 'vue';
import { setWithin } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { StabilityAnalysis } from '../../../model/stability/schema';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import type { Editing } from '../editing';
import { optionsOf } from '../seepage/words';
import { DIRECTIONS } from './words';

const HINTS = { kh: 'Horizontal force over weight.', kv: 'Downward force over weight.' };

const { of } = defineProps<{ of: Editing<StabilityAnalysis> }>();
const direction = computed(() => of.shared(({ seismic }) => seismic?.direction ?? 'automatic'));
const isShaken = computed(() => of.items.value.some(({ find, seismic }) => seismic || find === 'seismic-coefficient'));
/** A kh that is found is not asked for, but one left over can be cleared. */
const keys = computed((): (keyof typeof HINTS)[] =>
  of.items.value.every(({ find, seismic }) => find === 'seismic-coefficient' && !seismic?.kh) ? ['kv'] : ['kh', 'kv'],
);

function set(key: keyof typeof HINTS, value?: number): void {
  of.change(`change ${key}`, (analysis) => {
    setWithin(analysis, 'seismic', key, value || undefined);
    if (analysis.find !== 'seismic-coefficient' && !analysis.seismic?.kh && !analysis.seismic?.kv)
      delete analysis.seismic;
  });
}

const setDirection = (to: keyof typeof DIRECTIONS): void =>
  of.change('change seismic direction', (analysis) =>
    setWithin(analysis, 'seismic', 'direction', to === 'automatic' ? undefined : to),
  );
</script>

<template>
  <UiGroup title="Seismic force">
    <div class="form">
      <UiQuantity
        v-for="key in keys"
        :key
        :label="key"
        optional
        :hint="HINTS[key]"
        :schema="FIELDS.seismic[key]"
        v-bind="of.field(({ seismic }) => seismic?.[key], 'None')"
        @update:model-value="set(key, $event)"
        @clear="set(key)"
      />
      <UiChoice
        v-if="isShaken"
        label="Direction"
        :options="optionsOf(DIRECTIONS)"
        :model-value="direction"
        :hint="direction && DIRECTIONS[direction].hint"
        @update:model-value="setDirection"
      />
    </div>
  </UiGroup>
</template>
