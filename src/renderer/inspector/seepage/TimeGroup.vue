<script setup lang="ts">
import { ListPlus } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { refusalOf } from '../../../model/edits/geometry-text';
import { readList } from '../../../model/edits/pasted-table';
import { endOf } from '../../../model/edits/seepage-time';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiButton from '../../controls/UiButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiText from '../../controls/UiText.vue';
import { useProjectStore } from '../../stores/project';
import { inputText } from '../../text';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import OutputsDialog from './OutputsDialog.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const analyses = useEditing('seepage', () => objects);
const of = useEditingOf(
  'seepage',
  () => objects,
  ({ time }) => time,
);
const isGenerating = ref(false);
const outputs = computed(() => of.field(({ outputs }) => outputs.map(inputText).join(', ')));

const read = (text: string): number[] => readList(text, model.committed.units, 'time', model.committed.startDate);

const check = (text: string): string =>
  refusalOf(() => {
    const times = read(text);
    const early = times.findIndex((time, i) => time <= (times[i - 1] ?? 0));
    if (early >= 0) return `Times must rise from 0, and number ${early + 1} does not.`;
    return FIELDS.time.outputs.safeParse(times).success ? '' : 'Give from 1 to 1000 times, none above 1e15.';
  }) ?? '';

const set = (times: number[]): void => of.change('change output times', (time) => (time.outputs = [...times]));
</script>

<template>
  <UiGroup title="Time">
    <div class="form">
      <UiText
        :label="`Output times (${model.committed.units.time})`"
        multiline
        hint="Type or paste them, with units if you like: 6 h, 2 d. The run ends at the last, and finds its own steps."
        :model-value="outputs.modelValue ?? ''"
        :placeholder="outputs.placeholder"
        :check
        @update:model-value="set(read($event))"
      />
      <div class="buttons">
        <UiButton label="Generate times…" :icon="ListPlus" variant="outline" @click="isGenerating = true" />
      </div>
      <NumberField
        :of
        name="tolerance"
        label="Tolerance"
        dimension="percent"
        fallback="1"
        hint="The wanted error of the volumes that pass."
        :schemas="FIELDS.time"
      />
    </div>
    <OutputsDialog
      v-if="isGenerating"
      :end="endOf(analyses.items.value[0], model.committed.units)"
      @change="set"
      @close="isGenerating = false"
    />
  </UiGroup>
</template>
