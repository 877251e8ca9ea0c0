<script setup lang="ts">
import { setOptional } from '../../model/edits/names';
import { mostVariables, putVariable, removeVariable } from '../../model/edits/study-objects';
import { shortText } from '../../model/number-text';
import type { InputInfo } from '../../model/studies/inputs';
import type { Study, StudyOf, Variable } from '../../model/studies/schema';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import { editStudy } from './actions';
import AddInput from './AddInput.vue';
import DistributionFields from './DistributionFields.vue';
import { STUDY_FIELDS } from './fields';
import StepsFields from './StepsFields.vue';
import VariableCard from './VariableCard.vue';
import { STUDY_TYPES } from './words';

defineProps<{ study: Study }>();
const model = useProjectStore();

const put = (info: InputInfo, index?: number): void =>
  editStudy(index === undefined ? 'add input' : 'change input', (own) =>
    putVariable(own, model.committed, info, index),
  );
const change = (index: number, label: string, recipe: (variable: Variable) => void): void =>
  editStudy(label, (own) => recipe(own.variables[index]));
const set = (index: number, values: Partial<Study['variables'][number]>): void =>
  change(index, 'change input', (variable) => Object.assign(variable, values));
const bound = (index: number, key: 'min' | 'max', value?: number): void =>
  editStudy('change bound', (own: StudyOf<'calibration'>) => setOptional(own.variables[index], key, value));
</script>

<template>
  <UiGroup title="Inputs">
    <div class="form">
      <p class="muted small">{{ STUDY_TYPES[study.type].inputs }}</p>
      <VariableCard
        v-for="(variable, i) in study.variables"
        :key="`${i} ${variable.input.id} ${variable.input.key}`"
        v-slot="{ info }"
        :study
        :variable
        @change="(label, recipe) => change(i, label, recipe)"
        @replace="put($event, i)"
        @remove="editStudy('remove input', (own) => removeVariable(own, i))"
      >
        <StepsFields
          v-if="study.type === 'sweep'"
          :steps="study.variables[i].values"
          :info
          @change="set(i, { values: $event })"
        />
        <DistributionFields
          v-else-if="study.type === 'monte-carlo'"
          :distribution="study.variables[i].distribution"
          :info
          @change="set(i, { distribution: $event })"
        />
        <template v-else-if="study.type === 'sensitivity'">
          <UiQuantity
            v-for="(label, key) in { low: 'Low', high: 'High' }"
            :key
            :label
            :dimension="info.dimension"
            :schema="STUDY_FIELDS.amount"
            :model-value="study.variables[i][key]"
            @update:model-value="set(i, { [key]: $event })"
          />
        </template>
        <template v-else-if="study.type === 'calibration'">
          <UiQuantity
            v-for="(label, key) in { min: 'Least', max: 'Greatest' }"
            :key
            :label
            optional
            :placeholder="shortText(key === 'min' ? info.value / 1000 : info.value * 1000)"
            :dimension="info.dimension"
            :schema="STUDY_FIELDS.bound"
            :model-value="study.variables[i][key]"
            @update:model-value="bound(i, key, $event)"
            @clear="bound(i, key)"
          />
        </template>
      </VariableCard>
      <AddInput
        :study
        label="Add input…"
        :disabled="study.variables.length >= mostVariables(study)"
        @choose="put($event)"
      />
    </div>
  </UiGroup>
</template>
