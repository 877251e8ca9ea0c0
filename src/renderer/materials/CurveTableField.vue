<script setup lang="ts">
import { computed } from 'vue';
import { refusalOf } from '../../model/edits/geometry-text';
import { curveOf, MOST_CURVE_ROWS, readCurveTable, type CurveTable } from '../../model/edits/soil-curve';
import type { ObjectRef } from '../../model/problem';
import type { Point } from '../../model/project';
import UiText from '../controls/UiText.vue';
import { useEditingOf } from '../inspector/editing';
import { useProjectStore } from '../stores/project';
import { shortText } from '../text';

const WORDS = {
  waterContent: {
    label: 'Water content table',
    column: 'water content as a fraction',
    unset: 'Transient flow needs it',
  },
  conductivity: { label: 'Conductivity table', column: 'conductivity over k', unset: '' },
};

const { objects, table } = defineProps<{ objects: ObjectRef[]; table: CurveTable }>();
const model = useProjectStore();
const { field, change } = useEditingOf(
  'material',
  () => objects,
  (material) => {
    const curve = curveOf(material);
    return curve?.model === 'table' ? curve : undefined;
  },
);
const shown = computed(() =>
  field((curve) => curve[table]?.map((row) => row.map(shortText).join(', ')).join('\n'), WORDS[table].unset),
);

function read(text: string): Point[] | undefined {
  if (table === 'waterContent' && text.trim() === '') return undefined;
  return readCurveTable(text, table, model.committed.units);
}

const set = (text: string): void =>
  change('change soil curve', (curve) => {
    const rows = read(text);
    if (rows) curve[table] = rows;
    else delete curve.waterContent;
  });
</script>

<template>
  <UiText
    :label="WORDS[table].label"
    multiline
    :hint="`Type or paste suction head in ${model.units.length}, then ${WORDS[table].column}. Up to ${MOST_CURVE_ROWS} rows.`"
    :model-value="shown.modelValue ?? ''"
    :placeholder="shown.placeholder"
    :check="(text) => refusalOf(() => void read(text)) ?? ''"
    @update:model-value="set"
  />
</template>
