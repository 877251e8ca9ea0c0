<script setup lang="ts">
import { computed } from 'vue';
import { setHydraulic } from '../../model/edits/materials';
import { PLACEHOLDER } from '../../model/material-schema';
import { FIELDS } from '../../model/field-schemas';
import type { ObjectRef } from '../../model/problem';
import type { Dimension } from '../../model/quantity';
import UiQuantity from '../controls/UiQuantity.vue';
import { useEditing } from '../inspector/editing';

type Part = 'k' | 'kyOverKx' | 'angle';

const PARTS: Record<Part, { label: string; dimension: Dimension; unset: string }> = {
  k: { label: 'Conductivity k', dimension: 'velocity', unset: 'Not set' },
  kyOverKx: { label: 'Ratio ky/kx', dimension: 'number', unset: '1' },
  angle: { label: 'Angle of k', dimension: 'angle', unset: '0' },
};

/** `of` tells apart the fields of a table. */
const {
  objects,
  part = 'k',
  of = '',
  hint = '',
} = defineProps<{ objects: ObjectRef[]; part?: Part; of?: string; hint?: string }>();
const { items, field, change } = useEditing('material', () => objects);

const isPlaceholder = computed(() => part === 'k' && items.value.some(({ source }) => source === PLACEHOLDER));

const set = (value: number): void =>
  change('change conductivity', (material, { units }) => setHydraulic(material, units, { [part]: value }));
</script>

<template>
  <UiQuantity
    :label="of ? `${PARTS[part].label} of ${of}` : PARTS[part].label"
    :hint="!isPlaceholder ? hint : of ? PLACEHOLDER : 'A placeholder, not data: type k, or choose a preset.'"
    :dimension="PARTS[part].dimension"
    :schema="FIELDS.hydraulic[part]"
    :disabled="part !== 'k' && items.some((material) => !material.hydraulic)"
    v-bind="field((material) => material.hydraulic?.[part], PARTS[part].unset)"
    @update:model-value="set"
  />
</template>
