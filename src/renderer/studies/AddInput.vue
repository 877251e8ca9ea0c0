<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { shallowRef } from 'vue';
import { listInputs, sameInput, type InputInfo } from '../../model/studies/inputs';
import { amountOf } from '../../model/studies/particulars';
import type { Study } from '../../model/studies/schema';
import UiButton from '../controls/UiButton.vue';
import { useProjectStore } from '../stores/project';
import { capitalised, KINDS } from '../workspace/kinds';
import ChoiceDialog from './ChoiceDialog.vue';

/** A button that offers the inputs which the study does not vary yet. */
const { study } = defineProps<{ study: Study; label: string; disabled?: boolean }>();
defineEmits<{ choose: [info: InputInfo] }>();
const model = useProjectStore();
const offered = shallowRef<InputInfo[] | null>(null);

function offer(): void {
  const variables = [...study.variables, ...(study.type === 'monte-carlo' && study.fragility ? [study.fragility] : [])];
  const taken = variables.flatMap((variable) => [variable.input, ...(variable.with ?? [])]);
  offered.value = listInputs(model.committed).filter(
    ({ input, isConductivity }) =>
      (isConductivity || study.type !== 'calibration') && !taken.some((other) => sameInput(other, input)),
  );
}

const groupOf = ({ input: { kind, id, analysis } }: InputInfo): string =>
  `${capitalised(KINDS[kind].name)} “${id}”${analysis ? ` of ${analysis}` : ''}`;
</script>

<template>
  <div class="buttons">
    <UiButton :label :icon="Plus" variant="outline" :disabled @click="offer" />
    <ChoiceDialog
      v-if="offered"
      title="Choose an input"
      :items="offered"
      :group-of
      :detail-of="(info) => amountOf(info.value, info)"
      lack="There are no more inputs to vary. Draw the section and give it materials first."
      @choose="$emit('choose', $event)"
      @close="offered = null"
    />
  </div>
</template>
