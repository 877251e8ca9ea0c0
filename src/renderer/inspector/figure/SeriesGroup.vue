<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { buildScene } from '../../../figures/scene/scene';
import { computedSeries, type Computed } from '../../../model/edits/figure-objects';
import { copyOf, setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { ChartFigure, ChartSeries } from '../../../model/figure-schema';
import { analysisOf } from '../../../model/objects';
import type { Point } from '../../../model/project';
import UiButton from '../../controls/UiButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { useRunsStore } from '../../stores/runs';
import type { Editing } from '../editing';
import { fieldOptions, seriesOptions } from './choices';
import PointsField from './PointsField.vue';
import SeriesFields from './SeriesFields.vue';

const NAMES: Record<ChartSeries['type'], string> = {
  line: 'Along a line',
  series: 'From the result',
  convergence: 'Convergence',
  measured: 'Measured',
};

const { chart, of } = defineProps<{ chart: ChartFigure; of: Editing<ChartFigure> }>();
const model = useProjectStore();
const runs = useRunsStore();

/** A new curve starts as a copy of the last of its type, since it has to share that one's axes. */
function fresh(type: Computed['type']): ChartSeries | undefined {
  if (chart.vertical && type !== 'line') return undefined;
  const last = computedSeries(chart).findLast((each) => each.type === type);
  if (last) return copyOf({ ...last, label: undefined });
  if (type === 'convergence') return runs.resultFor(chart.analysis)?.refinements.length ? { type } : undefined;
  const [first] = (type === 'line' ? fieldOptions : seriesOptions)(chart.analysis);
  if (!first || type === 'series') return first && { type: 'series', id: first.value };
  const { minX, minY, maxX, maxY } = buildScene(model.committed, analysisOf(model.committed, chart.analysis)).box;
  const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
  const [from, to]: Point[] = chart.vertical
    ? [
        [x, maxY],
        [x, minY],
      ]
    : [
        [minX, y],
        [maxX, y],
      ];
  return { type, field: first.value, path: [from, to] };
}

const hasRoom = computed(() => FIELDS.chart.series.safeParse([...chart.series, { type: 'convergence' }]).success);
const offered = computed(() => (['line', 'series', 'convergence'] as const).flatMap((type) => fresh(type) ?? []));

const add = (added: ChartSeries): void => of.change('add series', ({ series }) => series.push(added));

function set(index: number, part: Record<string, unknown>): void {
  of.change('change series', ({ series }) => {
    for (const [key, value] of Object.entries(part)) setOptional(series[index] as Record<string, unknown>, key, value);
  });
}
</script>

<template>
  <UiGroup
    v-for="(series, index) in chart.series"
    :key="index"
    :title="`Series ${index + 1}`"
    :note="NAMES[series.type]"
  >
    <div class="form">
      <SeriesFields :series :usual="chart.analysis" @change="set(index, $event)" />
      <div v-if="chart.series.length > 1" class="buttons">
        <UiButton
          label="Remove series"
          :icon="Trash2"
          @click="of.change('remove series', (item) => item.series.splice(index, 1))"
        />
      </div>
    </div>
  </UiGroup>
  <UiGroup v-if="hasRoom" title="Add a series">
    <div class="form">
      <div class="buttons">
        <UiButton
          v-for="added in offered"
          :key="added.type"
          :label="NAMES[added.type]"
          :icon="Plus"
          variant="outline"
          @click="add(added)"
        />
      </div>
      <PointsField
        label="Measured data"
        dimension="number"
        :fewest="1"
        :points="[]"
        @change="add({ type: 'measured', label: 'Measured', points: $event })"
      />
    </div>
  </UiGroup>
</template>
