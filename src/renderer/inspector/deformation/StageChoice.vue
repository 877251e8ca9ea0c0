<script setup lang="ts">
import { computed } from 'vue';
import { workStages } from '../../../model/edits/deformation-references';
import UiChoice from '../../controls/UiChoice.vue';
import { useProjectStore } from '../../stores/project';

/** A stage of the chosen analysis that can change things. No id is empty, so that stands for `none`. */
const {
  modelValue,
  none = '',
  prefix = '',
} = defineProps<{ label: string; modelValue: string | undefined; none?: string; prefix?: string }>();
defineEmits<{ 'update:modelValue': [id: string] }>();
const model = useProjectStore();

const options = computed(() => [
  ...(none ? [{ value: '', label: none }] : []),
  ...(model.deformation ? workStages(model.deformation) : []).map(({ id }) => ({ value: id, label: prefix + id })),
]);
const chosen = computed(() => (modelValue === '' && !none ? (model.deformation?.stages[0]?.id ?? '') : modelValue));
</script>

<template>
  <UiChoice
    :label
    :options
    :model-value="chosen"
    :placeholder="chosen === '' ? 'No stage yet' : chosen && `${chosen} (unusable)`"
    @update:model-value="$emit('update:modelValue', $event)"
  />
</template>
