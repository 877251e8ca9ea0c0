<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../model/edits/names';
import { plasticOf, setSoftens } from '../../model/edits/strength';
import { asMechanical, deformationsOf } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import UiCheck from '../controls/UiCheck.vue';
import UiGroup from '../controls/UiGroup.vue';
import { useEditing } from '../inspector/editing';
import { useProjectStore } from '../stores/project';
import { SOIL_PARTS, type Part } from './soil-parts';
import SoilField from './SoilField.vue';
import StrengthModelField from './StrengthModelField.vue';

const PEAK: Part[] = ['gradient', 'datum', 'frictionAngle', 'dilationAngle', 'tensileStrength'];
const RESIDUAL: Part[] = ['residualCohesion', 'residualFriction', 'rate', 'bandWidth'];

/** They start folded in a project that has no use for them. */
const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { items, shared, change } = useEditing('material', () => objects);
const open = computed(() =>
  model.committed.analyses.some((each) => asMechanical(each) || ('checks' in each && each.checks)),
);
/** Stability needs no stiffness, so that is left out while only it is in view. */
const isStiff = computed(() => model.analysis?.type !== 'stability' || deformationsOf(model.committed).length > 0);

const has = (part: Part): boolean => items.value.every(SOIL_PARTS[part].owner);
const peak = computed(() => [has('undrained') ? ('undrained' as const) : ('cohesion' as const), ...PEAK].filter(has));
</script>

<template>
  <UiGroup v-if="isStiff" title="Weight and stiffness" :open>
    <div class="form">
      <SoilField
        v-for="part in ['unitWeight', 'youngsModulus', 'poissonsRatio', 'k0'] as const"
        :key="part"
        :objects
        :part
      />
      <UiCheck
        label="Free draining"
        hint="It never holds excess pore pressure."
        :model-value="shared(({ freeDraining }) => !!freeDraining)"
        @update:model-value="
          (on) => change('change drainage', (material) => setOptional(material, 'freeDraining', on || undefined))
        "
      />
    </div>
  </UiGroup>
  <UiGroup :title="isStiff ? 'Strength' : 'Weight and strength'" :open>
    <div class="form">
      <SoilField v-if="!isStiff" :objects part="unitWeight" />
      <StrengthModelField :objects />
      <SoilField v-for="part in peak" :key="part" :objects :part />
      <UiCheck
        v-if="has('cohesion')"
        label="Softens with strain"
        :model-value="shared((material) => !!plasticOf(material)?.softening)"
        @update:model-value="
          (on) => change('change softening', (material, { units }) => setSoftens(material, units, on))
        "
      />
      <SoilField v-for="part in RESIDUAL.filter(has)" :key="part" :objects :part />
    </div>
  </UiGroup>
</template>
