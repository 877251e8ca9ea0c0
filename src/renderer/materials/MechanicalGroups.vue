<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../model/edits/names';
import { plasticOf, setSoftens } from '../../model/edits/strength';
import { asMechanical, deformationsOf, partsUsing } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import UiCheck from '../controls/UiCheck.vue';
import UiGroup from '../controls/UiGroup.vue';
import { useEditing } from '../inspector/editing';
import { WEIGHT_HINTS } from '../inspector/flow/words';
import { useProjectStore } from '../stores/project';
import { SOIL_PARTS, type Part } from './soil-parts';
import SoilField from './SoilField.vue';
import StrengthModelField from './StrengthModelField.vue';

const PEAK: Part[] = ['gradient', 'datum', 'frictionAngle', 'dilationAngle', 'tensileStrength'];
const IGNORED_BY_FLOW: Part[] = ['dilationAngle', 'tensileStrength'];
const RESIDUAL: Part[] = ['residualCohesion', 'residualFriction', 'rate', 'bandWidth'];

/** They start folded in a project that has no use for them. */
const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { items, shared, change } = useEditing('material', () => objects);
const uses = computed(() =>
  partsUsing(
    model.committed,
    objects.map(({ id }) => id),
  ).map(({ ref }) => ref.kind),
);
const hasMechanics = computed(() =>
  model.committed.analyses.some((each) => asMechanical(each) || ('checks' in each && each.checks)),
);
const open = computed(() => hasMechanics.value || uses.value.length > 0);
/** What no flow reads is left out while only a flow reads the material. */
const isFlowOnly = computed(() => uses.value.length > 0 && !hasMechanics.value);
const weightHint = computed(() => {
  if (uses.value.includes('porous')) return 'A porous zone takes it as dry: of the grains and empty pores.';
  return WEIGHT_HINTS[isFlowOnly.value && !uses.value.includes('mass') ? 'structure' : 'mass'];
});
/** Stability and flowing ground need no stiffness, so that is left out while only they are in view. */
const isStiff = computed(() =>
  isFlowOnly.value
    ? uses.value.includes('structure')
    : model.analysis?.type !== 'stability' || deformationsOf(model.committed).length > 0,
);

const has = (part: Part): boolean =>
  items.value.every(SOIL_PARTS[part].owner) && !(isFlowOnly.value && IGNORED_BY_FLOW.includes(part));
const peak = computed(() => [has('undrained') ? ('undrained' as const) : ('cohesion' as const), ...PEAK].filter(has));
</script>

<template>
  <UiGroup v-if="isStiff" title="Weight and stiffness" :open>
    <div class="form">
      <SoilField :objects part="unitWeight" :hint="weightHint" />
      <SoilField :objects part="youngsModulus" />
      <SoilField :objects part="poissonsRatio" />
      <SoilField v-if="!isFlowOnly" :objects part="k0" />
      <UiCheck
        v-if="!isFlowOnly"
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
      <SoilField v-if="!isStiff" :objects part="unitWeight" :hint="weightHint" />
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
