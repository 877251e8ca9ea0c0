<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import { boundingBox } from '../../../model/geometry/plane';
import { tidyPoint } from '../../../model/edits/geometry-shapes';
import { PIEZOMETRIC_LINE, seepagesOf } from '../../../model/objects';
import type { StabilityAnalysis, StabilityWater } from '../../../model/stability/schema';
import { waterSource } from '../../../model/stability/settings';
import { amountText } from '../../../figures/scene/words';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { followSlide } from '../../workspace/actions';
import type { Editing } from '../editing';
import NumberField from '../NumberField.vue';

const FIRST_RU = 0.25;

const { of } = defineProps<{ of: Editing<StabilityAnalysis> }>();
const model = useProjectStore();

const keyOf = (water?: StabilityWater): string =>
  !water ? 'none' : 'from' in water ? `from ${water.from}` : 'ru' in water ? 'ru' : 'line';
const chosen = computed(() => of.shared(({ water }) => keyOf(water)));
const from = computed(() => of.shared(waterSource));

const options = computed(() => {
  const { edges, box } = model.scene;
  const { minX, maxX, minY, maxY } = edges.length > 0 ? boundingBox(edges.flat()) : box;
  const piezometricLine = [minX, maxX].map((x) => tidyPoint([x, (minY + maxY) / 2]));
  const seepages = seepagesOf(model.committed).filter(({ id, geometry }) => geometry === 'plane' || id === from.value);
  const choices: { label: string; water?: StabilityWater; group?: string }[] = [
    { label: 'Dry' },
    { label: PIEZOMETRIC_LINE, water: { piezometricLine } },
    { label: 'Ratio ru', water: { ru: FIRST_RU } },
    ...seepages.map(({ id }) => ({ label: id, water: { from: id }, group: 'From a seepage analysis' })),
  ];
  return choices.map((choice) => ({ ...choice, value: keyOf(choice.water) }));
});

const time = computed(() =>
  of.shared(({ water }) => String((water && 'from' in water ? water.time : undefined) ?? 'all')),
);
const outputs = computed(() => seepagesOf(model.committed).find(({ id }) => id === from.value)?.time?.outputs);
const times = computed(() => [
  { value: 'all', label: outputs.value ? 'Every output' : 'Steady' },
  ...[...new Set(outputs.value ? [0, ...outputs.value] : [])].map((each) => ({
    value: String(each),
    label: amountText(each, 'time', model.committed.units),
  })),
]);

const set = (water?: StabilityWater): void =>
  of.change('change water', (analysis) => setOptional(analysis, 'water', structuredClone(water)));

const editLine = (): void =>
  model.selectAll([{ kind: 'piezometricLine', id: PIEZOMETRIC_LINE, analysis: model.analysisId }]);
</script>

<template>
  <UiGroup title="Water">
    <div class="form">
      <UiChoice
        label="Pore pressure"
        :options
        :model-value="chosen"
        :placeholder="chosen && `Missing: ${chosen}`"
        :hint="from ? 'From that analysis, which is solved first.' : ''"
        @update:model-value="(to) => set(options.find(({ value }) => value === to)?.water)"
      />
      <UiChoice
        v-if="from && (outputs || time !== 'all')"
        label="At time"
        :options="times"
        :model-value="time"
        :placeholder="time && `${time} (not an output)`"
        :hint="time === 'all' ? 'Gives the factor against time.' : ''"
        @update:model-value="(to) => set({ from: from!, ...(to !== 'all' && { time: Number(to) }) })"
      />
      <UiQuantity
        v-if="chosen === 'ru'"
        label="ru"
        hint="Pore pressure over the weight of the soil above."
        :schema="FIELDS.ru"
        v-bind="of.field(({ water }) => (water && 'ru' in water ? water.ru : undefined))"
        @update:model-value="set({ ru: $event })"
      />
      <div v-if="chosen === 'line' && of.items.value.length === 1" class="buttons">
        <UiButton label="Edit its points" variant="outline" @click="editLine" />
        <UiCommandButton id="tool.piezometricLine" label="Draw again" variant="outline" />
      </div>
      <NumberField
        v-if="chosen !== 'none' && chosen !== 'ru'"
        :of
        :schemas="FIELDS.stability"
        name="suctionLimit"
        label="Suction up to"
        dimension="pressure"
        fallback="Ignored"
        hint="The greatest suction that adds to strength."
      />
      <div v-if="from && of.items.value.length === 1" class="buttons">
        <UiButton label="Follow the slide" variant="outline" @click="followSlide(of.items.value[0])" />
      </div>
    </div>
  </UiGroup>
</template>
