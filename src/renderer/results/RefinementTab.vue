<script setup lang="ts">
import { minIndex } from 'd3-array';
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed, onBeforeUnmount } from 'vue';
import { asStabilitySummary, factorName } from '../../model/stability/answers';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useDisplayStore } from '../stores/display';
import { useRunsStore } from '../stores/runs';
import { countText } from '../text';
import CaveatTag from './CaveatTag.vue';
import type { ChartSpec } from '../../figures/chart/layout';
import { refinementTable } from './copy';
import CopyButton from './CopyButton.vue';
import LineChart from './LineChart.vue';
import { meshSize, refinementText } from './refinement';
import { heading } from '../../model/spreadsheet';

const display = useDisplayStore();
const runs = useRunsStore();

const meshes = computed(() => runs.result?.refinements ?? []);
const last = computed(() => meshes.value.length - 1);
const step = computed({ get: () => display.step ?? last.value, set: (value) => (display.step = value) });
const mesh = computed(() => meshes.value[step.value]);

const sizes = computed(() => meshes.value.map((one) => (runs.result ? meshSize(runs.result, one) : 0)));

const charts = computed((): ChartSpec[] => {
  const bracketed = asStabilitySummary(runs.result?.summary);
  // With a goal, the tolerance is not that of the discharge.
  const tolerance = display.seepage?.goal ? undefined : (display.seepage ?? display.stability)?.tolerance;
  const shared = { x: { title: bracketed ? 'Elements' : 'Nodes', logarithmic: true }, dotted: true };
  return [
    {
      ...shared,
      curve: { x: sizes.value, y: meshes.value.map(({ value }) => value) },
      errors: meshes.value.map(({ error }) => error),
      y: { title: bracketed ? factorName(bracketed) : heading({ label: 'Discharge', unit: display.units.discharge }) },
    },
    {
      ...shared,
      curve: { x: sizes.value, y: meshes.value.map(({ value, error }) => (100 * error) / Math.abs(value)) },
      y: { title: bracketed ? 'Gap each way (%)' : 'Estimated error (%)', logarithmic: true },
      target: tolerance ? { value: 100 * tolerance, label: 'Tolerance' } : undefined,
    },
  ];
});

function pick(wanted: number): void {
  step.value = minIndex(sizes.value, (size) => Math.abs(Math.log(size / wanted)));
}

onBeforeUnmount(() => (display.step = null));
</script>

<template>
  <div v-if="mesh && runs.result" class="refinement">
    <div class="side">
      <div class="row">
        <UiButton label="Coarser mesh" :icon="ChevronLeft" icon-only :disabled="step === 0" @click="step--" />
        <input
          v-model.number="step"
          type="range"
          min="0"
          :max="last"
          :disabled="last === 0"
          aria-label="Mesh of the refinement history"
          :aria-valuetext="`Mesh ${step + 1} of ${meshes.length}`"
        />
        <UiButton label="Finer mesh" :icon="ChevronRight" icon-only :disabled="step === last" @click="step++" />
      </div>
      <p data-testid="refinement">
        <strong>Mesh {{ step + 1 }} of {{ meshes.length }}</strong
        ><br />
        <span class="muted">{{ countText(mesh.nodes) }} nodes, {{ countText(mesh.elements) }} elements</span><br />
        {{ refinementText(runs.result, step, display.units) }}
      </p>
      <p v-if="display.caveat || display.qualifiers.length > 0"><CaveatTag /></p>
      <div class="row">
        <UiButton
          :label="display.step === null ? 'Show this mesh' : 'Back to the result'"
          variant="outline"
          @click="display.step = display.step === null ? last : null"
        />
        <span class="spacer" />
        <UiCommandButton id="report.addPlot" icon-only />
        <CopyButton label="Copy refinement table" :rows="refinementTable" />
      </div>
    </div>
    <LineChart
      v-for="(spec, i) in charts"
      :key="i"
      :spec
      :cursor="sizes[step]"
      role="img"
      :aria-label="`${spec.y.title} against ${spec.x.title.toLowerCase()}`"
      @pick="pick"
    />
  </div>
</template>

<style scoped>
.refinement {
  display: grid;
  grid-template: minmax(0, 1fr) / 220px repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
  height: 100%;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
}
.side {
  display: flex;
  flex-direction: column;
  gap: 6px;
}
.row {
  display: flex;
  align-items: center;
}
input {
  flex: 1;
  min-width: 0;
}
strong {
  font-weight: 600;
}
.chart {
  cursor: pointer;
}
</style>
