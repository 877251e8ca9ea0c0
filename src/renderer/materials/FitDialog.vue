<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import { computed, reactive, ref, useId } from 'vue';
import { refusalOf } from '../../model/edits/geometry-text';
import { CURVE_NAMES, type Hydraulic, type Unsaturated } from '../../model/material-schema';
import type { Point } from '../../model/project';
import { fitCurve, FITTED_MODELS, type Contents, type Fit } from '../../model/retention/fit';
import { MOST_POINTS, readLaboratoryPoints, SUCTION_UNITS, type Columns } from '../../model/retention/laboratory';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiDialog from '../controls/UiDialog.vue';
import UiField from '../controls/UiField.vue';
import UiNotice from '../controls/UiNotice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import CurvePlots from './CurvePlots.vue';
import FitResult from './FitResult.vue';
import { SOIL_PARTS } from './soil-parts';

const MODELS = FITTED_MODELS.map((value) => ({ value, label: CURVE_NAMES[value] }));
const SUCTIONS = (Object.keys(SUCTION_UNITS) as Columns['suction'][]).map((value) => ({
  value,
  label: `${SUCTION_UNITS[value] === 'length' ? 'Head' : 'Pressure'} in ${value}`,
}));
const CONTENTS: { value: Columns['content']; label: string }[] = [
  { value: 'fraction', label: 'Fraction by volume' },
  { value: 'percent', label: '% by volume' },
];
const HELD = { thetaS: 'Hold θs at', thetaR: 'Hold θr at' };

const { hydraulic } = defineProps<{ name: string; hydraulic: Hydraulic }>();
defineEmits<{ accept: [curve: Unsaturated]; close: [] }>();
const { units } = useProjectStore().committed;
const id = useId();

const typed = ref('');
const text = refDebounced(typed, 200);
const model = ref(FITTED_MODELS.find((name) => name === hydraulic.unsaturated?.model) ?? FITTED_MODELS[0]);
const columns = reactive<Columns>({ suction: units.system === 'si' ? 'kPa' : 'psf', content: 'fraction' });
const held = reactive<Partial<Contents>>({});

const outcome = computed(() => {
  const found: { points?: Point[]; fit?: Fit } = {};
  const fault = refusalOf(() => {
    if (text.value.trim() === '') return;
    found.points = readLaboratoryPoints(text.value, columns, units);
    found.fit = fitCurve(model.value, found.points, held);
  });
  return { ...found, fault };
});
</script>

<template>
  <UiDialog :title="`Fit a soil curve for “${name}”`" :width="1040" @close="$emit('close')">
    <div class="columns">
      <div class="form">
        <UiField
          :id
          label="Laboratory points"
          stacked
          :hint="`Type or paste two columns: suction, then water content. Up to ${MOST_POINTS} points.`"
        >
          <textarea :id v-model="typed" rows="11" spellcheck="false" :aria-describedby="`${id}-note`" />
        </UiField>
        <UiChoice v-model="columns.suction" label="Suction" :options="SUCTIONS" />
        <UiChoice v-model="columns.content" label="Water content" :options="CONTENTS" />
        <UiChoice v-model="model" label="Model to fit" :options="MODELS" />
        <UiQuantity
          v-for="(label, key) in HELD"
          :key
          v-model="held[key]"
          :label
          optional
          :schema="SOIL_PARTS[key].schema"
          :placeholder="key === 'thetaR' && model === 'fredlund-xing' ? '0' : 'Fitted'"
          @clear="delete held[key]"
        />
      </div>
      <template v-if="outcome.fit">
        <CurvePlots
          :curve="outcome.fit.curve"
          :k="hydraulic.k"
          :points="outcome.points"
          :is-pressure="SUCTION_UNITS[columns.suction] === 'pressure'"
        />
        <div class="form">
          <FitResult :fit="outcome.fit" />
          <p class="muted small">
            The conductivity is predicted from this curve and the material’s k. It is not fitted.
          </p>
        </div>
      </template>
      <UiNotice v-else-if="outcome.fault" class="instead" severity="error">{{ outcome.fault }}</UiNotice>
      <p v-else class="instead muted">The fitted curve will show here, with the points over it.</p>
    </div>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton
        label="Use this curve"
        variant="primary"
        :disabled="!outcome.fit || typed !== text"
        @click="outcome.fit && $emit('accept', outcome.fit.curve)"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 6fr) minmax(0, 8fr) minmax(0, 5.5fr);
  align-items: start;
  gap: var(--space-5);
  min-height: 480px;
  --plot-height: 200px;
}
.form {
  padding: 0;
}
.instead {
  grid-column: span 2;
  place-self: center;
}
textarea {
  padding: 3px var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  outline-offset: -1px;
  background: var(--raised);
  color: inherit;
  font: inherit;
  resize: none;
  tab-size: 20;
}
</style>
