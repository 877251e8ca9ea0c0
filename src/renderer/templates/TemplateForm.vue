<script setup lang="ts">
import { computed, onActivated, reactive, ref, shallowRef, watchEffect } from 'vue';
import type { Project } from '../../model/project';
import { readQuantity, unitOf } from '../../model/quantity';
import { buildTemplate, defaultValues, TEMPLATE_UNITS, type Built, type Faults } from '../../model/templates/build';
import type { Mark, Template, UnitSystem, Values } from '../../model/templates/template';
import { shortText } from '../text';
import ParameterField from './ParameterField.vue';
import TemplatePreview from './TemplatePreview.vue';

/** The fields and the preview of one template in one system of units. It follows each key that is typed. */
const { template, system } = defineProps<{ template: Template; system: UnitSystem }>();
const emit = defineEmits<{ built: [project: Project | null] }>();

const DIMENSIONS = { length: 'length', slope: 'number', conductivity: 'velocity' } as const;
const units = TEMPLATE_UNITS[system];
const parameters = Object.entries(template.parameters).map(([key, parameter]) => ({ key, ...parameter }));
const groups = [
  { name: 'Dimensions', fields: parameters.filter(({ kind }) => kind !== 'conductivity') },
  { name: 'Conductivity', fields: parameters.filter(({ kind }) => kind === 'conductivity') },
];
const texts = reactive(
  Object.fromEntries(Object.entries(defaultValues(template, system)).map(([key, value]) => [key, shortText(value)])),
);
const active = ref('');

const outcome = computed((): Built & { values: Values } => {
  const [values, faults]: [Values, Faults] = [{}, {}];
  for (const { key, kind } of parameters) {
    const typed = kind === 'slope' ? texts[key].replace(/\s*h?\s*:\s*1\s*v?\s*$/i, '') : texts[key];
    const reading = readQuantity(typed, DIMENSIONS[kind], units);
    if ('error' in reading) faults[key] = reading.error;
    else values[key] = reading.value;
  }
  return { values, ...(Object.keys(faults).length > 0 ? { faults } : buildTemplate(template, values, system)) };
});
const faults = computed<Faults>(() => ('faults' in outcome.value ? outcome.value.faults : {}));
/** The last dimensions that were possible. */
const shown = shallowRef<{ values: Values; project: Project; marks: Mark[] }>();

function publish(): void {
  if ('project' in outcome.value) shown.value = outcome.value;
  emit('built', 'project' in outcome.value ? outcome.value.project : null);
}

watchEffect(publish);
onActivated(publish);
</script>

<template>
  <div class="template">
    <div class="fields">
      <fieldset v-for="{ name, fields } in groups" :key="name">
        <legend>{{ name }}</legend>
        <ParameterField
          v-for="{ key, label, kind, zero } in fields"
          :key
          v-model="texts[key]"
          :label
          :unit="kind === 'slope' ? 'H:1V' : unitOf(DIMENSIONS[kind], units)"
          :tip="zero && `0 for ${zero}`"
          :error="faults[key]"
          @focusin="active = key"
          @focusout="active = ''"
        />
      </fieldset>
    </div>
    <TemplatePreview v-if="shown" v-bind="shown" :class="{ stale: 'faults' in outcome }" :template :active />
  </div>
</template>

<style scoped>
.template {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
  gap: var(--space-3);
  height: clamp(260px, 100vh - 230px, 530px);
}
.fields {
  display: grid;
  align-content: start;
  gap: var(--space-3);
  padding-right: var(--space-2);
  overflow-y: auto;
}
fieldset {
  display: grid;
  gap: var(--space-1);
  min-width: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 var(--space-1);
  font-weight: 600;
}
.stale :deep(svg) {
  opacity: 0.35;
}
</style>
