<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { setOptional } from '../../model/edits/names';
import { withUsualLimit } from '../../model/edits/study-defaults';
import { shortText } from '../../model/number-text';
import { findOutput, listOutputs, type OutputInfo } from '../../model/studies/outputs';
import { STUDY_LIMITS, type Study, type StudyOutput } from '../../model/studies/schema';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import { editStudy } from './actions';
import ChoiceDialog from './ChoiceDialog.vue';
import { STUDY_FIELDS } from './fields';
import ItemCard from './ItemCard.vue';

type Watching = Exclude<Study['type'], 'calibration'>;

const { outputs } = defineProps<{ outputs: StudyOutput[] }>();
const model = useProjectStore();
const offered = shallowRef<OutputInfo[] | null>(null);
const cards = computed(() => outputs.map((output) => ({ output, info: findOutput(model.committed, output) })));

/** One that changes in time may be watched more than once. */
function offer(): void {
  const taken = cards.value.map(({ info }) => info?.label);
  offered.value = listOutputs(model.committed).filter(({ label }) => !taken.includes(label));
}

const add = ({ output }: OutputInfo): void =>
  editStudy<Watching>('add output', (own) => own.outputs.push(withUsualLimit(model.committed, output)));
const remove = (index: number): void => editStudy<Watching>('remove output', (own) => own.outputs.splice(index, 1));
const set = (index: number, key: 'time' | 'failsBelow' | 'failsAbove', value?: number): void =>
  editStudy<Watching>('change output', (own) => setOptional(own.outputs[index], key, value));
const timeOptions = ({ times }: OutputInfo): { value: string; label: string }[] => [
  { value: '', label: 'The worst' },
  ...times.map((time) => ({ value: String(time), label: `${shortText(time)} ${model.committed.units.time}` })),
];
</script>

<template>
  <UiGroup title="Outputs">
    <div class="form">
      <p class="muted small">What to read from each run. A run fails if any output is beyond its limit.</p>
      <ItemCard
        v-for="({ output, info }, i) in cards"
        :key="`${i} ${output.quantity} ${output.of}`"
        :title="info?.label ?? `${output.quantity} in ${output.analysis}`"
        :note="model.committed.analyses.length > 1 ? `From “${output.analysis}”` : ''"
        :is-lost="!info"
        @remove="remove(i)"
      >
        <template v-if="info">
          <UiChoice
            v-if="info.times.length > 0"
            label="Time"
            :options="timeOptions(info)"
            :model-value="String(output.time ?? '')"
            placeholder="Not an output time"
            @update:model-value="set(i, 'time', $event ? Number($event) : undefined)"
          />
          <UiQuantity
            v-for="(label, key) in { failsBelow: 'Fails below', failsAbove: 'Fails above' }"
            :key
            :label
            optional
            placeholder="No limit"
            :dimension="info.dimension"
            :schema="STUDY_FIELDS.amount"
            :model-value="output[key]"
            @update:model-value="set(i, key, $event)"
            @clear="set(i, key)"
          />
        </template>
      </ItemCard>
      <div class="buttons">
        <UiButton
          label="Add output…"
          :icon="Plus"
          variant="outline"
          :disabled="outputs.length >= STUDY_LIMITS.outputs"
          @click="offer"
        />
      </div>
    </div>
    <ChoiceDialog
      v-if="offered"
      title="Choose an output"
      :items="offered"
      :group-of="({ output }) => `Analysis “${output.analysis}”`"
      :detail-of="({ unit }) => unit"
      lack="There are no more outputs to watch. Add an analysis, or a probe or a line to read it at."
      @choose="add"
      @close="offered = null"
    />
  </UiGroup>
</template>
