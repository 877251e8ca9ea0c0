<script setup lang="ts">
import { produce } from 'immer';
import { ref, watch } from 'vue';
import { refusalOf } from '../../model/edits/geometry-text';
import { setOptional } from '../../model/edits/names';
import { FIELDS } from '../../model/field-schemas';
import { projectSchema, type Units } from '../../model/project';
import { dateText, instantOf } from '../../model/table/dates';
import { convertUnits } from '../../model/unit-conversion';
import { waterUnitWeight } from '../../model/units';
import { refusal } from '../controls/refusal';
import UiChoice from '../controls/UiChoice.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import UiText from '../controls/UiText.vue';
import BackgroundPanel from '../editor/BackgroundPanel.vue';
import { useMessagesStore } from '../files/messages';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import ReferencesGroup from './ReferencesGroup.vue';

const SYSTEMS: { value: Units['system']; label: string }[] = [
  { value: 'si', label: 'SI: m, kN, kPa' },
  { value: 'us', label: 'US: ft, lbf, psf' },
];
const TIMES: { value: Units['time']; label: string }[] = [
  { value: 's', label: 'Seconds' },
  { value: 'min', label: 'Minutes' },
  { value: 'h', label: 'Hours' },
  { value: 'd', label: 'Days' },
  { value: 'yr', label: 'Years' },
];

const model = useProjectStore();
const unitsError = ref('');
watch(
  () => model.committed,
  () => (unitsError.value = ''),
);

function changeUnits(to: Partial<Units>): void {
  let unconverted: string[] = [];
  const converted = produce(
    model.committed,
    (draft) => void (unconverted = convertUnits(draft, to, useRunsStore().resultFor)),
  );
  const issue = projectSchema.safeParse(converted).error?.issues[0];
  if (issue)
    return void (unitsError.value = `Not changed: ${issue.path.join('.')} would pass its limit in those units.`);
  model.edit('change units', (draft) => Object.assign(draft, converted));
  useMessagesStore().notify('Some figures need checking', unconverted);
}

const setWater = (value?: number): void =>
  model.edit('change unit weight of water', (draft) => setOptional(draft.units, 'waterUnitWeight', value));

const startDateOf = (text: string): string | undefined => (text.trim() ? dateText(instantOf(text)) : undefined);
const setStartDate = (text: string): void =>
  model.edit('change start date', (draft) => setOptional(draft, 'startDate', startDateOf(text)));
</script>

<template>
  <div class="form lead">
    <UiText
      label="Title"
      stacked
      placeholder="Untitled"
      :model-value="model.project.title"
      :check="(text) => refusal(FIELDS.project.title, text)"
      @update:model-value="(text) => model.edit('change title', (draft) => (draft.title = text.trim()))"
    />
    <UiText
      label="Description"
      multiline
      :model-value="model.project.description ?? ''"
      :check="(text) => refusal(FIELDS.project.description, text)"
      @update:model-value="
        (text) => model.edit('change description', (draft) => setOptional(draft, 'description', text || undefined))
      "
    />
  </div>
  <UiGroup title="Units">
    <div class="form">
      <UiChoice
        label="System"
        :options="SYSTEMS"
        :model-value="model.project.units.system"
        @update:model-value="changeUnits({ system: $event })"
      />
      <UiChoice
        label="Time"
        :options="TIMES"
        :model-value="model.project.units.time"
        :hint="`Changing either converts the whole model.${model.flow ? ' Flow is always timed in seconds.' : ''}${model.deformation ? ' Dynamic stages are always timed in seconds.' : ''}`"
        :error="unitsError"
        @update:model-value="changeUnits({ time: $event })"
      />
      <UiText
        label="Start date"
        placeholder="yyyy-mm-dd"
        hint="Time 0, for dates that are pasted or imported. Changing it moves no time that is already in the model."
        :model-value="model.project.startDate ?? ''"
        :check="(text) => refusalOf(() => void startDateOf(text)) ?? ''"
        @update:model-value="setStartDate"
      />
      <UiQuantity
        label="Unit weight of water"
        dimension="unitWeight"
        optional
        :schema="FIELDS.units.waterUnitWeight"
        :model-value="model.project.units.waterUnitWeight"
        :placeholder="String(waterUnitWeight({ ...model.project.units, waterUnitWeight: undefined }))"
        @update:model-value="setWater"
        @clear="setWater()"
      />
    </div>
  </UiGroup>
  <ReferencesGroup />
  <BackgroundPanel />
</template>
