<script setup lang="ts">
import { useId } from 'vue';

/** A tick box as a line of a form. With no value it is neither ticked nor clear. */
const { modelValue = undefined, hint = '' } = defineProps<{ label: string; modelValue?: boolean; hint?: string }>();
defineEmits<{ 'update:modelValue': [value: boolean] }>();
const id = useId();
</script>

<template>
  <div>
    <label>
      <input
        :checked="modelValue"
        type="checkbox"
        :indeterminate="modelValue === undefined"
        :aria-describedby="hint ? id : undefined"
        @change="$emit('update:modelValue', ($event.target as HTMLInputElement).checked)"
      />
      {{ label }}
    </label>
    <p v-if="hint" :id class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 24px;
  cursor: pointer;
}
p {
  margin-bottom: 2px;
  line-height: 1.35;
}
</style>
