<script setup lang="ts">
import { computed } from 'vue';
import type { Stage } from '../../../model/deformation/schema';
import { retypeStage } from '../../../model/edits/deformation-stages';
import { regionsUsing } from '../../../model/edits/materials';
import { PLACEHOLDER } from '../../../model/material-schema';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { stageIndex } from '../../../model/stages';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiNotice from '../../controls/UiNotice.vue';
import { useProjectStore } from '../../stores/project';
import { editDeformation } from '../../workspace/actions';
import { useEditing, useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import { optionsOf } from '../seepage/words';
import StageChanges from './StageChanges.vue';
import WaterField from './WaterField.vue';
import { STAGE_TYPES } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { shared } = useEditing('stage', () => objects);
const work = useEditingOf(
  'stage',
  () => objects,
  (stage) => (stage.type === 'safety' ? undefined : stage),
);
const timed = useEditingOf(
  'stage',
  () => objects,
  (stage) => ('duration' in stage ? stage : undefined),
);
const dynamics = useEditingOf(
  'stage',
  () => objects,
  (stage) => (stage.type === 'dynamic' ? stage : undefined),
);
const consolidation = { of: timed, schemas: FIELDS.consolidation, dimension: 'time' } as const;
const dynamic = { of: dynamics, schemas: FIELDS.dynamic };

const type = computed(() => shared((stage) => stage.type));
const only = computed(() => (objects.length === 1 ? work.items.value[0] : undefined));
const place = computed(() => {
  const { deformation } = model;
  return deformation && objects.length === 1
    ? `${stageIndex(deformation, objects[0].id) + 1} of ${deformation.stages.length}`
    : '';
});

const guessed = computed(() =>
  model.committed.materials
    .filter(
      ({ id, source, freeDraining }) =>
        source === PLACEHOLDER && !freeDraining && regionsUsing(model.committed, [id]).length > 0,
    )
    .map(({ id }) => id),
);

const setType = (to: Stage['type']): void =>
  editDeformation('change stage type', (analysis) =>
    objects.forEach(({ id }) => retypeStage(analysis, model.committed.units, id, to)),
  );
</script>

<template>
  <UiGroup title="Calculation" :note="place">
    <div class="form">
      <UiChoice
        label="Type"
        :options="optionsOf(STAGE_TYPES)"
        :model-value="type"
        :hint="type && STAGE_TYPES[type].hint"
        @update:model-value="setType"
      />
      <template v-if="type === 'consolidation'">
        <UiNotice v-if="guessed.length > 0" severity="warning"
          >The conductivity of {{ guessed.join(', ') }} is still a placeholder, and it sets how fast the soil
          consolidates.</UiNotice
        >
        <NumberField
          v-bind="consolidation"
          name="duration"
          label="Duration"
          hint="Any unit may be typed, as in 90 d."
        />
        <NumberField
          v-bind="consolidation"
          name="ramp"
          label="Ramp"
          fallback="At once"
          hint="The time over which its changes come on. At once is undrained."
        />
      </template>
      <template v-else-if="type === 'dynamic'">
        <NumberField v-bind="dynamic" name="duration" label="Duration" dimension="seconds" />
        <NumberField
          v-bind="dynamic"
          name="ramp"
          label="Ramp"
          dimension="seconds"
          fallback="At once"
          hint="The time over which its loads and weights change."
        />
        <NumberField
          v-bind="dynamic"
          name="damping"
          label="Damping"
          dimension="perSecond"
          hint="Drag on all motion. It shortens a run-out."
        />
        <NumberField
          v-bind="dynamic"
          name="strengthReduction"
          label="Strength reduction"
          hint="Divides peak strengths, to start a slide."
        />
      </template>
      <template v-if="work.items.value.length > 0">
        <NumberField :of="work" :schemas="FIELDS.dynamic" name="frames" label="Frames" />
        <WaterField :of="work" none="As before" />
      </template>
    </div>
  </UiGroup>
  <StageChanges v-if="only && model.deformation" :analysis="model.deformation" :stage="only" />
</template>
