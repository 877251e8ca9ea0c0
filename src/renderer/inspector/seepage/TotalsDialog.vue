<script setup lang="ts">
import { sum } from 'd3-array';
import { computed, reactive, ref } from 'vue';
import { refusalOf } from '../../../model/edits/geometry-text';
import { readList } from '../../../model/edits/pasted-table';
import { stepsOf, type Series } from '../../../model/edits/series';
import { tidy, unitOf, unitSize } from '../../../model/quantity';
import { moment } from '../../../model/seepage/schema';
import UiButton from '../../controls/UiButton.vue';
import UiDialog from '../../controls/UiDialog.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import UiText from '../../controls/UiText.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';

/** Turns a record of so much in each day or hour into a series of rates, in the project's units. */
defineProps<{ name: string }>();
const emit = defineEmits<{ change: [series: Series]; close: [] }>();
const { units } = useProjectStore().committed;

const DAY = 86_400;
const PERIODS = moment.positive().max(1e10);
const unit = unitOf('rainDepth', units);
const text = ref('');
const period = ref(tidy(DAY / unitSize('time', units)));
const start = ref(0);
const errors = reactive({ text: '', period: '', start: '' });

const read = (typed: string): number[] => readList(typed, units, 'rainDepth');
const check = (typed: string): string =>
  refusalOf(() => (read(typed).some((total) => total < 0) ? 'A total cannot be negative.' : '')) ?? '';
const totals = computed(() => read(text.value));
const hint = computed(() =>
  totals.value.length === 0
    ? 'Paste one column, or type a list such as 12, 0, 35. Write 0 for a dry period.'
    : `${shortText(tidy(sum(totals.value)))} ${unit} in all, ending at ${shortText(start.value + totals.value.length * period.value)} ${units.time}.`,
);

function accept(): void {
  if (totals.value.length === 0) return;
  const factor = unitSize('rainDepth', units) / unitSize('length', units);
  const depths = totals.value.map((total) => total * factor);
  emit('change', stepsOf(depths, period.value, start.value));
  emit('close');
}
</script>

<template>
  <UiDialog :title="`${name} from period totals`" @close="$emit('close')">
    <UiText v-model="text" :label="`Totals, in ${unit}`" multiline :hint :check @invalid="errors.text = $event" />
    <UiQuantity
      v-model="period"
      label="Each over"
      dimension="time"
      hint="Such as 1 d, 1 h or 15 min."
      :schema="PERIODS"
      @invalid="errors.period = $event"
    />
    <UiQuantity
      v-model="start"
      label="First starts at"
      dimension="time"
      hint="The rate is even within each period, and zero before and after the record."
      :schema="moment.max(1e10)"
      @invalid="errors.start = $event"
    />
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton
        label="Replace the table"
        variant="primary"
        :disabled="Object.values(errors).some(Boolean)"
        @click="accept"
      />
    </template>
  </UiDialog>
</template>
