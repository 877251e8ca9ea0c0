<script setup lang="ts">
import { computed, useId } from 'vue';
import type { ObjectRef } from '../../model/problem';
import UiField from '../controls/UiField.vue';
import { useEditing } from '../inspector/editing';
import { materialColour } from '../../figures/scene/materials';
import { useProjectStore } from '../stores/project';

const { objects, label = 'Colour' } = defineProps<{ objects: ObjectRef[]; label?: string }>();
const model = useProjectStore();
const { change } = useEditing('material', () => objects);
const id = useId();
const colour = computed(() => materialColour(model.project.materials, objects[0].id));

const set = ({ target }: Event): void =>
  change('change colour', (material) => (material.colour = (target as HTMLInputElement).value));
</script>

<template>
  <UiField :id :label>
    <input :id type="color" :value="colour" @change="set" />
  </UiField>
</template>

<style scoped>
input {
  width: 100%;
  height: var(--control-height);
  padding: 1px 3px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
  cursor: pointer;
}
input::-webkit-color-swatch {
  border: 0;
  border-radius: 3px;
}
</style>
