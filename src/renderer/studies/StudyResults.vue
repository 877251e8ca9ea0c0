<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import type { StudyChart } from '../../figures/study/chart';
import { countText } from '../../model/number-text';
import type { Sketch } from '../../model/studies/sketches';
import { runTable, studyTables } from '../../model/studies/text';
import type { StudyResult, StudyRun } from '../../model/studies/result';
import UiChoice from '../controls/UiChoice.vue';
import ExportMenu from '../report/ExportMenu.vue';
import { useStudiesStore } from './store';
import StudyFigure from './StudyFigure.vue';
import StudySketches from './StudySketches.vue';
import StudyTable from './StudyTable.vue';

const { result, sketches } = defineProps<{ result: StudyResult; caveats: string[]; sketches: Sketch[] }>();

const FILTERS: { value: string; label: string; admits(run: StudyRun): boolean }[] = [
  { value: 'all', label: 'All', admits: () => true },
  { value: 'fails', label: 'Beyond a limit', admits: ({ verdict }) => verdict === 'fails' },
  { value: 'undecided', label: 'Undecided', admits: ({ verdict }) => verdict === 'undecided' },
  { value: 'flawed', label: 'Flawed', admits: ({ status }) => status !== 'converged' },
];

const studies = useStudiesStore();
const wanted = ref('charts');
const wantedRuns = ref('all');

/** Scenarios and sweeps have no table but that of their runs. */
const tables = computed(() => (result.type === 'scenarios' || result.type === 'sweep' ? [] : studyTables(result)));
const tab = computed({
  get() {
    if (wanted.value === 'shapes' && sketches.length === 0) return 'charts';
    return wanted.value === 'tables' && tables.value.length === 0 ? 'runs' : wanted.value;
  },
  set: (value) => (wanted.value = value),
});
const filters = computed(() =>
  FILTERS.flatMap(({ value, label, admits }) => {
    const runs = result.runs.filter(admits);
    return runs.length > 0 ? { value, label: `${label} (${countText(runs.length)})`, runs } : [];
  }),
);
const filter = computed(() => filters.value.find(({ value }) => value === wantedRuns.value) ?? filters.value.at(0));
const runs = computed(() => filter.value?.runs ?? []);
const listed = computed(() => runTable({ ...result, runs: runs.value }));
const flaws = computed(() =>
  runs.value.map(({ status, message = '' }) => (status === 'converged' ? undefined : message)),
);
const optionOf = ({ id, title }: StudyChart): { value: string; label: string } => ({ value: id, label: title });
</script>

<template>
  <TabsRoot v-model="tab" class="results">
    <div class="head">
      <TabsList class="tabs" aria-label="Results of the study">
        <TabsTrigger value="charts" class="tab">Charts</TabsTrigger>
        <TabsTrigger v-if="tables.length > 0" value="tables" class="tab">Tables</TabsTrigger>
        <TabsTrigger value="runs" class="tab">Runs</TabsTrigger>
        <TabsTrigger v-if="sketches.length > 0" value="shapes" class="tab">Shapes</TabsTrigger>
      </TabsList>
      <span class="spacer" />
      <UiChoice
        v-if="tab === 'charts' && studies.charts.length > 1"
        class="chart"
        label="Chart"
        hide-label
        :options="studies.charts.map(optionOf)"
        :model-value="studies.chart?.id"
        @update:model-value="studies.chartId = $event"
      />
      <UiChoice
        v-if="tab === 'runs' && filters.length > 1"
        class="filter"
        label="Runs listed"
        hide-label
        :options="filters"
        :model-value="filter?.value"
        @update:model-value="wantedRuns = $event"
      />
      <ExportMenu of="studyExport" />
    </div>
    <TabsContent value="charts" class="page charts" :tabindex="undefined">
      <StudyFigure v-if="studies.chart" :chart="studies.chart" />
      <p v-else class="muted">
        {{
          result.status === 'incomplete' ? 'There is nothing to chart yet.' : 'There is nothing to chart: see the runs.'
        }}
      </p>
    </TabsContent>
    <TabsContent value="tables" class="page">
      <StudyTable v-for="(table, i) in tables" :key="i" :table :caveats />
    </TabsContent>
    <TabsContent value="runs" class="page">
      <StudyTable :table="listed" :caveats :flaws />
    </TabsContent>
    <TabsContent value="shapes" class="page">
      <StudySketches :sketches />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.results {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  background: var(--paper);
}
.head {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  padding: 0 var(--space-4);
  border-bottom: var(--rule);
  background: var(--panel);
}
.tabs {
  display: flex;
  gap: var(--space-4);
}
.tab {
  height: 40px;
  border-bottom: 2px solid transparent;
  color: var(--text-muted);
  font-weight: 500;
}
.tab[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}
.chart {
  flex: 0 1 420px;
}
.filter {
  flex: 0 1 200px;
}
.page:not([hidden]) {
  flex: 1;
  min-height: 0;
  padding: 0 var(--space-4) var(--space-3);
  overflow: auto;
  outline-offset: -2px;
}
.page > * {
  margin-top: var(--space-3);
}
.charts:not([hidden]) {
  display: flex;
  flex-direction: column;
}
</style>
