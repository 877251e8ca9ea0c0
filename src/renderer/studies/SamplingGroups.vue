<script setup lang="ts">
import { copyOf } from '../../model/edits/names';
import { usualSteps } from '../../model/edits/study-defaults';
import type { InputInfo } from '../../model/studies/inputs';
import type { StudyOf } from '../../model/studies/schema';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import { editStudy } from './actions';
import AddInput from './AddInput.vue';
import { STUDY_FIELDS } from './fields';
import StepsFields from './StepsFields.vue';
import VariableCard from './VariableCard.vue';

defineProps<{ study: StudyOf<'monte-carlo'> }>();
const model = useProjectStore();

const edit = editStudy<'monte-carlo'>;
const setLoad = (info: InputInfo): void =>
  edit('set fragility load', (own) => {
    own.fragility = { ...own.fragility, input: copyOf(info.input), values: usualSteps(model.committed, info) };
  });
</script>

<template>
  <UiGroup title="Sampling">
    <div class="form">
      <UiQuantity
        label="Samples"
        hint="To see a probability of 1 in 100 takes several hundred."
        :schema="STUDY_FIELDS.samples"
        :model-value="study.samples"
        @update:model-value="(count) => edit('change samples', (own) => (own.samples = count))"
      />
      <UiQuantity
        label="Seed"
        hint="The same seed gives the same samples."
        :schema="STUDY_FIELDS.seed"
        :model-value="study.seed"
        @update:model-value="(seed) => edit('change seed', (own) => (own.seed = seed))"
      />
    </div>
  </UiGroup>
  <UiGroup title="Fragility curve">
    <div class="form">
      <p class="muted small">All the samples run again at each value of a load, such as the river’s level.</p>
      <VariableCard
        v-if="study.fragility"
        v-slot="{ info }"
        :study
        :variable="study.fragility"
        @change="(label, recipe) => edit(label, (own) => recipe(own.fragility!))"
        @replace="setLoad"
        @remove="edit('remove fragility load', (own) => delete own.fragility)"
      >
        <StepsFields
          :steps="study.fragility.values"
          :info
          @change="(steps) => edit('change fragility load', (own) => (own.fragility!.values = steps))"
        />
      </VariableCard>
      <AddInput v-else :study label="Choose the load…" @choose="setLoad" />
    </div>
  </UiGroup>
</template>
