<script setup lang="ts">
import { computed } from 'vue';
import { frameIndexAt } from '../../../model/publishing';
import { timeUnitOf } from '../../../model/report';
import UiChoice from '../../controls/UiChoice.vue';
import { useRunsStore } from '../../stores/runs';
import { shortText } from '../../text';
import { hasTimeline } from './choices';

/** One frame of an analysis's timeline. No time means the last, or the critical step. */
const { analysis, time = undefined } = defineProps<{ analysis: string; time?: number }>();
defineEmits<{ change: [time: number | undefined] }>();
const runs = useRunsStore();

const result = computed(() => runs.resultFor(analysis));
const options = computed(() => [
  { value: '', label: result.value?.summary.type === 'stability' ? 'The critical step' : 'The last' },
  ...(result.value?.timeline ?? []).map((at, index) => ({
    value: String(at),
    label: result.value?.captions?.[index] ?? `${shortText(at)} ${result.value && timeUnitOf(result.value)}`,
  })),
]);
const chosen = computed(() =>
  time === undefined || !result.value?.timeline ? '' : String(result.value.timeline[frameIndexAt(result.value, time)]),
);
</script>

<template>
  <UiChoice
    v-if="hasTimeline(analysis)"
    label="Frame"
    :options
    :model-value="chosen"
    @update:model-value="$emit('change', $event === '' ? undefined : Number($event))"
  />
</template>
