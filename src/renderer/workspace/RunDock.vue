<script setup lang="ts">
import { CircleAlert, TriangleAlert } from 'lucide-vue-next';
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, watch } from 'vue';
import { headline } from '../../model/headline';
import { isError, type Problem } from '../../model/problem';
import { dockTab as tab } from '../results/dock';
import PlotsTab from '../results/PlotsTab.vue';
import RefinementTab from '../results/RefinementTab.vue';
import HistoriesTab from '../results/timeline/HistoriesTab.vue';
import TimelineBar from '../results/timeline/TimelineBar.vue';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useViewStore } from '../stores/view';
import { toPixel } from '../../figures/scene/camera';
import { KINDS } from './kinds';

const model = useProjectStore();
const runs = useRunsStore();
const app = useAppStore();
const display = useDisplayStore();
const view = useViewStore();

/** The tabs that need a result on the section. They are taller, and are come back to after another run. */
const CHART_TABS = {
  histories: { label: 'Histories', page: HistoriesTab, isOffered: () => display.showsTimeline },
  plots: { label: 'Plots', page: PlotsTab, isOffered: () => !!display.frame },
  refinement: { label: 'Refinement', page: RefinementTab, isOffered: () => display.hasRefinements },
};
const chartTabs = computed(() => Object.entries(CHART_TABS).filter(([, { isOffered }]) => isOffered()));
const isChartTab = computed(() => tab.value in CHART_TABS);
const showsChart = computed(() => chartTabs.value.some(([name]) => name === tab.value));
const shownTab = computed({
  get: () => (isChartTab.value && !showsChart.value ? restingTab() : tab.value),
  set: (value) => (tab.value = value),
});

function restingTab(): 'problems' | 'progress' {
  const isMending = app.stage !== 'results' || !runs.result;
  return !runs.running && isMending && runs.problems.length > 0 ? 'problems' : 'progress';
}

watch(
  [() => runs.running, () => runs.problems.length > 0, () => app.stage],
  () => {
    if (!isChartTab.value && (runs.running || runs.problems.length > 0 || app.stage === 'results'))
      tab.value = restingTab();
  },
  { immediate: true },
);
watch(
  () => model.opening,
  () => (tab.value = restingTab()),
);

// A result with a timeline opens on its histories.
watch(
  () => display.showsTimeline,
  (shows) => shows && !showsChart.value && (tab.value = 'histories'),
  { immediate: true },
);

// The charts take room from the section. If all of it was in view, it stays so.
watch(isChartTab, () => {
  const { minX, minY, maxX, maxY } = display.scene.box;
  const [low, high] = [toPixel(view.camera, [minX, minY]), toPixel(view.camera, [maxX, maxY])];
  if (low.x >= 0 && high.y >= 0 && high.x <= view.size.width && low.y <= view.size.height) view.fit();
});

/** Goes to the stage where a problem can be mended, and marks its object there. */
function goTo(problem: Problem): void {
  const { object, analysis, at } = problem;
  app.stage = object ? KINDS[object.kind].stage : analysis === undefined ? 'section' : 'analyses';
  if (analysis !== undefined) model.analysisId = analysis;
  model.select(problem);
  if (at) view.reveal([at]);
}

const lastLine = computed(() => {
  const outcome = runs.current?.outcome;
  switch (outcome?.kind) {
    case 'finished':
      return (
        headline(outcome.result.summary, display.solved?.units ?? model.units, runs.current?.analysis) +
        (runs.outOfDate ? '. Out of date' : '')
      );
    case 'cancelled':
      return 'Cancelled.';
    case 'failed':
      return outcome.message;
    case 'invalid':
      return 'The analysis cannot run: see Problems.';
    default:
      return runs.running ? '' : 'Not run yet.';
  }
});
const percent = computed(() => Math.round(100 * (runs.current?.fraction ?? 0)));
</script>

<template>
  <TimelineBar v-if="display.showsTimeline" />
  <TabsRoot v-model="shownTab" :class="['dock', { tall: showsChart, timed: display.showsTimeline }]">
    <div class="head">
      <TabsList class="tabs" aria-label="Messages and plots">
        <TabsTrigger value="progress" class="tab">Progress</TabsTrigger>
        <TabsTrigger value="problems" class="tab">
          Problems <span v-if="runs.problems.length > 0" class="count small">{{ runs.problems.length }}</span>
        </TabsTrigger>
        <TabsTrigger v-for="[value, { label }] in chartTabs" :key="value" :value class="tab">{{ label }}</TabsTrigger>
      </TabsList>
      <div v-if="runs.running" class="meter" role="progressbar" aria-label="Solving" :aria-valuenow="percent">
        <div :style="{ width: `${Math.max(2, percent)}%` }" />
      </div>
    </div>
    <TabsContent value="progress" class="page log">
      <div role="log">
        <ol>
          <li v-for="(line, i) in runs.current?.log" :key="i" class="muted">{{ line }}</li>
          <li v-if="lastLine" :class="{ muted: !runs.current, warning: display.caveat, error: runs.failure }">
            {{ lastLine }}
          </li>
        </ol>
      </div>
    </TabsContent>
    <TabsContent value="problems" class="page">
      <button v-for="(problem, i) in runs.problems" :key="i" type="button" class="list-row" @click="goTo(problem)">
        <component
          :is="isError(problem) ? CircleAlert : TriangleAlert"
          :size="15"
          :class="problem.severity"
          :aria-label="problem.severity"
        />
        {{ problem.message }}
      </button>
      <p v-if="runs.problems.length === 0" class="list-row muted">No problems found.</p>
    </TabsContent>
    <TabsContent v-for="[value, { page }] in chartTabs" :key="value" :value class="charts">
      <component :is="page" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.dock {
  display: flex;
  flex: none;
  flex-direction: column;
  /* The tabs and a whole number of lines. */
  height: 125px;
  border-top: var(--rule);
}
@media (min-height: 900px) {
  .dock {
    height: 165px;
  }
}
.dock.tall {
  height: clamp(210px, 30vh, 340px);
}
.dock.tall.timed {
  height: clamp(196px, 25vh, 300px);
}
.charts {
  flex: 1;
  min-height: 0;
  outline-offset: -2px;
}
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0 var(--space-4);
}
.tabs {
  display: flex;
  gap: var(--space-4);
}
.tab {
  height: 32px;
  border-bottom: 2px solid transparent;
  color: var(--text-muted);
  font-weight: 500;
}
.tab[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}
.count {
  padding: 0 6px;
  border-radius: var(--radius-large);
  background: var(--line);
  color: var(--text);
}
.meter {
  width: 200px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
}
.meter > div {
  height: 100%;
  background: var(--accent);
  transition: width 0.2s;
}
.page {
  min-height: 0;
  margin: 6px 0;
  overflow-y: auto;
  padding: 0 var(--space-2);
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
/* A reversed column stays scrolled to its last line. */
.log:not([hidden]) {
  display: flex;
  flex-direction: column-reverse;
  padding: 0 var(--space-4);
  line-height: 20px;
}
.error {
  color: var(--danger);
}
.warning {
  color: var(--warning);
}
</style>
