<script setup lang="ts">
import { computed } from 'vue';
import { copyOf, setOptional } from '../../../model/edits/names';
import { formOf, startingInitial, type InitialForm } from '../../../model/edits/seepage-time';
import { ACROSS, UPWARDS } from '../../../model/edits/series';
import { seepagesOf } from '../../../model/objects';
import type { SeepageAnalysis } from '../../../model/project';
import { length } from '../../../model/schema-parts';
import type { Initial } from '../../../model/seepage/schema';
import type { Varying } from '../../../model/time-series';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';
import SeriesTable from '../SeriesTable.vue';
import { optionsOf } from './words';

const HYDROSTATIC = 'The pressure is hydrostatic, below it and above.';
const FORMS: Record<InitialForm | 'steady', { label: string; hint: string }> = {
  steady: { label: 'Steady at time 0', hint: 'Steady flow under these boundaries, as they are at time 0.' },
  level: { label: 'Level water table', hint: HYDROSTATIC },
  line: { label: 'Water table line', hint: HYDROSTATIC },
  pressure: { label: 'Pressure head', hint: 'The same everywhere. Suction is negative.' },
  profile: { label: 'Pressure profile', hint: 'Pressure head against level, from the bottom up. Suction is negative.' },
};

const { of } = defineProps<{ of: Editing<SeepageAnalysis> }>();
const model = useProjectStore();

const chosen = computed(() =>
  of.shared(({ initial }) => (!initial ? 'steady' : 'from' in initial ? `from ${initial.from}` : formOf(initial))),
);
const options = computed(() => [
  ...optionsOf(FORMS),
  ...seepagesOf(model.committed)
    .filter(({ time }) => !time)
    .map(({ id }) => ({ value: `from ${id}`, label: id, group: 'From a steady analysis' })),
]);
const sourceIn = (choice?: string): string | undefined => (choice?.startsWith('from ') ? choice.slice(5) : undefined);
const hint = computed(() =>
  sourceIn(chosen.value)
    ? 'Its heads are the start, and it is solved first.'
    : chosen.value && FORMS[chosen.value as InitialForm].hint,
);

const isTable = computed(() => chosen.value === 'level' || chosen.value === 'line');
const amountOf = ({ initial }: SeepageAnalysis): Varying | undefined =>
  !initial || 'from' in initial ? undefined : 'waterTable' in initial ? initial.waterTable : initial.pressureHead;
const rows = computed(() => {
  const amount = of.shared(amountOf);
  return Array.isArray(amount) ? amount : undefined;
});

const change = (make: (before?: Initial) => Initial | undefined): void =>
  of.change('change initial state', (analysis) => setOptional(analysis, 'initial', make(analysis.initial)));

function choose(choice: string): void {
  const from = sourceIn(choice);
  if (choice === 'steady') change(() => undefined);
  else change((before) => (from ? { from } : startingInitial(model.committed, choice as InitialForm, before)));
}

const set = (amount: Varying): void =>
  change(() => copyOf(isTable.value ? { waterTable: amount } : { pressureHead: amount }));
</script>

<template>
  <UiGroup title="Initial state">
    <div class="form">
      <UiChoice
        label="Start from"
        :options
        :model-value="chosen"
        :placeholder="chosen && `Not steady, or missing: ${sourceIn(chosen)}`"
        :hint
        @update:model-value="choose"
      />
      <UiQuantity
        v-if="chosen === 'level' || chosen === 'pressure'"
        :key="chosen"
        :label="isTable ? 'Level' : 'Pressure head'"
        dimension="length"
        :schema="length"
        v-bind="of.field((analysis) => Number(amountOf(analysis)))"
        @update:model-value="set"
      />
      <SeriesTable
        v-else-if="rows"
        :series="rows"
        :name="isTable ? 'Level' : 'Pressure head'"
        :of="isTable ? 'water table' : 'profile'"
        :against="isTable ? ACROSS : UPWARDS"
        dimension="length"
        :schema="length"
        @change="set"
      />
    </div>
  </UiGroup>
</template>
