<script setup lang="ts">
import { Table2, Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useDisplayStore } from '../stores/display';
import { resolvedText, valueText, withUnit } from '../text';
import CaveatTag from './CaveatTag.vue';
import type { ChartSpec } from '../../figures/chart/layout';
import { plotTable } from './copy';
import CopyButton from './CopyButton.vue';
import LineChart from './LineChart.vue';
import { usePlotStore } from './plotStore';
import { curveAt, pointAlong } from '../../figures/chart/profile';
import { holdsSuction, suctionMark } from '../../figures/field/quantities';
import { heading } from '../../model/spreadsheet';

const display = useDisplayStore();
const plots = usePlotStore();
const asTable = ref(false);

const options = (items: { key: string; label: string }[]): { value: string; label: string }[] =>
  items.map(({ key, label }) => ({ value: key, label }));

/** Soil with curves is never dry. */
const hasDrySoil = computed(
  () => !!display.seepage && (!holdsSuction(display.frame?.fields ?? []) || !!display.frame?.dry),
);

const nothingCrossed = computed(
  () =>
    `This line crosses no ${display.flow ? 'water' : hasDrySoil.value ? 'wet soil' : 'soil'}${display.showsTimeline ? ' in this frame' : ''}.`,
);

const span = computed((): [number, number] => {
  const x = plots.plot?.curve.x ?? [];
  return plots.length === undefined ? [x[0], x[x.length - 1]] : [0, plots.length];
});

const spec = computed((): ChartSpec | null => {
  if (!plots.plot?.curve.x.length) return null;
  const { curve, x, y } = plots.plot;
  return {
    curve,
    x: { title: heading(x), include: span.value },
    y: { title: heading(y), include: plots.source?.series ? undefined : display.extents?.get(plots.quantity.key) },
    filled: !!plots.source?.series,
  };
});

/** The table's rows can be close together, and two at one distance would read as a jump. */
const lengthText = (value: number): string =>
  resolvedText(value, (asTable.value ? 1e-6 : 1e-3) * (span.value[1] - span.value[0]));

function heightText(value: number): string {
  if (Number.isNaN(value))
    return display.flow
      ? 'No water'
      : display.deformation
        ? 'No soil'
        : hasDrySoil.value
          ? 'Dry or outside the soil'
          : 'Outside the soil';
  return plots.source?.series ? valueText(value, 0) : display.text(plots.quantity, value);
}

const placeText = (along: number): string[] =>
  plots.source?.path ? pointAlong(plots.source.path, along).map(lengthText) : [];

const readout = computed(() => {
  const { plot, cursor } = plots;
  if (!plot || cursor === null) return null;
  const value = curveAt(plot.curve, cursor);
  const place = placeText(cursor).join(', ');
  return {
    value:
      withUnit(heightText(value), Number.isNaN(value) ? '' : plot.y.unit) +
      (plots.source?.series ? '' : suctionMark(plots.quantity, value)),
    place: `at ${withUnit(lengthText(cursor), plot.x.unit)}${place && ` (${place})`}`,
  };
});

const rows = computed(() => {
  const { x = [], y = [] } = plots.plot?.curve ?? {};
  return x.map((along, i) => [lengthText(along), ...placeText(along), heightText(y[i])]);
});

const KEY_STEPS = new Map(
  Object.entries({
    ArrowLeft: -0.01,
    ArrowDown: -0.01,
    ArrowRight: 0.01,
    ArrowUp: 0.01,
    PageDown: -0.1,
    PageUp: 0.1,
    Home: -1,
    End: 1,
  }),
);

function moveCursor(event: KeyboardEvent): void {
  const share = KEY_STEPS.get(event.key);
  if (!share) return;
  event.preventDefault();
  const [from, to] = span.value;
  plots.picked = Math.min(to, Math.max(from, (plots.picked ?? from) + share * (to - from)));
}
</script>

<template>
  <div class="plots">
    <div class="side">
      <UiChoice
        v-if="plots.source"
        label="Plot"
        hide-label
        :model-value="plots.source.key"
        :options="options(plots.sources)"
        @update:model-value="plots.sourceKey = $event"
      />
      <UiChoice
        v-if="plots.source && !plots.source.series"
        label="Plotted quantity"
        hide-label
        :model-value="plots.quantity.key"
        :options="options(display.quantities)"
        @update:model-value="plots.quantityKey = $event"
      />
      <div class="actions">
        <UiCommandButton id="result.line" label="New line" variant="outline" />
        <span class="spacer" />
        <UiButton v-if="plots.isDrawn" label="Remove line" :icon="Trash2" icon-only @click="plots.removeLine()" />
        <template v-if="spec">
          <UiButton label="Show as table" :icon="Table2" icon-only :pressed="asTable" @click="asTable = !asTable" />
          <UiCommandButton id="report.addPlot" icon-only />
          <CopyButton label="Copy plot table" :rows="plotTable" />
        </template>
      </div>
      <p v-if="display.caveat"><CaveatTag /></p>
      <p v-if="readout" data-testid="plot-readout">
        <strong>{{ readout.value }}</strong> <span class="muted small">{{ readout.place }}</span>
      </p>
    </div>
    <p v-if="!spec || !plots.plot" class="empty muted">
      {{ plots.source ? nothingCrossed : 'Draw a line on the section to plot along it.' }}
    </p>
    <div v-else-if="asTable" class="sheet" tabindex="0" role="region" aria-label="Plotted values">
      <table v-memo="[rows]">
        <thead>
          <tr>
            <th>{{ heading(plots.plot.x) }}</th>
            <th v-for="axis in plots.source?.path ? ['x', 'y'] : []" :key="axis">
              {{ axis }} ({{ display.units.length }})
            </th>
            <th>{{ heading(plots.plot.y) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, i) in rows" :key="i">
            <td v-for="(cell, k) in row" :key="k">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <LineChart
      v-else
      :spec
      :cursor="plots.cursor"
      tabindex="0"
      role="slider"
      :aria-label="`Cursor on the plot of ${plots.plot.y.label}`"
      :aria-valuemin="span[0]"
      :aria-valuemax="span[1]"
      :aria-valuenow="plots.cursor ?? span[0]"
      :aria-valuetext="readout ? `${readout.value} ${readout.place}` : undefined"
      @point="plots.picked = $event"
      @keydown="moveCursor"
    />
  </div>
</template>

<style scoped>
.plots {
  display: grid;
  grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
  gap: var(--space-3);
  height: 100%;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
}
.side {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding-top: var(--space-1);
}
.actions {
  display: flex;
  gap: 2px;
}
strong {
  display: block;
  font-weight: 600;
}
.empty {
  place-self: center;
}
.sheet {
  overflow-y: auto;
  outline-offset: -2px;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 2px var(--space-2);
  text-align: right;
}
th {
  position: sticky;
  top: 0;
  background: var(--panel);
  font-weight: 600;
}
td {
  border-top: var(--rule);
}
</style>
