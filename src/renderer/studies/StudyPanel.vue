<script setup lang="ts">
import type { ObjectRef } from '../../model/problem';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { STUDY_FIELDS } from './fields';
import MeasurementsGroup from './MeasurementsGroup.vue';
import OutputsGroup from './OutputsGroup.vue';
import SamplingGroups from './SamplingGroups.vue';
import ScenariosGroup from './ScenariosGroup.vue';
import { useStudiesStore } from './store';
import VariablesGroup from './VariablesGroup.vue';

defineProps<{ objects: ObjectRef[] }>();
const studies = useStudiesStore();
</script>

<template>
  <template v-if="studies.chosen && objects.length === 1">
    <VariablesGroup :study="studies.chosen" />
    <ScenariosGroup v-if="studies.chosen.type === 'scenarios'" :study="studies.chosen" />
    <MeasurementsGroup v-if="studies.chosen.type === 'calibration'" :study="studies.chosen" />
    <OutputsGroup v-else :outputs="studies.chosen.outputs" />
    <SamplingGroups v-if="studies.chosen.type === 'monte-carlo'" :study="studies.chosen" />
    <UiGroup title="This computer" :open="false">
      <div class="form">
        <UiQuantity
          v-model="studies.workers"
          label="Runs at once"
          optional
          placeholder="One for each core"
          hint="It changes the time taken, and not the answer. It is not saved with the project."
          :schema="STUDY_FIELDS.workers"
          @clear="studies.workers = undefined"
        />
      </div>
    </UiGroup>
  </template>
</template>
