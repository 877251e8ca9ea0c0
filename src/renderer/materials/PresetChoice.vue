<script setup lang="ts">
import { computed } from 'vue';
import { conductivityIn } from '../../model/edits/materials';
import { numberText } from '../../model/headline';
import { ALL_PRESETS, typicalConductivity, type MaterialPreset } from '../../model/material-presets';
import UiChoice from '../controls/UiChoice.vue';
import { useProjectStore } from '../stores/project';

defineProps<{ label: string; chosen?: MaterialPreset }>();
const emit = defineEmits<{ pick: [preset: MaterialPreset] }>();
const model = useProjectStore();

const options = computed(() =>
  ALL_PRESETS.map((preset) => {
    const k = conductivityIn(model.project.units, typicalConductivity(preset));
    const [digits, group] =
      'means' in preset ? [2, 'USDA texture classes: k and curve'] : [1, 'Soils and rocks: k alone'];
    return { value: preset.name, label: `${preset.name}, ${numberText(k, digits)} ${model.units.velocity}`, group };
  }),
);

function pick(value: string): void {
  const preset = ALL_PRESETS.find(({ name }) => name === value);
  if (preset) emit('pick', preset);
}
</script>

<template>
  <UiChoice :label :options :model-value="chosen?.name" @update:model-value="pick" />
</template>
