<script setup lang="ts">
import { ClipboardCopy, Minus, Plus } from 'lucide-vue-next';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { z } from 'zod';
import { canRemoveVertex, insertVertex, moveVertex, removeVertex, setPoints } from '../../model/edits/geometry-moves';
import { fewestPoints, mostPoints, shapeOf, withoutRepeats } from '../../model/edits/geometry-shapes';
import { refusalOf } from '../../model/edits/geometry-text';
import { readTable } from '../../model/edits/pasted-table';
import { LIMITS } from '../../model/limits';
import type { ObjectRef } from '../../model/problem';
import type { Point } from '../../model/project';
import UiButton from '../controls/UiButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useProjectStore } from '../stores/project';
import { useViewStore } from '../stores/view';
import { useEditorStore } from './store';

const { object } = defineProps<{ object: ObjectRef }>();
const model = useProjectStore();
const editor = useEditorStore();
const view = useViewStore();
const table = useTemplateRef('table');
const fault = ref('');

const AXES = ['x', 'y'];
const PAGE = 100;
const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
const shown = ref(PAGE);
const shape = computed(() => shapeOf(model.committed, object));
const points = computed(() => shape.value?.points ?? []);
const isSpot = computed(() => mostPoints(object) === 1);
const canGrow = computed(() => mostPoints(object) > fewestPoints(object));

function set(row: number, axis: number, value: number): void {
  const to = points.value[row].with(axis, value) as Point;
  editor.apply('move vertex', (draft) => moveVertex(draft, object, row, to));
}

/** The last row of a line has no edge after it, so its new point goes before it. */
function insert(row: number): void {
  const edge = shape.value?.closed ? row : Math.min(row, points.value.length - 2);
  editor.apply('insert vertex', (draft) => insertVertex(draft, object, edge));
}

/** Several rows replace the table from the row pasted into; one row replaces just that. One cell is left to its field. */
function paste(event: ClipboardEvent, row: number): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n\r;]/.test(text.trim())) return;
  event.preventDefault();
  const refusal = refusalOf(() => {
    const pasted = readTable(text, model.committed.units);
    const all = pasted.length === 1 ? points.value.with(row, pasted[0]) : [...points.value.slice(0, row), ...pasted];
    const next = withoutRepeats(all, !!shape.value?.closed);
    const fewest = fewestPoints(object);
    if (isSpot.value && next.length > 1) return 'This takes one point; copy a single row.';
    if (next.length > mostPoints(object)) return 'This takes two points; copy no more than two rows.';
    if (next.length < fewest) return `That leaves too few points; this needs at least ${fewest}.`;
    editor.apply('paste coordinates', (draft) => setPoints(draft, object, next));
    view.reveal(next);
  });
  fault.value = refusal ?? '';
}

async function copy(): Promise<void> {
  const rows = [AXES, ...points.value].map((row) => row.join('\t'));
  await navigator.clipboard
    .writeText(rows.join('\n'))
    .catch(() => (fault.value = 'The clipboard could not be written.'));
}

function goTo(row: number, axis: number): void {
  table.value?.tBodies[0].rows[row]?.querySelectorAll('input')[axis]?.focus();
}

watch(shape, () => (fault.value = ''));
</script>

<template>
  <div v-if="shape" class="form">
    <UiNotice v-if="fault" severity="error">{{ fault }}</UiNotice>
    <table ref="table" class="entry-table" aria-label="Coordinates">
      <thead class="muted small">
        <tr>
          <th scope="col" class="count"><span class="unseen">Point</span></th>
          <th v-for="name in AXES" :key="name" scope="col">{{ name }}</th>
          <th v-if="canGrow" scope="col" class="actions"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(point, row) in points.slice(0, shown)" :key="row" @paste="paste($event, row)">
          <th scope="row" class="count muted small">{{ row + 1 }}</th>
          <td
            v-for="(name, axis) in AXES"
            :key="name"
            @keydown.up.prevent="goTo(row - 1, axis)"
            @keydown.down.prevent="goTo(row + 1, axis)"
          >
            <UiQuantity
              :label="`${name} of point ${row + 1}`"
              hide-label
              dimension="length"
              :schema="coordinate"
              :model-value="point[axis]"
              @update:model-value="set(row, axis, $event)"
            />
          </td>
          <td v-if="canGrow" class="actions">
            <UiButton :label="`Insert a point next to point ${row + 1}`" :icon="Plus" icon-only @click="insert(row)" />
            <UiButton
              :label="`Remove point ${row + 1}`"
              :icon="Minus"
              icon-only
              :disabled="!canRemoveVertex(shape)"
              @click="editor.apply('remove vertex', (draft) => removeVertex(draft, object, row))"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <UiButton
      v-if="points.length > shown"
      :label="`Show more of the ${points.length} points`"
      variant="outline"
      @click="shown += PAGE"
    />
    <div v-if="!isSpot" class="foot">
      <p class="muted small">Paste x and y from a spreadsheet into a row to replace the table from there.</p>
      <UiButton label="Copy coordinates" :icon="ClipboardCopy" icon-only @click="copy" />
    </div>
  </div>
</template>

<style scoped>
.count {
  width: 20px;
}
.foot {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
