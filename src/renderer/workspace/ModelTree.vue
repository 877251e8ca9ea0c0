<script setup lang="ts">
import { ChevronRight, FileText, Plus } from 'lucide-vue-next';
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue';
import { STAGE_NAMES } from '../../model/edits/deformation-stages';
import { asStability, isWhole } from '../../model/objects';
import type { ObjectKind, ObjectRef, Problem } from '../../model/problem';
import { hasStandardSupports } from '../../model/stability/settings';
import { STUDY_NAMES } from '../../model/studies/schema';
import { perform } from '../commands/registry';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useReportStore } from '../report/store';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { capitalised, KINDS } from './kinds';
import { canAdd, keyOf, picking, treeGroups, type TreeRow } from './tree';
import TreeItem from './TreeItem.vue';

const app = useAppStore();
const model = useProjectStore();
const report = useReportStore();
const tree = useTemplateRef('tree');
const folded = reactive(new Set<ObjectKind>());
const anchor = shallowRef<ObjectRef>();

// Built from the committed project, so that a drag does not redraw the list.
const chosen = computed(() => model.committed.analyses.find(({ id }) => id === model.analysisId));
const groups = computed(() => treeGroups(app.stage, report.project, chosen.value, model.units));
const listed = computed(() =>
  groups.value.flatMap(({ kind, rows }) => (folded.has(kind) ? [] : rows.map(({ object }) => object))),
);
const picked = computed(() => new Set(model.selection.objects.map(keyOf)));
/** The one row that Tab stops at; the arrows reach the others. */
const tabStop = computed(() => {
  const keys = listed.value.map(keyOf);
  return keys.find((key) => picked.value.has(key)) ?? keys[0];
});

/** The gravest problem of each object. An analysis also answers for those that stop it alone. */
const problems = computed(() => {
  const found = new Map<string, Problem>();
  for (const problem of model.problems.toReversed()) {
    const { object, analysis } = problem;
    if (object && (analysis ?? model.analysisId) === model.analysisId) found.set(keyOf(object), problem);
    if (analysis !== undefined) found.set(keyOf({ kind: 'analysis', id: analysis }), problem);
  }
  return found;
});

function purposeOf(kind: ObjectKind): string {
  const stability = asStability(chosen.value);
  const isHeld = stability ? hasStandardSupports(stability) : model.deformation?.standardSupports;
  if (kind === 'support' && isHeld) return 'Only the standard ones';
  return kind === 'localSize' && model.deformation ? 'Closer nodes in one place' : KINDS[kind].purpose;
}

function pick({ object }: TreeRow, event: MouseEvent | KeyboardEvent): void {
  const keys = { range: event.shiftKey, toggle: event.ctrlKey || event.metaKey };
  model.selectAll(picking(listed.value, model.selection.objects, anchor.value, object, keys));
  if (!keys.range) anchor.value = object;
}

function pickForMenu({ object }: TreeRow): void {
  if (!picked.value.has(keyOf(object))) model.selectAll([object]);
}

const rowElements = (): HTMLElement[] => [...(tree.value?.querySelectorAll<HTMLElement>('[data-row]') ?? [])];

/** The arrows select as they move, or with Ctrl or Cmd only move. */
function move(event: KeyboardEvent): void {
  const elements = rowElements();
  const from = elements.indexOf(event.currentTarget as HTMLElement);
  const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: elements.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  elements[to]?.focus();
  if (elements[to] && !event.ctrlKey && !event.metaKey) pick({ object: listed.value[to] }, event);
}

