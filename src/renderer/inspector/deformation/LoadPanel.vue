<script setup lang="ts">
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { useEditing } from '../editing';
import ActionGroup from '../stability/ActionGroup.vue';
import AlongField from './AlongField.vue';
import TimingGroup from './TimingGroup.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('load', () => objects);
const fields = { of: editing, dimension: 'pressure', fallback: 'None' } as const;
</script>

<template>
  <UiGroup title="Force per area">
    <div class="form">
      <AlongField
        v-bind="fields"
        name="pressure"
        label="Pressure"
        :hint="`Square to the surface${model.deformation ? ', as that turns' : ''}.`"
      />
      <AlongField v-bind="fields" name="x" label="Along x" />
      <AlongField v-bind="fields" name="y" label="Along y" hint="To the right and upwards. The three add up." />
    </div>
  </UiGroup>
  <TimingGroup v-if="model.deformation" :of="editing" comes-on />
  <ActionGroup v-else :of="editing" />
</template>
