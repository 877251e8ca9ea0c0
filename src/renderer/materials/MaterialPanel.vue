<script setup lang="ts">
import { computed } from 'vue';
import { applyPreset, usersOf } from '../../model/edits/materials';
import { setOptional } from '../../model/edits/names';
import { FIELDS } from '../../model/field-schemas';
import { ALL_PRESETS, presetSource } from '../../model/material-presets';
import { asMechanical, seepagesOf } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import { refusal } from '../controls/refusal';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiText from '../controls/UiText.vue';
import { useEditing } from '../inspector/editing';
import { useProjectStore } from '../stores/project';
import { countedAll } from '../workspace/kinds';
import ColourField from './ColourField.vue';
import ConductivityField from './ConductivityField.vue';
import CurveGroup from './CurveGroup.vue';
import HatchField from './HatchField.vue';
import MechanicalGroups from './MechanicalGroups.vue';
import PresetChoice from './PresetChoice.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { field, change } = useEditing('material', () => objects);
const source = computed(() => field((material) => material.source, 'A test, a report or a reference'));
const users = computed(() =>
  usersOf(
    model.project,
    objects.map(({ id }) => id),
  ),
);
/** The parts of a flow can be selected only while it is the chosen analysis. */
const shown = computed(() => users.value.filter(({ analysis = model.analysisId }) => analysis === model.analysisId));
const isForFlow = computed(() => shown.value.some(({ kind }) => kind !== 'region'));
const mechanicsLead = computed(() => !!asMechanical(model.analysis) || isForFlow.value);
</script>

<template>
  <MechanicalGroups v-if="mechanicsLead" :objects />
  <UiGroup title="Hydraulic" :open="!isForFlow || seepagesOf(model.committed).length > 0">
    <div class="form">
      <PresetChoice
        label="Preset"
        placeholder="Typical values…"
        :chosen="ALL_PRESETS.find((preset) => presetSource(preset) === source.modelValue)"
        @pick="(preset) => change('apply preset', (material, { units }) => applyPreset(material, units, preset))"
      />
      <ConductivityField :objects />
      <ConductivityField :objects part="kyOverKx" />
      <ConductivityField :objects part="angle" hint="k acts at this angle, anticlockwise from x; ky acts across it." />
      <UiText
        label="Source"
        multiline
        :model-value="source.modelValue ?? ''"
        :placeholder="source.placeholder"
        :check="(text) => refusal(FIELDS.material.source, text)"
        @update:model-value="
          (text) => change('change source', (material) => setOptional(material, 'source', text || undefined))
        "
      />
    </div>
  </UiGroup>
  <CurveGroup :objects />
  <MechanicalGroups v-if="!mechanicsLead" :objects />
  <UiGroup title="Appearance">
    <div class="form">
      <ColourField :objects />
      <HatchField :objects />
    </div>
  </UiGroup>
  <div class="form lead">
    <div class="buttons">
      <UiCommandButton id="material.table" label="Table" variant="outline" />
      <UiButton
        v-if="shown.length > 0"
        :label="`Select ${countedAll(shown)}`"
        variant="outline"
        @click="model.selectAll(shown)"
      />
      <span v-else class="muted small">{{
        users.length > 0 ? 'Another analysis uses it.' : 'Nothing uses it yet.'
      }}</span>
    </div>
  </div>
</template>
