<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS } from '../../../model/field-schemas';
import type { ChartSeries } from '../../../model/figure-schema';
import { refusal } from '../../controls/refusal';
import UiChoice from '../../controls/UiChoice.vue';
import UiText from '../../controls/UiText.vue';
import { useProjectStore } from '../../stores/project';
import { absentText, fieldOptions, seriesOptions } from './choices';
import PointsField from './PointsField.vue';
import TimeField from './TimeField.vue';

const SIDES = [
  { value: 'right', label: 'Right of the path' },
  { value: 'left', label: 'Left of the path' },
];

/** `usual` is the figure's analysis. A key that `change` gives as undefined is removed. */
const { series, usual } = defineProps<{ series: ChartSeries; usual: string }>();
defineEmits<{ change: [part: Record<string, unknown>] }>();
const model = useProjectStore();

const analysis = computed(() => (series.type !== 'measured' && series.analysis) || usual);
const analyses = computed(() => model.committed.analyses.map(({ id }) => ({ value: id, label: id })));
</script>

<template>
  <UiText
    label="Label"
    :placeholder="series.type === 'measured' ? '' : 'What it shows'"
    :model-value="series.label ?? ''"
    :check="(text) => refusal(FIELDS.figure.caption, text)"
    @update:model-value="$emit('change', { label: $event.trim() || (series.type === 'measured' ? '' : undefined) })"
  />
  <PointsField
    v-if="series.type === 'measured'"
    label="Measured points"
    dimension="number"
    :fewest="1"
    :points="series.points"
    @change="$emit('change', { points: $event })"
  />
  <UiChoice
    v-else-if="analyses.length > 1 || series.analysis"
    label="Of analysis"
    :options="analyses"
    :model-value="analysis"
    :placeholder="`${analysis} (missing)`"
    @update:model-value="$emit('change', { analysis: $event === usual ? undefined : $event })"
  />
  <UiChoice
    v-if="series.type === 'series'"
    label="Series"
    :options="seriesOptions(analysis)"
    :model-value="series.id"
    :placeholder="absentText(analysis, series.id)"
    @update:model-value="$emit('change', { id: $event })"
  />
  <template v-if="series.type === 'line'">
    <UiChoice
      label="Field"
      :options="fieldOptions(analysis)"
      :model-value="series.field"
      :placeholder="absentText(analysis, series.field)"
      @update:model-value="$emit('change', { field: $event })"
    />
    <TimeField :analysis :time="series.time" @change="$emit('change', { time: $event })" />
    <PointsField
      :label="`Path (${model.units.length})`"
      dimension="length"
      :fewest="2"
      :points="series.path"
      @change="$emit('change', { path: $event })"
    />
    <UiChoice
      label="Along a wall"
      :options="SIDES"
      :model-value="series.side ?? 'right'"
      @update:model-value="$emit('change', { side: $event })"
    />
  </template>
</template>
