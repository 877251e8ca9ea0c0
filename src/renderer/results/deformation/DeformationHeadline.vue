<script setup lang="ts">
import { computed } from 'vue';
import { deformationAnswers, momentTexts, NO_ESTIMATE } from '../../../model/deformation/answers';
import type { DeformationSummary } from '../../../model/deformation/result';
import { useDisplayStore } from '../../stores/display';
import { useTimelineStore } from '../timeline/store';

const { summary } = defineProps<{ summary: DeformationSummary }>();
const display = useDisplayStore();
const timeline = useTimelineStore();

const answers = computed(() =>
  display.solved && display.deformation
    ? deformationAnswers(summary, display.solved.units, display.deformation.bodies)
    : [],
);
/** While the run goes on, the estimate is yet to come. */
const lacksEstimate = computed(() => !timeline.isLive && summary.stages.length > 0);
const isBare = computed(() => answers.value.every(({ margin }) => !margin));
const moments = computed(() => (display.solved ? momentTexts(summary, display.solved.units) : []));
</script>

<template>
  <span v-for="({ label, value, unit, margin, context }, i) in answers" :key="i" class="finding">
    <span class="muted quantity">{{ `${label} ` }}</span>
    <strong>{{ value }}</strong> {{ unit }} <span class="margin">{{ `${margin} ` }}</span>
    <span class="muted quantity">{{ `${context} ` }}</span>
    <span v-if="lacksEstimate && !margin && !isBare" class="muted small quantity">{{ NO_ESTIMATE }}. </span>
  </span>
  <span v-if="lacksEstimate && isBare" class="muted small quantity">{{ NO_ESTIMATE }}.</span>
  <span v-for="text in moments" :key="text" class="muted small quantity">{{ ` ${text}.` }}</span>
</template>
