<script setup lang="ts">
import { computed } from 'vue';
import type { ChartSpec } from '../../figures/chart/layout';
import type { Series } from '../../model/edits/series';
import { unitOf, type Dimension } from '../../model/quantity';
import LineChart from '../results/LineChart.vue';
import { useProjectStore } from '../stores/project';

/** A series as the solver reads it: level from time 0 to its first row, and from its last row to the `end`. */
const { series, name, dimension, end, filled } = defineProps<{
  series: Series;
  name: string;
  dimension: Dimension;
  end: number;
  filled?: boolean;
}>();
const model = useProjectStore();

const spec = computed((): ChartSpec => {
  const { units } = model.committed;
  const [lastTime, lastValue] = series[series.length - 1];
  const rows = [[0, series[0][1]], ...series, [Math.max(end, lastTime), lastValue]];
  return {
    curve: { x: rows.map(([time]) => time), y: rows.map(([, value]) => value) },
    x: { title: `Time (${units.time})` },
    y: { title: `${name} (${unitOf(dimension, units)})` },
    filled,
  };
});
</script>

<template>
  <LineChart class="plot" :spec :cursor="null" role="img" :aria-label="`Plot of ${name.toLowerCase()} against time`" />
</template>

<style scoped>
.plot {
  height: 150px;
}
</style>
