<script setup lang="ts">
import { computed } from 'vue';
import { unitOf } from '../../model/quantity';
import type { Fit } from '../../model/retention/fit';
import type { Table } from '../controls/table';
import UiNotice from '../controls/UiNotice.vue';
import UiTable from '../controls/UiTable.vue';
import { useProjectStore } from '../stores/project';
import { inputText, withUnit } from '../text';
import { SOIL_PARTS, type Part, type SoilPart } from './soil-parts';

/** An RMS misfit of water content beyond the scatter of a laboratory test. */
const POOR = 0.02;

const { fit } = defineProps<{ fit: Fit }>();
const model = useProjectStore();

const partOf = (key: string): SoilPart => SOIL_PARTS[key as Part];
const loose = computed(() =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    fit.loose.map((key) => partOf(key).label.replace(/^(Saturated|Residual) /, '')),
  ),
);

const table = computed((): Table => {
  const rows = Object.entries(fit.curve).flatMap(([key, value]) => {
    if (typeof value !== 'number') return [];
    const { label, dimension = 'number' } = partOf(key);
    const state = fit.held.includes(key) ? ' (held)' : fit.loose.includes(key) ? ' (uncertain)' : '';
    return { label: label + state, cells: [withUnit(inputText(value), unitOf(dimension, model.project.units))] };
  });
  return { rows: [...rows, { label: 'RMS misfit of water content', cells: [fit.rms.toFixed(4)] }] };
});
</script>

<template>
  <UiTable :table aria-label="Fitted parameters" />
  <UiNotice v-if="fit.loose.length > 0" severity="warning" :title="`These points cannot fix ${loose}`">
    Quite different values fit about as well. Add points at the wet end, the bend or the dry end, or hold θs or θr.
  </UiNotice>
  <UiNotice v-if="fit.rms > POOR" severity="warning" title="The curve follows the points poorly">
    Check the points, or try another model.
  </UiNotice>
</template>
