<script setup lang="ts">
import { refusalOf } from '../../../model/edits/geometry-text';
import { PASTE_LIMITS, readTable } from '../../../model/edits/pasted-table';
import type { Point } from '../../../model/project';
import type { Dimension } from '../../../model/quantity';
import UiText from '../../controls/UiText.vue';
import { useProjectStore } from '../../stores/project';
import { inputText } from '../../text';

/** Two columns of numbers, typed or pasted. */
const { dimension, fewest } = defineProps<{ label: string; points: Point[]; dimension: Dimension; fewest: number }>();
defineEmits<{ change: [points: Point[]] }>();
const model = useProjectStore();

const read = (text: string): Point[] => readTable(text, model.committed.units, [dimension, dimension]);

const check = (text: string): string =>
  refusalOf(() => (read(text).length < fewest ? `This needs at least ${fewest} rows.` : '')) ?? '';
</script>

<template>
  <UiText
    :label
    multiline
    :hint="`Type or paste two columns, x and y${dimension === 'number' ? ', in the units of the axes' : ''}. Up to ${PASTE_LIMITS.rows} rows.`"
    :model-value="points.map((point) => point.map(inputText).join(', ')).join('\n')"
    :check
    @update:model-value="$emit('change', read($event))"
  />
</template>
