<script setup lang="ts">
import { Minus, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import type { DeformationAnalysis, Drive, RigidBody } from '../../../model/deformation/schema';
import { nextDrive } from '../../../model/edits/deformation-objects';
import { FIELDS } from '../../../model/field-schemas';
import { driveDimension } from '../../../model/quantity';
import { stageIndex } from '../../../model/stages';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { editDeformation } from '../../workspace/actions';
import StageChoice from './StageChoice.vue';

const FORMS: (Pick<Drive, 'axis' | 'control'> & { label: string })[] = [
  { label: 'Move x', axis: 'x', control: 'displacement' },
  { label: 'Move y', axis: 'y', control: 'displacement' },
  { label: 'Turn', axis: 'rotation', control: 'displacement' },
  { label: 'Force x', axis: 'x', control: 'force' },
  { label: 'Force y', axis: 'y', control: 'force' },
  { label: 'Moment', axis: 'rotation', control: 'force' },
];
const OPTIONS = FORMS.map(({ label }) => ({ value: label, label }));

/** The drives of a body: all of them, or those of one stage. */
const {
  analysis,
  body,
  stage = undefined,
} = defineProps<{ analysis: DeformationAnalysis; body: RigidBody; stage?: string }>();

const rows = computed(() =>
  body.drives
    .map((drive, index) => ({
      drive,
      index,
      name: `drive ${index + 1} of ${body.id}`,
      form: FORMS.find(({ axis, control }) => axis === drive.axis && control === drive.control)?.label,
    }))
    .filter(({ drive }) => stage === undefined || stageIndex(analysis, drive.stage) === stageIndex(analysis, stage)),
);
const next = computed(() => nextDrive(analysis, body, stage));

const change = (label: string, recipe: (drives: Drive[]) => unknown): void =>
  editDeformation(label, ({ bodies }) => recipe(bodies[analysis.bodies.indexOf(body)].drives));
const set = (index: number, parts: Partial<Drive>): void =>
  change('change drive', (drives) => Object.assign(drives[index], parts));

/** A value is kept only while its unit is. */
function setForm(index: number, to: string): void {
  const { axis, control } = FORMS.find(({ label }) => label === to) ?? FORMS[0];
  const [was, now] = [body.drives[index], { axis, control }].map((drive) => driveDimension(drive, analysis.geometry));
  set(index, { axis, control, ...(was !== now && { value: 0 }) });
}
</script>

<template>
  <p v-if="stage !== undefined && rows.length > 0" class="muted truncate">{{ body.id }}</p>
  <div v-for="{ drive, index, name, form } in rows" :key="index" class="drive">
    <StageChoice
      v-if="stage === undefined"
      class="stage"
      prefix="In "
      :label="`Stage of ${name}`"
      hide-label
      :model-value="drive.stage ?? ''"
      @update:model-value="set(index, { stage: $event })"
    />
    <UiChoice
      class="first"
      :label="`Kind of ${name}`"
      hide-label
      :options="OPTIONS"
      :model-value="form"
      @update:model-value="setForm(index, $event)"
    />
    <UiQuantity
      :label="`Value of ${name}`"
      hide-label
      :dimension="driveDimension(drive, analysis.geometry)"
      :schema="FIELDS.amount"
      :model-value="drive.value"
      @update:model-value="set(index, { value: $event })"
    />
    <UiButton
      :label="`Remove ${name}`"
      :icon="Minus"
      icon-only
      @click="change('remove drive', (drives) => drives.splice(index, 1))"
    />
  </div>
  <div class="buttons">
    <UiButton
      :label="stage === undefined ? 'Add a drive' : `Drive ${body.id}`"
      :icon="Plus"
      variant="outline"
      :disabled="!next"
      @click="change('add drive', (drives) => next && drives.push(next))"
    />
  </div>
</template>

<style scoped>
.drive {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 7fr) auto;
  gap: var(--space-1);
  padding-left: var(--space-2);
  border-left: 2px solid var(--line);
}
.stage {
  grid-column: 1 / 3;
}
.first {
  grid-column: 1;
  align-self: start;
}
</style>
