<script setup lang="ts">
import { group } from 'd3-array';
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { removeReferences } from '../../model/edits/reference-values';
import { countText } from '../../model/number-text';
import { seepagesOf } from '../../model/objects';
import { referenceLabel, referenceUnit } from '../../model/reference-report';
import type { Reference } from '../../model/reference-schema';
import { unitLabels } from '../../model/units';
import UiButton from '../controls/UiButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import { useProjectStore } from '../stores/project';
import { shortText } from '../text';

const MOST_LISTED = 200;

const model = useProjectStore();
const sources = computed(() => [...group(model.project.references ?? [], ({ source }) => source)]);

const byAnalysis = (values: Reference[]): Map<string | undefined, Reference[]> =>
  group(values.slice(0, MOST_LISTED), ({ analysis }) => analysis);

function valueOf({ analysis, quantity, value }: Reference): string {
  const owner = seepagesOf(model.project).find(({ id }) => id === (analysis ?? id));
  return `${shortText(value)} ${referenceUnit(quantity, unitLabels(model.project.units, owner?.geometry))}`;
}

const removeSource = (name: string): void =>
  model.edit('remove reference values', (draft) => removeReferences(draft, ({ source }) => source === name));
</script>

<template>
  <UiGroup v-for="[source, values] in sources" :key="source" title="Reference values" :note="source" :open="false">
    <div class="form">
      <div v-for="[id, own] in byAnalysis(values)" :key="id ?? ''">
        <h3 v-if="id" class="truncate small">{{ id }}</h3>
        <p v-for="(each, i) in own" :key="i" class="value small">
          <span>{{ referenceLabel(each, model.units.time) }}</span>
          <span>{{ valueOf(each) }}</span>
        </p>
      </div>
      <p v-if="values.length > MOST_LISTED" class="muted small">
        And {{ countText(values.length - MOST_LISTED) }} more.
      </p>
      <UiButton label="Remove these values" :icon="Trash2" variant="outline" @click="removeSource(source)" />
    </div>
  </UiGroup>
</template>

<style scoped>
h3 {
  font-weight: 600;
}
.value {
  display: flex;
  justify-content: space-between;
  gap: var(--space-2);
  font-variant-numeric: tabular-nums;
}
</style>
