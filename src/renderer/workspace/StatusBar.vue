<script setup lang="ts">
import { computed } from 'vue';
import { progressText } from '../../model/studies/text';
import { perform } from '../commands/registry';
import { useAnnotatingStore } from '../report/annotating';
import { usePublishingStore } from '../report/publishing';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import { useStudiesStore } from '../studies/store';
import { resolvedText, shortText } from '../text';

const app = useAppStore();
const model = useProjectStore();
const view = useViewStore();
const display = useDisplayStore();
const tools = useToolStore();
const annotating = useAnnotatingStore();
const studies = useStudiesStore();
const publishing = usePublishingStore();

const hint = computed(() => (app.stage === 'report' ? annotating.hint : app.stage === 'studies' ? '' : tools.hint));
const coordinates = computed(() =>
  (app.stage === 'report'
    ? annotating.cursor?.map(shortText)
    : view.cursor?.map((value) => resolvedText(value, 0.5 / view.camera.scale))
  )?.map((text) => `${text} ${display.units.length}`),
);
const material = computed(() => view.cursor && display.scene.soil.regionAt(view.cursor)?.material);
const reading = computed(() => view.cursor && display.readingAt(view.cursor));
</script>

<template>
  <footer class="small">
    <span class="truncate spacer" data-testid="hint" :title="hint">{{ hint }}</span>
    <strong class="truncate note" aria-live="polite" data-testid="note">{{
      publishing.busy?.text ?? publishing.note
    }}</strong>
    <span v-if="studies.progress && studies.busy && app.stage !== 'studies'" class="muted">
      Study: {{ progressText(studies.progress) }}
    </span>
    <span v-if="material" class="truncate material">{{ material }}</span>
    <strong v-if="reading" data-testid="reading">{{ reading }}</strong>
    <span v-if="reading && display.briefCaveat" class="caveat">{{ display.briefCaveat }}</span>
    <template v-if="coordinates">
      <span class="coordinate" data-testid="cursor-x"><span class="muted">x</span> {{ coordinates[0] }}</span>
      <span class="coordinate" data-testid="cursor-y"><span class="muted">y</span> {{ coordinates[1] }}</span>
    </template>
    <button type="button" class="muted units" title="Change the units" @click="perform('project.settings')">
      {{ model.project.units.system === 'si' ? 'SI' : 'US' }} units: {{ model.units.length }},
      {{ model.units.pressure }}, {{ model.flow ? 's' : model.units.time }}
    </button>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  gap: var(--space-4);
  height: 26px;
  padding: 0 var(--space-4);
  white-space: nowrap;
}
.coordinate {
  min-width: 72px;
  font-variant-numeric: tabular-nums;
}
.material {
  max-width: 200px;
}
.units {
  height: 100%;
  outline-offset: -2px;
}
.units:hover {
  color: var(--text);
}
strong {
  font-weight: 600;
}
.note {
  flex: none;
  max-width: 60%;
  color: var(--accent);
}
.caveat {
  color: var(--warning);
}
</style>
