<script setup lang="ts">
import { computed } from 'vue';
import { firstRoughness } from '../../../model/edits/flow-objects';
import { hasSettings, particleRange, suitedSettings } from '../../../model/edits/flow-settings';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import { REGULARISATION } from '../../../model/flow/materials';
import { toDigits } from '../../../model/numbers';
import { analysisOf, asFlow } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import { dynamics } from '../../../model/units';
import UiButton from '../../controls/UiButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { countText, shortText } from '../../text';
import { useEditing } from '../editing';
import PreviewMeshButton from '../PreviewMeshButton.vue';
import NumberField from '../NumberField.vue';
import SurfaceField from './SurfaceField.vue';
import { ROUGHNESS_HINT, type Surface } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('flow', () => objects);
const fields = { of: editing, schemas: FIELDS.flow };

// As committed, so that a drag does not lay out the water again at every move.
const only = computed(() => (objects.length === 1 ? asFlow(analysisOf(model.committed, objects[0].id)) : undefined));
const count = computed(() => {
  const range = only.value && !model.hasErrors ? particleRange(model.committed, only.value) : [];
  return range.length > 0 ? `About ${[...new Set(range)].map(countText).join(' to ')}` : '';
});
const interval = computed(() => editing.shared(({ duration, frames }) => toDigits(duration / frames, 3)));
const suited = computed(() => only.value && suitedSettings(model.committed, only.value));

const hasSoil = computed(() => model.committed.regions.some(({ material }) => material !== null));
const ground = computed(() =>
  editing.shared((each) => (each.groundRoughness === undefined ? 'frictionless' : 'rough')),
);

const hasYieldingGround = computed(() =>
  editing.items.value.some(({ masses = [], porous = [] }) =>
    [...masses, ...porous].some(({ material }) => material !== undefined),
  ),
);

function setGround(to?: Surface): void {
  editing.change('change ground', (analysis, draft) =>
    setOptional(
      analysis,
      'groundRoughness',
      to === 'rough' ? (analysis.groundRoughness ?? firstRoughness(draft)) : undefined,
    ),
  );
}

function suit(): void {
  editing.change('suit the drawing', (analysis) => {
    Object.assign(analysis, suited.value);
    if ((analysis.maxSpacing ?? Infinity) < analysis.spacing) delete analysis.maxSpacing;
  });
}
</script>

<template>
  <UiGroup title="Free-surface flow">
    <div class="form">
      <NumberField v-bind="fields" name="duration" label="Duration" dimension="seconds" />
      <NumberField
        v-bind="fields"
        name="frames"
        label="Frames"
        :hint="interval && `One is kept every ${shortText(interval)} s.`"
      />
      <NumberField
        v-bind="fields"
        name="viscosity"
        label="Viscosity"
        dimension="viscosity"
        :fallback="shortText(dynamics(model.committed.units).waterViscosity)"
      />
      <NumberField v-bind="fields" name="maxStep" label="Longest step" dimension="seconds" fallback="Automatic" />
      <NumberField
        v-if="hasYieldingGround"
        v-bind="fields"
        name="regularisation"
        label="Regularisation"
        dimension="seconds"
        :fallback="shortText(REGULARISATION)"
        hint="Ground below its yield stress creeps by about one strain in this time. Keep it far above the duration."
      />
      <template v-if="hasSoil">
        <SurfaceField
          label="Ground"
          :offered="['frictionless', 'rough']"
          :model-value="ground"
          @update:model-value="setGround"
        />
        <NumberField
          v-if="ground === 'rough'"
          v-bind="fields"
          name="groundRoughness"
          label="Roughness"
          dimension="length"
          :hint="ROUGHNESS_HINT"
          required
        />
      </template>
    </div>
  </UiGroup>
  <UiGroup title="Particles" :note="count">
    <div class="form">
      <NumberField
        v-bind="fields"
        name="spacing"
        label="Spacing"
        dimension="length"
        hint="At the surface, on bodies and on rough walls. Half of it takes about eight times as long."
      />
      <NumberField
        v-bind="fields"
        name="maxSpacing"
        label="Largest spacing"
        dimension="length"
        fallback="The same"
        hint="Far from those."
      />
      <template v-if="only && suited">
        <PreviewMeshButton noun="particles" />
        <div v-if="!hasSettings(only, suited)" class="buttons">
          <UiButton label="Suit the drawing" variant="outline" @click="suit" />
          <span class="muted small"
            >{{ shortText(suited.spacing) }} {{ model.units.length }}, {{ shortText(suited.duration) }} s</span
          >
        </div>
      </template>
    </div>
  </UiGroup>
</template>
