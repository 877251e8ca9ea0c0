<script setup lang="ts">
import { computed, ref } from 'vue';
import { setHydraulic } from '../../model/edits/materials';
import { curveOf } from '../../model/edits/soil-curve';
import type { Unsaturated } from '../../model/material-schema';
import type { ObjectRef } from '../../model/problem';
import UiButton from '../controls/UiButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import { useEditing } from '../inspector/editing';
import { useProjectStore } from '../stores/project';
import { pressureText } from './curve-words';
import CurveModelField from './CurveModelField.vue';
import CurvePlots from './CurvePlots.vue';
import CurveTableField from './CurveTableField.vue';
import FitDialog from './FitDialog.vue';
import { shapePartsOf, SOIL_PARTS, type Numbers, type Part, type SoilPart } from './soil-parts';
import SoilField from './SoilField.vue';

const OTHERS: Part[] = ['addedAirEntry', 'thetaS', 'thetaR', 'specificYield', 'specificStorage'];

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { items, shared, change } = useEditing('material', () => objects);
const isFitting = ref(false);

const only = computed(() => (items.value.length === 1 ? items.value[0].hydraulic : undefined));
const parts = computed(() => [
  ...shapePartsOf(items.value),
  ...OTHERS.filter((part) => items.value.every(SOIL_PARTS[part].owner)),
]);

/** Laboratories and other programs often state these as pressures, so a head is shown as one too. */
function hintOf(part: Part): string | undefined {
  const { owner, key = part, dimension, hint }: SoilPart = SOIL_PARTS[part];
  const value = shared((material) => (owner(material) as Numbers | undefined)?.[key]);
  if (!value || hint) return hint;
  if (part === 'alpha') return `Per unit of head: 1/α is ${pressureText(1 / value, model.project.units)}.`;
  return dimension === 'length' ? `A head, equal to ${pressureText(value, model.project.units)}.` : undefined;
}

function accept(unsaturated: Unsaturated): void {
  change('fit soil curve', (material, { units }) => setHydraulic(material, units, { unsaturated }));
  isFitting.value = false;
}
</script>

<template>
  <UiGroup title="Unsaturated soil and storage" :open="!model.analysis || !!model.seepage">
    <div class="form">
      <CurveModelField :objects />
      <div v-if="only" class="buttons">
        <UiButton label="Fit to laboratory points…" variant="outline" @click="isFitting = true" />
      </div>
      <template v-if="shared((material) => curveOf(material)?.model) === 'table'">
        <CurveTableField :objects table="waterContent" />
        <CurveTableField :objects table="conductivity" />
      </template>
      <SoilField v-for="part in parts" :key="part" :objects :part :hint="hintOf(part)" />
      <CurvePlots v-if="only?.unsaturated" :curve="only.unsaturated" :k="only.k" />
    </div>
  </UiGroup>
  <FitDialog
    v-if="isFitting && only"
    :name="objects[0].id"
    :hydraulic="only"
    @accept="accept"
    @close="isFitting = false"
  />
</template>
