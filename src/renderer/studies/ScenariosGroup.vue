<script setup lang="ts">
import { Check, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import { addScenario, setScenarioValue } from '../../model/edits/study-objects';
import { FIELDS } from '../../model/field-schemas';
import { shortText } from '../../model/number-text';
import { findVariable } from '../../model/studies/inputs';
import { STUDY_LIMITS, type StudyOf } from '../../model/studies/schema';
import { refusal } from '../controls/refusal';
import UiButton from '../controls/UiButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import UiText from '../controls/UiText.vue';
import { useProjectStore } from '../stores/project';
import { applyScenario, editStudy } from './actions';
import { STUDY_FIELDS } from './fields';
import ItemCard from './ItemCard.vue';

const { study } = defineProps<{ study: StudyOf<'scenarios'> }>();
const model = useProjectStore();
const inputs = computed(() => study.variables.map((variable) => findVariable(model.committed, variable)));

const edit = editStudy<'scenarios'>;
const set = (index: number, k: number, value: number | null): void =>
  edit('change scenario', (own) => setScenarioValue(own.scenarios[index], k, value));
const check = (index: number, name: string): string =>
  study.scenarios.some(({ id }, i) => id === name && i !== index)
    ? `Another scenario is named "${name}".`
    : refusal(FIELDS.id, name);
const differs = (values: (number | null)[]): boolean =>
  inputs.value.some((info, k) => info && (values[k] ?? info.value) !== info.value);
</script>

<template>
  <UiGroup title="Scenarios">
    <div class="form">
      <p class="muted small">An empty field leaves its input as drawn.</p>
      <ItemCard
        v-for="({ id, values }, i) in study.scenarios"
        :key="i"
        :title="id"
        @remove="edit('remove scenario', (own) => own.scenarios.splice(i, 1))"
      >
        <UiText
          label="Scenario name"
          :model-value="id"
          :check="(text) => check(i, text.trim())"
          @update:model-value="(text) => edit('rename scenario', (own) => (own.scenarios[i].id = text.trim()))"
        />
        <template v-for="(info, k) in inputs" :key="k">
          <UiQuantity
            v-if="info"
            :label="info.label"
            optional
            :placeholder="`${shortText(info.value)}, as drawn`"
            :dimension="info.dimension"
            :schema="STUDY_FIELDS.amount"
            :model-value="values[k] ?? undefined"
            @update:model-value="set(i, k, $event)"
            @clear="set(i, k, null)"
          />
        </template>
        <div class="buttons">
          <UiButton
            label="Apply to the project"
            :icon="Check"
            :disabled="!differs(values)"
            @click="applyScenario(study, i)"
          />
        </div>
      </ItemCard>
      <div class="buttons">
        <UiButton
          label="Add scenario"
          :icon="Plus"
          variant="outline"
          :disabled="study.scenarios.length >= STUDY_LIMITS.scenarios"
          @click="edit('add scenario', addScenario)"
        />
      </div>
    </div>
  </UiGroup>
</template>
