<script setup lang="ts">
import { computed } from 'vue';
import { buildScene } from '../../../figures/scene/scene';
import type { ViewFigure } from '../../../model/edits/figure-objects';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import { analysisOf } from '../../../model/objects';
import type { Point } from '../../../model/project';
import { length } from '../../../model/schema-parts';
import UiCheck from '../../controls/UiCheck.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';
import NumberField from '../NumberField.vue';
import PairField from './PairField.vue';

const { figure, of } = defineProps<{ figure: ViewFigure; of: Editing<ViewFigure> }>();
const model = useProjectStore();

const analysis = computed(() => analysisOf(model.committed, figure.analysis));
/** From least to greatest, along x and along y. */
const spans = computed(() =>
  figure.window ? [0, 1].map((k) => figure.window!.map((corner) => corner[k]).sort((a, b) => a - b) as Point) : [],
);

function setSpans([x, y]: Point[]): void {
  const corners: [Point, Point] | undefined = x && [
    [x[0], y[0]],
    [x[1], y[1]],
  ];
  of.change('change window', (item) => setOptional(item, 'window', corners));
}

function crop(): void {
  const { minX, minY, maxX, maxY } = buildScene(model.committed, analysis.value).box;
  setSpans([
    [minX, maxX],
    [minY, maxY],
  ]);
}
</script>

<template>
  <UiGroup title="Extent and scale">
    <div class="form">
      <UiCheck
        label="The whole section"
        :model-value="!figure.window"
        @update:model-value="$event ? setSpans([]) : crop()"
      />
      <PairField
        v-for="(span, k) in spans"
        :key="k"
        :label="k === 0 ? 'Along x' : 'Along y'"
        :names="['from', 'to']"
        dimension="length"
        :pair="span"
        :schemas="[length.lt(span[1]), length.gt(span[0])]"
        @change="setSpans(spans.with(k, $event))"
      />
      <NumberField :of name="scale" label="Scale, 1 to" fallback="The largest that fits" :schemas="FIELDS.figure" />
      <NumberField
        v-if="analysis?.type === 'deformation'"
        :of
        name="magnification"
        label="Magnification"
        fallback="Enough to show"
        hint="Of the displacements. 1 is true size."
        :schemas="FIELDS.figure"
      />
    </div>
  </UiGroup>
</template>
