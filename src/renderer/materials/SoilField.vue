<script setup lang="ts">
import { computed } from 'vue';
import { stopCiting } from '../../model/edits/materials';
import { setOptional } from '../../model/edits/names';
import { curveOf } from '../../model/edits/soil-curve';
import { setYoungsModulus } from '../../model/edits/strength';
import type { ObjectRef } from '../../model/problem';
import UiQuantity from '../controls/UiQuantity.vue';
import { useEditing } from '../inspector/editing';
import { SOIL_PARTS, type Numbers, type Part, type SoilPart } from './soil-parts';

/** One number of a material's soil curve, storage, weight, stiffness or strength. `of` tells apart the fields of a table. */
const { objects, part, of = '' } = defineProps<{ objects: ObjectRef[]; part: Part; of?: string }>();
const { items, field, change } = useEditing('material', () => objects);

const spec = computed((): SoilPart => SOIL_PARTS[part]);
const key = computed(() => spec.value.key ?? part);
const isMissing = computed(() => part !== 'youngsModulus' && !items.value.every(spec.value.owner));
const numbersOf = (owner?: object): Numbers | undefined => owner as Numbers | undefined;

function set(value?: number): void {
  change(`change ${spec.value.label}`, (material) => {
    const owner = numbersOf(spec.value.owner(material));
    if (owner && owner[key.value] !== value && owner === numbersOf(curveOf(material))) stopCiting(material, 'curve');
    if (part === 'youngsModulus') setYoungsModulus(material, value);
    else if (owner) setOptional(owner, key.value, value);
  });
}
</script>

<template>
  <UiQuantity
    :label="of ? `${spec.label} of ${of}` : spec.label"
    :hint="of ? '' : spec.hint"
    :dimension="spec.dimension"
    :schema="spec.schema"
    :optional="!!spec.unset"
    :disabled="isMissing"
    v-bind="field((material) => numbersOf(spec.owner(material))?.[key], isMissing ? '' : spec.unset)"
    @update:model-value="set"
    @clear="set()"
  />
</template>
