<script setup lang="ts">
import { group } from 'd3-array';
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { removeReferences } from '../../model/edits/reference-values';
import { countText } from '../../model/number-text';
import { referenceLabel } from '../../model/reference-report';
import UiButton from '../controls/UiButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import { useProjectStore } from '../stores/project';
import { shortText } from '../text';

const MOST_LISTED = 200;

const model = useProjectStore();
const sources = computed(() => [...group(model.project.references ?? [], ({ source }) => source)]);

const removeSource = (name: string): void =>
  model.edit('remove reference values', (draft) => removeReferences(draft, ({ source }) => source === name));
</script>

<template>
  <UiGroup v-for="[source, values] in sources" :key="source" title="Reference values" :note="source" :open="false">
    <div class="form">
      <p v-for="(each, i) in values.slice(0, MOST_LISTED)" :key="i" class="value small">
        <span>{{ each.analysis ? `${each.analysis}: ` : '' }}{{ referenceLabel(each, model.units.time) }}</span>
        <span>{{ shortText(each.value) }}</span>
      </p>
      <p v-if="values.length > MOST_LISTED" class="muted small">
        And {{ countText(values.length - MOST_LISTED) }} more.
      </p>
      <UiButton label="Remove these values" :icon="Trash2" variant="outline" @click="removeSource(source)" />
    </div>
  </UiGroup>
</template>

<style scoped>
.value {
  display: flex;
  justify-content: space-between;
  gap: var(--space-2);
  font-variant-numeric: tabular-nums;
}
</style>
