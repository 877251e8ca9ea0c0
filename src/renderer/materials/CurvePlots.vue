<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ChartSpec } from '../../figures/chart/layout';
import type { Unsaturated } from '../../model/material-schema';
import { numberText } from '../../model/number-text';
import type { Point } from '../../model/project';
import { suctionsToShow } from '../../model/retention/samples';
import { soilCurve, waterContents } from '../../model/soil-curves';
import { waterUnitWeight } from '../../model/units';
import UiButton from '../controls/UiButton.vue';
import LineChart from '../results/LineChart.vue';
import { useProjectStore } from '../stores/project';
import { pressureText } from './curve-words';

/** Below this part of k the plot ends, or an exponential would flatten all that matters. */
const LEAST_SHOWN = 1e-12;

/** `points` are measured suction heads and water contents. */
const { curve, k, points = [] } = defineProps<{ curve: Unsaturated; k: number; points?: Point[] }>();
const isPressure = defineModel<boolean>('isPressure', { default: false });
const model = useProjectStore();
const cursor = ref<number | null>(null);

const perHead = computed(() => (isPressure.value ? waterUnitWeight(model.project.units) : 1));
const soil = computed(() => soilCurve(curve));
const contents = computed(() => waterContents(curve));
const waterName = computed(() => (contents.value ? 'Water content' : 'Effective saturation'));
const hasWater = computed(() => curve.model !== 'table' || !!contents.value);

function water(s: number): number {
  const [residual, saturated] = contents.value ?? [0, 1];
  return residual + (saturated - residual) * soil.value.saturation(s);
}

const charts = computed((): ChartSpec[] => {
  const { length, pressure, velocity } = model.units;
  const suctions = suctionsToShow(
    curve,
    40,
    points.map(([s]) => s),
  );
  const xs = suctions.map((s) => s * perHead.value);
  const title = isPressure.value ? `Suction (${pressure})` : `Suction head (${length})`;
  const x = { title, logarithmic: true, from: xs[0] };
  const relative = suctions.map((s) => soil.value.conductivity(s));
  const retention: ChartSpec = {
    curve: { x: xs, y: suctions.map(water) },
    // A logarithmic axis has no place for no suction, so such points stand at its start.
    points: { x: points.map(([s]) => s * perHead.value || xs[0]), y: points.map(([, content]) => content) },
    x,
    y: { title: waterName.value, include: [0] },
  };
  const conduction: ChartSpec = {
    curve: { x: xs, y: relative.map((kr) => (kr < LEAST_SHOWN / 2 ? NaN : k * kr)) },
    x,
    y: { title: `Conductivity (${velocity})`, logarithmic: true, include: [k] },
  };
  return hasWater.value ? [retention, conduction] : [conduction];
});

const reading = computed(() => {
  if (cursor.value === null) return 'Point at a plot to read it, with the suction as a head and as a pressure.';
  const s = cursor.value / perHead.value;
  const held = hasWater.value ? `${waterName.value.toLowerCase()} ${numberText(water(s), 3)}, ` : '';
  const conductivity = `${numberText(k * soil.value.conductivity(s), 3)} ${model.units.velocity}`;
  return `At ${numberText(s, 3)} ${model.units.length} or ${pressureText(s, model.project.units)}: ${held}conductivity ${conductivity}.`;
});
</script>

<template>
  <div class="plots">
    <div class="buttons" role="group" aria-label="Plot suction as">
      <span class="muted spacer">Plot suction as</span>
      <UiButton label="Head" :pressed="!isPressure" @click="isPressure = false" />
      <UiButton label="Pressure" :pressed="isPressure" @click="isPressure = true" />
    </div>
    <LineChart
      v-for="spec in charts"
      :key="spec.y.title"
      class="plot"
      role="img"
      :aria-label="`${spec.y.title} against suction`"
      :spec
      :cursor
      @point="cursor = $event"
    />
    <p class="reading muted small">{{ reading }}</p>
  </div>
</template>

<style scoped>
.plots {
  display: grid;
  align-content: start;
  gap: var(--space-1);
}
.plot {
  height: var(--plot-height, 170px);
}
.reading {
  min-height: 2lh;
}
</style>
