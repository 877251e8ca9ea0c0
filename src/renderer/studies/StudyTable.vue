<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { countText } from '../../model/number-text';
import { heading } from '../../model/spreadsheet';
import { isAlarming, type StudyTable } from '../../model/studies/text';
import UiButton from '../controls/UiButton.vue';
import CopyButton from '../results/CopyButton.vue';

/** `flaws` has, for each row that is flawed, what more there is to say of it. A copy bears the `caveats`. */
const {
  table,
  caveats,
  flaws = [],
} = defineProps<{ table: StudyTable; caveats: string[]; flaws?: (string | undefined)[] }>();

const PAGE = 200;

const wanted = ref(0);
const last = computed(() => Math.max(0, Math.ceil(table.rows.length / PAGE) - 1));
const page = computed(() => Math.min(wanted.value, last.value));
const first = computed(() => PAGE * page.value);
const rows = computed(() => table.rows.slice(first.value, first.value + PAGE));
const isNumeric = computed(() => table.head.map((_, k) => k > 0 && rows.value.some((row) => /^-?\d/.test(row[k]))));

function copied(): (string | number)[][] {
  const doubt = caveats.length > 0 ? [caveats.join('. ')] : [];
  return [
    [...table.head.map(heading), ...doubt.map(() => 'Caveat')],
    ...table.rows.map((row) => [...row.map((cell) => (cell && Number.isFinite(+cell) ? +cell : cell)), ...doubt]),
  ];
}
</script>

<template>
  <section :aria-label="table.title">
    <div class="title">
      <h3 class="spacer">{{ table.title }}</h3>
      <template v-if="last > 0">
        <span class="muted small">
          {{ countText(first + 1) }} to {{ countText(first + rows.length) }} of {{ countText(table.rows.length) }}
        </span>
        <UiButton
          label="Earlier rows"
          :icon="ChevronLeft"
          icon-only
          :disabled="page === 0"
          @click="wanted = page - 1"
        />
        <UiButton
          label="Later rows"
          :icon="ChevronRight"
          icon-only
          :disabled="page === last"
          @click="wanted = page + 1"
        />
      </template>
      <CopyButton :label="`Copy ${table.title}`" :rows="copied" />
    </div>
    <table>
      <thead class="muted small">
        <tr>
          <th v-for="({ label, unit }, k) in table.head" :key="k" scope="col" :class="{ number: isNumeric[k] }">
            {{ label }}<br v-if="unit" />{{ unit }}
          </th>
        </tr>
      </thead>
      <tbody v-for="(row, i) in rows" :key="i" :class="{ flawed: flaws[first + i] !== undefined }">
        <tr>
          <td
            v-for="(cell, k) in row"
            :key="k"
            :class="{ number: isNumeric[k], alarm: isAlarming(table.head[k], cell) }"
          >
            {{ cell }}
          </td>
        </tr>
        <tr v-if="flaws[first + i]">
          <td :colspan="row.length" class="small why">{{ flaws[first + i] }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.title {
  position: sticky;
  left: 0;
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
h3 {
  font-weight: 600;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 3px var(--space-2);
  text-align: left;
  vertical-align: top;
}
th {
  position: sticky;
  top: 0;
  background: var(--paper);
  font-weight: 400;
  line-height: 1.25;
  vertical-align: bottom;
}
tbody {
  border-top: var(--rule);
}
.number {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
td.number {
  white-space: nowrap;
}
.number + :not(.number) {
  padding-left: var(--space-4);
}
.alarm {
  color: var(--danger);
  font-weight: 600;
}
.flawed {
  background: var(--danger-soft);
  color: var(--danger);
}
.why {
  padding-top: 0;
}
</style>
