<script setup lang="ts">
import { CircleAlert, TriangleAlert } from 'lucide-vue-next';
import { computed } from 'vue';
import { isError, type Problem } from '../../model/problem';
import { analysisOf, isWhole } from '../../model/objects';
import BoundaryIcon from '../section/BoundaryIcon.vue';
import MaterialSwatch from '../section/MaterialSwatch.vue';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useStudiesStore } from '../studies/store';
import { ANALYSIS_ICONS, KINDS } from './kinds';
import { nameOf, type TreeRow } from './tree';

const STATES = {
  unsolved: { text: 'Not run', tone: 'muted' },
  queued: { text: 'Queued', tone: 'accent' },
  running: { text: 'Running', tone: 'accent' },
  current: { text: 'Solved', tone: 'good' },
  unconverged: { text: 'Unconverged', tone: 'danger' },
  'out-of-date': { text: 'Out of date', tone: 'warning' },
  interrupted: { text: 'Interrupted', tone: 'warning' },
  unstable: { text: 'Unstable', tone: 'danger' },
  collapsed: { text: 'Collapsed', tone: 'danger' },
  failed: { text: 'Failed', tone: 'danger' },
  finished: { text: 'Finished', tone: 'good' },
  flawed: { text: 'Flawed', tone: 'danger' },
  unfinished: { text: 'Unfinished', tone: 'warning' },
};

const BRIEF_KINDS = [
  'region',
  'probe',
  'localSize',
  'body',
  'porous',
  'mass',
  'structure',
  'tie',
  'inlet',
  'support',
  'load',
  'rigidBody',
  'footing',
  'reinforcement',
];

const { row, problem = undefined } = defineProps<{ row: TreeRow; picked: boolean; problem?: Problem }>();
const model = useProjectStore();
const runs = useRunsStore();
const studies = useStudiesStore();
const type = computed(
  () => (row.object.kind === 'analysis' && analysisOf(model.committed, row.object.id)?.type) || 'seepage',
);
const state = computed(() => {
  if (row.object.kind === 'study') return STATES[studies.stateOf(row.object.id)];
  if (row.object.kind !== 'analysis') return undefined;
  const name = runs.stateOf(row.object.id);
  return (type.value === 'flow' || type.value === 'deformation') && name === 'current'
    ? { ...STATES.current, text: 'Finished' }
    : STATES[name];
});
const isBrief = computed(() => BRIEF_KINDS.includes(row.object.kind));
const isChosen = computed(
  () => !!state.value && row.object.id === (row.object.kind === 'study' ? studies.chosen?.id : model.analysisId),
);
</script>

<template>
  <button
    type="button"
    :class="['list-row', { part: !isWhole(row.object) }]"
    :aria-pressed="picked"
    :aria-current="isChosen || undefined"
    :title="problem?.message"
  >
    <MaterialSwatch v-if="row.material !== undefined" :material="row.material" :size="15" />
    <BoundaryIcon v-else-if="row.symbol" :symbol="row.symbol" />
    <component
      :is="ANALYSIS_ICONS[type] ?? row.icon ?? KINDS[row.object.kind].icon"
      v-else
      :size="15"
      :class="isChosen ? 'accent' : 'muted'"
      aria-hidden="true"
    />
    <span class="words">
      <span class="line">
        <span v-if="row.number" class="muted number">{{ row.number }}</span>
        <span class="truncate name">{{ nameOf(row.object) }}</span>
        <span v-if="isBrief && row.detail" class="muted small truncate aside">{{ row.detail }}</span>
        <span v-if="state" :class="['small', 'state', state.tone]">{{ state.text }}</span>
        <component
          :is="isError(problem) ? CircleAlert : TriangleAlert"
          v-if="problem"
          :size="14"
          :class="isError(problem) ? 'danger' : 'warning'"
          role="img"
          aria-hidden="false"
          :aria-label="isError(problem) ? 'Has an error' : 'Has a warning'"
        />
      </span>
      <span v-if="row.detail && !isBrief" class="muted small truncate" :title="row.detail">{{ row.detail }}</span>
    </span>
  </button>
</template>

<style scoped>
.part {
  padding-left: var(--space-5);
}
.words {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  line-height: 1.35;
}
.line {
  display: flex;
  align-items: center;
  gap: 6px;
}
.name {
  flex: 1 1 auto;
}
.number {
  font-variant-numeric: tabular-nums;
}
.aside {
  max-width: 55%;
}
[aria-current] {
  box-shadow: inset 0 0 0 1px var(--line-strong);
  background: var(--raised);
}
[aria-current] .name {
  font-weight: 600;
}
.state {
  font-weight: 500;
  white-space: nowrap;
}
.accent {
  color: var(--accent);
}
.good {
  color: var(--good);
}
.warning {
  color: var(--warning);
}
.danger {
  color: var(--danger);
}
</style>
