<script setup lang="ts">
import { computed } from 'vue';
import { curveOf, setCurveModel } from '../../model/edits/soil-curve';
import type { ObjectRef } from '../../model/problem';
import UiChoice from '../controls/UiChoice.vue';
import { useEditing } from '../inspector/editing';
import { CURVE_HINTS, CURVE_MODELS } from './curve-words';

/** `of` tells apart the fields of a table. */
const { objects, of = '' } = defineProps<{ objects: ObjectRef[]; of?: string }>();
const { items, shared, change } = useEditing('material', () => objects);
const chosen = computed(() => shared((material) => curveOf(material)?.model ?? 'sharp'));
const hasConductivity = computed(() => items.value.every(({ hydraulic }) => hydraulic));

const set = (to: keyof typeof CURVE_HINTS): void =>
  change('change soil curve', (material, { units }) => setCurveModel(material, units, to === 'sharp' ? undefined : to));
</script>

<template>
  <UiChoice
    v-if="hasConductivity"
    :label="of ? `Soil curve of ${of}` : 'Soil curve'"
    :options="CURVE_MODELS"
    :model-value="chosen"
    :hide-label="!!of"
    :hint="of ? '' : chosen && CURVE_HINTS[chosen]"
    @update:model-value="set"
  />
  <p v-else class="muted small">Give it a k first.</p>
</template>
