<script setup lang="ts">
import { computed } from 'vue';
import { setOptional, setWithin } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { DEFAULT_MAX_ELEMENTS, hasStandardSupports } from '../../../model/stability/settings';
import UiCheck from '../../controls/UiCheck.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import ChoiceField from '../ChoiceField.vue';
import { useEditing } from '../editing';
import FlagField from '../FlagField.vue';
import NumberField from '../NumberField.vue';
import PreviewMeshButton from '../PreviewMeshButton.vue';
import { optionsOf } from '../seepage/words';
import FactorsGroup from './FactorsGroup.vue';
import SeismicGroup from './SeismicGroup.vue';
import WaterGroup from './WaterGroup.vue';
import { FACES, FINDS, FLOW_RULES } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const of = useEditing('stability', () => objects);
const { shared, field, change } = of;
const find = computed(() => shared((analysis) => analysis.find));
const face = computed(() => shared((analysis) => analysis.face ?? 'any'));
const flowRule = computed(() => shared((analysis) => analysis.flowRule ?? 'associated'));

const setFace = (to: keyof typeof FACES): void =>
  change('change face', (analysis) => setOptional(analysis, 'face', to === 'any' ? undefined : to));
const setFlowRule = (to: keyof typeof FLOW_RULES): void =>
  change('change flow rule', (analysis) => setOptional(analysis, 'flowRule', to === 'davis' ? to : undefined));
const setDepth = (value?: number): void =>
  change('change least depth', (analysis) => setWithin(analysis, 'slices', 'minDepth', value));
const setLimit = (value?: number): void =>
  change('change mesh settings', (analysis) => setWithin(analysis, 'mesh', 'maxElements', value));
</script>

<template>
  <UiGroup title="Stability">
    <div class="form">
      <ChoiceField :of name="find" label="Find" :words="FINDS" />
      <FlagField v-if="find === 'load-factor'" :of name="multiplyWeight" label="Multiply the soil’s weight too" />
      <NumberField
        :of
        :schemas="FIELDS.stability"
        name="tolerance"
        label="Tolerance"
        dimension="percent"
        hint="How far each bound may be from their mean."
      />
      <UiChoice
        label="Look for slides"
        :options="optionsOf(FACES)"
        :model-value="face"
        :hint="face && FACES[face].hint"
        @update:model-value="setFace"
      />
    </div>
  </UiGroup>
  <WaterGroup :of />
  <SeismicGroup :of />
  <FactorsGroup :of />
  <UiGroup title="Assumptions">
    <div class="form">
      <UiChoice
        label="Flow rule"
        :options="optionsOf(FLOW_RULES)"
        :model-value="flowRule"
        :hint="flowRule && FLOW_RULES[flowRule].hint"
        @update:model-value="setFlowRule"
      />
      <UiCheck
        label="Standard supports"
        hint="Fixes the base and the outermost upright sides."
        :model-value="shared(hasStandardSupports)"
        @update:model-value="(on) => change('change supports', (analysis) => (analysis.standardSupports = on))"
      />
      <FlagField :of name="weightless" label="Weightless soil" hint="As bearing capacity factors assume." />
      <UiQuantity
        v-if="find === 'safety-factor'"
        label="Least depth"
        dimension="length"
        optional
        hint="Bishop and Spencer pass over shallower circles. The bounds do not."
        :schema="FIELDS.minDepth"
        v-bind="field(({ slices }) => slices?.minDepth, 'None')"
        @update:model-value="setDepth"
        @clear="setDepth()"
      />
    </div>
  </UiGroup>
  <UiGroup title="Mesh" note="Adapts by itself">
    <div class="form">
      <UiQuantity
        label="Element limit"
        optional
        :schema="FIELDS.maxElements"
        v-bind="field(({ mesh }) => mesh?.maxElements, String(DEFAULT_MAX_ELEMENTS))"
        @update:model-value="setLimit"
        @clear="setLimit()"
      />
      <PreviewMeshButton v-if="objects.length === 1" />
    </div>
  </UiGroup>
</template>
