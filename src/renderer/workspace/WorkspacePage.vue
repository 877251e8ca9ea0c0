<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui';
import { computed, watch } from 'vue';
import DrawToolbar from '../editor/DrawToolbar.vue';
import InspectorPanel from '../inspector/InspectorPanel.vue';
import DeleteMaterialDialog from '../materials/DeleteMaterialDialog.vue';
import MaterialTable from '../materials/MaterialTable.vue';
import FigurePreview from '../report/FigurePreview.vue';
import PngDialog from '../report/PngDialog.vue';
import { usePublishingStore } from '../report/publishing';
import ReportToolbar from '../report/ReportToolbar.vue';
import ResultLegend from '../results/ResultLegend.vue';
import ResultNotices from '../results/ResultNotices.vue';
import ResultsToolbar from '../results/ResultsToolbar.vue';
import SummaryPanel from '../results/SummaryPanel.vue';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import StudyView from '../studies/StudyView.vue';
import SectionView from '../view/SectionView.vue';
import ViewControls from '../view/ViewControls.vue';
import DeleteSourceDialog from './DeleteSourceDialog.vue';
import EmptySection from './EmptySection.vue';
import ModelTree from './ModelTree.vue';
import RunDock from './RunDock.vue';
import { followWork } from './stages';
import StatusBar from './StatusBar.vue';
import { useWorkspaceStore } from './store';
import TitleBar from './TitleBar.vue';

const app = useAppStore();
const model = useProjectStore();
const runs = useRunsStore();
const display = useDisplayStore();
const tools = useToolStore();
const view = useViewStore();
const workspace = useWorkspaceStore();
const publishing = usePublishingStore();
const isCovered = computed(() => app.stage === 'report' || app.stage === 'studies');
const isBlank = computed(() => {
  const { regions, walls, background } = model.project;
  return app.stage === 'section' && regions.length + walls.length === 0 && !background && !model.flow && !tools.active;
});

followWork();
// In other units, the section is no longer where the camera looks.
watch(
  () => model.committed.units.system,
  () => view.fit(),
);
</script>

<template>
  <TabsRoot v-model="app.stage" class="workspace">
    <TitleBar class="top" />
    <!-- The stages share one panel, so that the section is not rebuilt between them. -->
    <TabsContent :value="app.stage" class="stage" :tabindex="undefined">
      <ModelTree />
      <main>
        <ResultsToolbar v-if="app.stage === 'results'" />
        <ReportToolbar v-else-if="app.stage === 'report'" />
        <DrawToolbar v-else-if="app.stage !== 'studies'" />
        <div class="sheet">
          <SectionView :class="{ covered: isCovered }" />
          <ResultNotices />
          <EmptySection v-if="isBlank" />
          <FigurePreview v-if="app.stage === 'report'" />
          <StudyView v-else-if="app.stage === 'studies'" />
          <ViewControls v-else class="view-controls" />
        </div>
        <ResultLegend v-if="display.frame" />
        <RunDock
          v-if="!isCovered || runs.busy || (app.stage === 'report' && (runs.failure || runs.problems.length > 0))"
        />
      </main>
      <SummaryPanel v-if="app.stage === 'results'" />
      <InspectorPanel v-else />
    </TabsContent>
    <StatusBar class="bottom" />
    <MaterialTable v-if="workspace.showsMaterials" />
    <PngDialog v-if="publishing.sizing" :figure="publishing.sizing" />
    <DeleteMaterialDialog
      v-if="workspace.deleting.length > 0"
      :ids="workspace.deleting"
      @close="workspace.deleting = []"
    />
    <DeleteSourceDialog
      v-if="workspace.deletingSources.length > 0"
      :ids="workspace.deletingSources"
      @close="workspace.deletingSources = []"
    />
  </TabsRoot>
</template>

<style scoped>
.workspace {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
}
.stage {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(190px, 17vw, 280px) minmax(0, 1fr) clamp(290px, 23vw, 370px);
}
.top {
  border-bottom: var(--rule);
}
.bottom {
  border-top: var(--rule);
}
main {
  display: flex;
  flex-direction: column;
  border-inline: var(--rule);
}
.sheet {
  position: relative;
  display: grid;
  flex: 1;
  min-height: 0;
}
.covered {
  visibility: hidden;
}
.view-controls {
  position: absolute;
  right: var(--space-2);
  bottom: 30px; /* Clear of the ruler. */
  padding: 2px;
  border: var(--rule);
  border-radius: 8px;
  background: var(--panel);
}
</style>
