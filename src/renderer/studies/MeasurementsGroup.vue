<script setup lang="ts">
import { Import } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { setOptional } from '../../model/edits/names';
import { MEASURED, measurementIndex, setMeasurement } from '../../model/edits/study-objects';
import { countText } from '../../model/number-text';
import { seepagesOf } from '../../model/objects';
import { pumpingDimension, unitSize } from '../../model/quantity';
import { DEFAULT_ERRORS } from '../../model/studies/calibration';
import { measurementsOf } from '../../model/studies/watched';
import type { StudyOf } from '../../model/studies/schema';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useImportStore } from '../import/store';
import { useProjectStore } from '../stores/project';
import { editStudy } from './actions';
import { STUDY_FIELDS } from './fields';

const { study } = defineProps<{ study: StudyOf<'calibration'> }>();
const model = useProjectStore();

const edit = editStudy<'calibration'>;
const seepages = computed(() => seepagesOf(model.committed));
const analysis = computed(() => seepages.value.find(({ id }) => id === (study.analysis ?? id)));
const named = (names: string[]): { value: string; label: string }[] => names.map((value) => ({ value, label: value }));
const sources = computed(() => [...new Set(model.committed.references?.map(({ source }) => source))]);
/** That of the values which the fields show. */
const source = computed(() => study.source ?? (sources.value.length === 1 ? sources.value[0] : MEASURED));

/** All that are fitted. The fields cannot show those of other sources, or of times. */
const tally = computed(() => {
  const { length } = measurementsOf(model.committed, study);
  return length === 1 ? '1 measurement is fitted.' : length > 1 ? `${countText(length)} measurements are fitted.` : '';
});

const valueAt = (probe?: string): number | undefined =>
  model.committed.references?.[measurementIndex(model.committed, analysis.value!.id, source.value, probe)]?.value;
const measure = (probe?: string, value?: number): void =>
  model.edit('change measurement', (draft) => setMeasurement(draft, analysis.value!.id, source.value, probe, value));
const choose = (key: 'analysis' | 'source', name: string): void =>
  edit(`change ${key}`, (own) => setOptional(own, key, name || undefined));
const setError = (key: 'headError' | 'dischargeError', value?: number): void =>
  edit('change error of measurements', (own) => setOptional(own, key, value));

const imports = useImportStore();
const isImporting = ref(false);

function importReadings(): void {
  imports.start(null);
  isImporting.value = true;
}

// Whatever is pasted or chosen from here is of this study's analysis, until the dialog closes.
watch([() => imports.file, () => imports.isOpen], ([file, isOpen]) => {
  isImporting.value &&= isOpen;
  if (isImporting.value && file && imports.isTable) imports.change({ analysis: study.analysis });
});
</script>

<template>
  <UiGroup title="Measurements">
    <div class="form">
      <UiChoice
        label="Analysis"
        :options="[{ value: '', label: 'As each names' }, ...named(seepages.map(({ id }) => id))]"
        :model-value="study.analysis ?? ''"
        placeholder="Missing"
        @update:model-value="choose('analysis', $event)"
      />
      <UiChoice
        v-if="sources.length > 1 || study.source"
        label="Source"
        :options="[{ value: '', label: 'All' }, ...named(sources)]"
        :model-value="study.source ?? ''"
        placeholder="Missing"
        @update:model-value="choose('source', $event)"
      />
      <p v-if="analysis?.time" class="muted small">Readings in time come from a table.</p>
      <template v-else-if="analysis">
        <p v-if="model.committed.probes.length === 0" class="muted small">
          Put a probe at each piezometer in the Section stage, or import their places with their heads.
        </p>
        <UiQuantity
          v-for="probe in [...model.committed.probes.map(({ id }) => id), undefined]"
          :key="probe ?? ''"
          :label="probe === undefined ? 'Discharge' : `Head at ${probe}`"
          optional
          placeholder="Not measured"
          :dimension="probe === undefined ? pumpingDimension(analysis.geometry) : 'length'"
          :schema="STUDY_FIELDS.amount"
          :model-value="valueAt(probe)"
          @update:model-value="measure(probe, $event)"
          @clear="measure(probe)"
        />
      </template>
      <p v-if="tally" class="muted small">{{ tally }}</p>
      <div class="buttons">
        <UiButton label="Paste or import readings…" :icon="Import" variant="outline" @click="importReadings" />
      </div>
      <UiQuantity
        label="Head error"
        dimension="length"
        optional
        hint="The standard error of a reading. It sets the intervals of the fitted values."
        :placeholder="(DEFAULT_ERRORS.head / unitSize('length', model.committed.units)).toFixed(2)"
        :schema="STUDY_FIELDS.headError"
        :model-value="study.headError"
        @update:model-value="setError('headError', $event)"
        @clear="setError('headError')"
      />
      <UiQuantity
        v-if="model.committed.references?.some(({ quantity }) => quantity === 'discharge')"
        label="Discharge error"
        dimension="percent"
        optional
        :placeholder="String(100 * DEFAULT_ERRORS.discharge)"
        :schema="STUDY_FIELDS.dischargeError"
        :model-value="study.dischargeError"
        @update:model-value="setError('dischargeError', $event)"
        @clear="setError('dischargeError')"
      />
    </div>
  </UiGroup>
</template>
