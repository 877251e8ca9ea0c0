<script setup lang="ts">
import { House } from 'lucide-vue-next';
import { TabsList, TabsTrigger } from 'reka-ui';
import { computed } from 'vue';
import MenuBar from '../commands/MenuBar.vue';
import ThemeButton from '../controls/ThemeButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useFilesStore } from '../files/store';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import StudyButton from '../studies/StudyButton.vue';
import { capitalised } from './kinds';
import { STAGES } from './stages';

const app = useAppStore();
const model = useProjectStore();
const runs = useRunsStore();
const files = useFilesStore();
const analyses = computed(() => model.project.analyses.map(({ id }) => ({ value: id, label: id })));

/** A disabled Run says why. */
const obstacle = computed(() => {
  if (runs.busy || (model.analysis && !model.hasErrors)) return {};
  return { title: model.analysis ? 'Put right the errors under Problems first' : 'Add an analysis first' };
});

function choose(id: string): void {
  model.selectAll([]);
  model.analysisId = id;
}
</script>

<template>
  <header class="bar">
    <div class="side">
      <UiCommandButton id="file.close" label="Start page" :icon="House" icon-only />
      <MenuBar />
      <UiCommandButton id="edit.undo" icon-only />
      <UiCommandButton id="edit.redo" icon-only />
    </div>
    <TabsList class="stages" aria-label="Stage">
      <TabsTrigger
        v-for="(stage, i) in STAGES"
        :key="stage"
        :value="stage"
        class="stage"
        :title="`${capitalised(stage)} (${i + 1})`"
      >
        {{ capitalised(stage) }}
      </TabsTrigger>
    </TabsList>
    <div class="side end">
      <h1 class="truncate" :title="model.path ?? 'Not saved yet'">{{ model.title }}</h1>
      <span v-if="files.dirty" class="unsaved" role="img" aria-label="Unsaved changes" title="Unsaved changes" />
      <UiChoice
        v-if="analyses.length > 1 && app.stage !== 'studies'"
        class="analysis"
        label="Analysis"
        hide-label
        :options="analyses"
        :model-value="model.analysisId"
        @update:model-value="choose"
      />
      <StudyButton v-if="app.stage === 'studies'" class="run" />
      <UiCommandButton
        v-else
        :id="runs.busy ? 'analysis.cancel' : 'analysis.run'"
        class="run"
        v-bind="obstacle"
        :label="runs.busy ? 'Cancel' : 'Run'"
        :variant="runs.busy ? 'outline' : 'primary'"
      />
      <ThemeButton />
    </div>
  </header>
</template>

<style scoped>
header {
  display: grid;
  grid-template-columns: minmax(max-content, 1fr) auto minmax(0, 1fr);
  gap: var(--space-4);
  padding: 0 var(--space-2);
}
@media (max-width: 1240px) {
  header {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
    padding-block: var(--space-1);
  }
  .end {
    flex: 1 1 320px;
    min-width: 0;
  }
}
.side {
  display: flex;
  align-items: center;
  gap: 2px;
}
.end {
  justify-content: flex-end;
  gap: var(--space-2);
}
h1 {
  margin-right: var(--space-1);
  font-weight: 600;
}
.unsaved {
  flex: none;
  margin: 0 var(--space-1) 0 -6px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--warning);
}
.stages {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--hover);
}
.stage {
  height: var(--control-height);
  padding: 0 var(--space-4);
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
}
.stage:hover {
  color: var(--text);
}
.stage[data-state='active'] {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--accent);
}
.analysis {
  flex: 0 0 150px;
}
.run {
  min-width: 88px;
}
</style>
