<script setup lang="ts">
import { Minus, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import { z } from 'zod';
import { addScreen, MOST_SCREENS, removeScreen, setControl } from '../../../model/edits/wells';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { pumpingDimension } from '../../../model/quantity';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { useEditingOf } from '../editing';
import NumberField from '../NumberField.vue';
import VaryingField from './VaryingField.vue';
import { optionsOf } from './words';

const CONTROLS = { level: { label: 'Set level' }, rate: { label: 'Set rate' } };
const ENDS = ['From', 'To'];
const RATES = z.number();

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const of = useEditingOf(
  'boundary',
  () => objects,
  (boundary) => (boundary.type === 'well' ? boundary : undefined),
);
const geometry = computed(() => model.seepage?.geometry ?? 'plane');
const control = computed(() => of.shared(({ rate }) => (rate === undefined ? 'level' : 'rate')));
const screens = computed(() => (of.items.value.length === 1 ? (of.items.value[0].screens ?? []) : undefined));
const hasStorage = computed(() =>
  of.items.value.some((well) => well.radius !== undefined || well.pipeRadius !== undefined),
);

const setEnd = (row: number, end: number, level: number): void =>
  of.change('change screen', (well) => (well.screens![row][end] = level));
</script>

<template>
  <UiChoice
    label="Control"
    :options="optionsOf(CONTROLS)"
    :model-value="control"
    @update:model-value="(to) => of.change('change well control', (well) => setControl(well, to))"
  />
  <VaryingField v-if="control === 'level'" :of name="value" label="Level" dimension="length" :schema="FIELDS.level" />
  <VaryingField
    v-else-if="control"
    :of
    name="rate"
    label="Rate"
    :dimension="pumpingDimension(geometry)"
    :schema="RATES"
    hint="Pumped out. Injection is negative."
  />
  <template v-if="model.seepage?.time || hasStorage">
    <NumberField
      :of
      name="radius"
      label="Bore radius"
      dimension="length"
      :fallback="geometry === 'axisymmetric' ? 'As drawn' : '0'"
      :schemas="FIELDS.well"
    />
    <NumberField
      :of
      name="pipeRadius"
      label="Pipe radius"
      dimension="length"
      fallback="0"
      hint="The bore stores water around its pipe."
      :schemas="FIELDS.well"
    />
  </template>
  <template v-if="screens">
    <table v-if="screens.length > 0" class="entry-table" aria-label="Screens">
      <thead class="muted small">
        <tr>
          <th scope="col">Screen from level</th>
          <th scope="col">To level</th>
          <th scope="col" class="actions"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(screen, row) in screens" :key="row">
          <td v-for="(name, end) in ENDS" :key="name">
            <UiQuantity
              :label="`${name} level of screen ${row + 1}`"
              hide-label
              dimension="length"
              :schema="FIELDS.level"
              :model-value="screen[end]"
              @update:model-value="setEnd(row, end, $event)"
            />
          </td>
          <td class="actions">
            <UiButton
              :label="`Remove screen ${row + 1}`"
              :icon="Minus"
              icon-only
              @click="of.change('remove screen', (well) => removeScreen(well, row))"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <div class="buttons">
      <UiButton
        label="Add a screen"
        :icon="Plus"
        variant="outline"
        :disabled="screens.length >= MOST_SCREENS"
        @click="of.change('add screen', addScreen)"
      />
    </div>
    <p class="muted small">
      {{ screens.length > 0 ? 'The rest of the wall is sealed.' : 'With none, the whole wall is open.' }}
    </p>
  </template>
</template>
