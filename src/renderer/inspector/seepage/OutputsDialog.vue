<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { z } from 'zod';
import { evenTimes, logarithmicTimes } from '../../../model/edits/seepage-time';
import { tidy } from '../../../model/quantity';
import { moment } from '../../../model/seepage/schema';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiDialog from '../../controls/UiDialog.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import { optionsOf } from './words';

const SPACINGS = { even: { label: 'Even' }, logarithmic: { label: 'Logarithmic' } };
const COUNTS = z.int().min(2).max(1000);
const TIMES = moment.positive();

const { end } = defineProps<{ end: number }>();
const emit = defineEmits<{ change: [times: number[]]; close: [] }>();
const { units } = useProjectStore().committed;

const spacing = ref<keyof typeof SPACINGS>('even');
const [first, last, count] = [ref(tidy(end / 1000)), ref(end), ref(10)];
const errors = reactive({ first: '', last: '', count: '' });

const times = computed(() => {
  if (spacing.value === 'even') return evenTimes(last.value, count.value);
  return first.value < last.value ? logarithmicTimes(first.value, last.value, count.value) : undefined;
});
const preview = computed(() => {
  const words = times.value?.map(shortText);
  if (!words) return 'The first time must come before the last.';
  return `${(words.length > 6 ? [...words.slice(0, 4), '…', words.at(-1)] : words).join(', ')} ${units.time}`;
});
const isRefused = computed(
  () => !times.value || !!(errors.last || errors.count || (spacing.value !== 'even' && errors.first)),
);

function accept(): void {
  if (times.value) emit('change', times.value);
  emit('close');
}
</script>

<template>
  <UiDialog title="Generate output times" :width="380" @close="$emit('close')">
    <UiChoice v-model="spacing" label="Spacing" :options="optionsOf(SPACINGS)" />
    <UiQuantity
      v-show="spacing === 'logarithmic'"
      v-model="first"
      label="First"
      dimension="time"
      :schema="TIMES"
      @invalid="errors.first = $event"
    />
    <UiQuantity v-model="last" label="Last" dimension="time" :schema="TIMES" @invalid="errors.last = $event" />
    <UiQuantity v-model="count" label="Number" :schema="COUNTS" @invalid="errors.count = $event" />
    <p class="muted small" role="status">{{ preview }}</p>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton label="Replace the times" variant="primary" :disabled="isRefused" @click="accept" />
    </template>
  </UiDialog>
</template>
