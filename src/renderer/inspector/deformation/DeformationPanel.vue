<script setup lang="ts">
import { computed } from 'vue';
import { suitedSpacing } from '../../../model/edits/deformation-settings';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import UiButton from '../../controls/UiButton.vue';
import UiCheck from '../../controls/UiCheck.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import ChoiceField from '../ChoiceField.vue';
import { useEditing } from '../editing';
import NumberField from '../NumberField.vue';
import PreviewMeshButton from '../PreviewMeshButton.vue';
import WaterField from './WaterField.vue';
import { ELEMENTS, GEOMETRIES, INITIAL_STRESSES, KINEMATICS } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('deformation', () => objects);
const { shared, change } = editing;
const fields = { of: editing, schemas: FIELDS.deformation };
const suited = computed(() => suitedSpacing(model.committed));

function suit(): void {
  change('suit the section', (analysis) => {
    analysis.spacing = suited.value;
    if ((analysis.maxSpacing ?? Infinity) < analysis.spacing) delete analysis.maxSpacing;
  });
}
</script>

<template>
  <UiGroup title="Deformation">
    <div class="form">
      <ChoiceField :of="editing" name="geometry" label="Geometry" :words="GEOMETRIES" />
      <ChoiceField :of="editing" name="kinematics" label="Movement" :words="KINEMATICS" />
      <ChoiceField :of="editing" name="initialStress" label="Initial stress" :words="INITIAL_STRESSES" />
      <WaterField :of="editing" none="Dry" />
      <UiCheck
        label="Standard supports"
        hint="Fixes the base, and puts the outermost sides on rollers."
        :model-value="shared((analysis) => analysis.standardSupports)"
        @update:model-value="(on) => change('change supports', (analysis) => (analysis.standardSupports = on))"
      />
    </div>
  </UiGroup>
  <UiGroup title="Nodes">
    <div class="form">
      <NumberField
        v-bind="fields"
        name="spacing"
        label="Spacing"
        dimension="length"
        hint="At bodies, loads and motions, or else at the ground surface."
      />
      <NumberField
        v-bind="fields"
        name="maxSpacing"
        label="Largest spacing"
        dimension="length"
        fallback="The same"
        hint="Far from those."
      />
      <PreviewMeshButton v-if="objects.length === 1" noun="nodes" />
      <div v-if="shared(({ spacing }) => spacing) !== suited" class="buttons">
        <UiButton label="Suit the section" variant="outline" @click="suit" />
        <span class="muted small">{{ shortText(suited) }} {{ model.units.length }}</span>
      </div>
      <ChoiceField :of="editing" name="element" label="Element" :words="ELEMENTS" />
      <UiCheck
        label="Estimate the error"
        hint="Runs again at twice the spacing, and compares."
        :model-value="shared((analysis) => analysis.estimateError)"
        @update:model-value="(on) => change('change error estimate', (analysis) => (analysis.estimateError = on))"
      />
    </div>
  </UiGroup>
</template>