watch(
  () => model.selection,
  () => tree.value?.querySelector('[data-row][aria-pressed="true"]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <nav ref="tree" aria-label="Model">
    <section v-if="app.stage === 'section' || app.stage === 'report'">
      <button type="button" class="list-row project" :aria-pressed="picked.size === 0" @click="model.selectAll([])">
        <FileText :size="15" class="muted" aria-hidden="true" />
        {{ app.stage === 'report' ? 'Report and title block' : 'Project and units' }}
      </button>
    </section>
    <section v-for="{ kind, rows } in groups" :key="kind" role="group" :aria-label="capitalised(KINDS[kind].plural)">
      <div class="head">
        <button
          type="button"
          class="fold"
          :aria-expanded="!folded.has(kind)"
          @click="folded.delete(kind) || folded.add(kind)"
        >
          <ChevronRight :size="13" class="muted" aria-hidden="true" />
          <span class="title">{{ capitalised(KINDS[kind].plural) }}</span>
          <span v-if="rows.length > 0" class="muted small">{{
            rows.filter(({ object }) => isWhole(object)).length
          }}</span>
        </button>
        <template v-if="kind !== 'analysis' && canAdd(app.stage, kind, chosen)">
          <UiCommandButton v-if="kind === 'material'" id="material.table" icon-only />
          <template v-if="kind === 'region' && rows.length > 1">
            <UiCommandButton id="region.raise" icon-only />
            <UiCommandButton id="region.lower" icon-only />
          </template>
          <template v-if="kind === 'stage' && rows.length > 1">
            <UiCommandButton id="stages.earlier" icon-only />
            <UiCommandButton id="stages.later" icon-only />
          </template>
          <template v-if="kind === 'figure' && rows.length > 1">
            <UiCommandButton id="figure.earlier" icon-only />
            <UiCommandButton id="figure.later" icon-only />
          </template>
          <UiCommandButton
            v-if="kind !== 'stage' && kind !== 'figure' && kind !== 'study'"
            :id="KINDS[kind].add"
            :label="`Add ${KINDS[kind].name}`"
            :icon="Plus"
            icon-only
          />
        </template>
      </div>
      <div v-if="!folded.has(kind)" data-context-menu>
        <TreeItem
          v-for="(row, i) in rows"
          :key="i"
          data-row
          :row
          :picked="picked.has(keyOf(row.object))"
          :problem="problems.get(keyOf(row.object))"
          :tabindex="keyOf(row.object) === tabStop ? 0 : -1"
          @click="pick(row, $event)"
          @dblclick="perform('edit.rename')"
          @contextmenu="pickForMenu(row)"
          @keydown="move"
        />
      </div>
      <p v-if="rows.length === 0 && !folded.has(kind)" class="muted small purpose">{{ purposeOf(kind) }}</p>
      <div v-if="kind === 'analysis' && app.stage !== 'results' && !folded.has(kind)" class="adding">
        <UiCommandButton id="analysis.add" label="Seepage" aria-label="Add seepage analysis" />
        <UiCommandButton id="analysis.addStability" label="Stability" aria-label="Add stability analysis" />
        <UiCommandButton id="analysis.addFlow" label="Flow" aria-label="Add flow analysis" />
        <UiCommandButton id="analysis.addDeformation" label="Deformation" aria-label="Add deformation analysis" />
      </div>
      <template v-if="kind === 'figure' && !folded.has(kind)">
        <p v-if="report.showsUsual && rows.length > 0" class="muted small usual">
          These are the usual figures, which the report has until you add your own. Editing one keeps them all.
        </p>
        <div class="adding"><UiCommandButton :id="KINDS[kind].add" /></div>
      </template>
      <div v-if="kind === 'study' && !folded.has(kind)" class="adding stacked">
        <UiCommandButton
          v-for="(label, type) in STUDY_NAMES"
          :id="`study.add.${type}`"
          :key="type"
          :label
          :icon="Plus"
          :aria-label="`Add ${label} study`"
        />
      </div>
      <div v-if="kind === 'stage' && app.stage !== 'results' && !folded.has(kind)" class="adding">
        <UiCommandButton
          v-for="(label, type) in STAGE_NAMES"
          :id="`stages.add.${type}`"
          :key="type"
          :label
          :aria-label="`Add ${type} stage`"
        />
      </div>
    </section>
  </nav>
</template>

<style scoped>
nav {
  position: relative;
  overflow-y: auto;
  padding: var(--space-1) 0;
  user-select: none;
}
section {
  padding: var(--space-1) var(--space-2);
}
.project {
  padding-block: 5px;
  font-weight: 600;
}
.head {
  display: flex;
  align-items: center;
  --control-height: 24px;
}
.fold {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-1);
  height: 26px;
  padding-left: var(--space-1);
  border-radius: var(--radius);
  outline-offset: -2px;
}
.fold:hover {
  background: var(--hover);
}
.title {
  margin-right: 2px;
  font-weight: 600;
}
[aria-expanded='true'] > svg {
  rotate: 90deg;
}
.adding {
  display: flex;
  flex-wrap: wrap;
  margin-top: 2px;
  --control-height: 24px;
}
.stacked {
  flex-direction: column;
  align-items: flex-start;
}
.adding > button {
  gap: var(--space-1);
  padding: 0 var(--space-2);
  color: var(--accent);
}
.usual {
  padding: var(--space-2) var(--space-2) var(--space-1);
}
.purpose {
  padding-left: 21px;
}
</style>
