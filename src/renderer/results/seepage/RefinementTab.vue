<script setup lang="ts">
import { minIndex } from 'd3-array';
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed, onBeforeUnmount } from 'vue';
import { estimateText } from '../../../model/headline';
import UiButton from '../../controls/UiButton.vue';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';
import { countText } from '../../text';
import CaveatTag from '../CaveatTag.vue';
import type { ChartSpec } from '../../../figures/chart/layout';
import { refinementTable } from '../copy';
import CopyButton from '../CopyButton.vue';
import LineChart from '../LineChart.vue';
import { heading } from '../../../model/spreadsheet';

const display = useDisplayStore();
const runs = useRunsStore();

const meshes = computed(() => runs.result?.refinements ?? []);
const last = computed(() => meshes.value.length - 1);
const step = computed({ get: () => display.step ?? last.value, set: (value) => (display.step = value) });
const mesh = computed(() => meshes.value[step.value]);

const charts = computed((): ChartSpec[] => {
  const nodes = meshes.value.map((one) => one.nodes);
  const shared = { x: { title: 'Nodes', logarithmic: true }, dotted: true };
  return [
    {
      ...shared,
      curve: { x: nodes, y: meshes.value.map(({ value }) => value) },
      errors: meshes.value.map(({ error }) => error),
      y: { title: heading({ label: 'Discharge', unit: display.units.discharge }) },
    },
    {
      ...shared,
      curve: { x: nodes, y: meshes.value.map(({ value, error }) => (100 * error) / Math.abs(value)) },
      y: { title: 'Estimated error (%)', logarithmic: true },
      // With a goal, the tolerance is not that of the discharge.
      target:
        display.seepage && !display.seepage.goal
          ? { value: 100 * display.seepage.tolerance, label: 'Tolerance' }
          : undefined,
    },
  ];
});

function pick(nodes: number): void {
  step.value = minIndex(meshes.value, (one) => Math.abs(Math.log(one.nodes / nodes)));
}

onBeforeUnmount(() => (display.step = null));
</script>

<template>
  <div v-if="mesh" class="refinement">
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
        {{ estimateText(mesh, display.units.discharge) }}
      </p>
      <p v-if="display.caveat"><CaveatTag /></p>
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
      :cursor="mesh.nodes"
      role="img"
      :aria-label="`${spec.y.title} against nodes`"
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
