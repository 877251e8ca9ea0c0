<script setup lang="ts">
import { computed } from 'vue';
import { retypedFigure, type ViewFigure } from '../../../model/edits/figure-objects';
import { readNumber, refusalOf } from '../../../model/edits/geometry-text';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import { analysisOf } from '../../../model/objects';
import { runsInFileTime } from '../../../model/report';
import UiChoice from '../../controls/UiChoice.vue';
import UiText from '../../controls/UiText.vue';
import { FIGURE_TYPES } from '../../report/words';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import type { Editing } from '../editing';
import { hasTimeline } from './choices';
import TimeField from './TimeField.vue';

const TYPES = (['section', 'strip'] as const).map((value) => ({ value, label: FIGURE_TYPES[value].label }));

const { figure, of } = defineProps<{ figure: ViewFigure; of: Editing<ViewFigure> }>();
const model = useProjectStore();
const analysis = computed(() => analysisOf(model.committed, figure.analysis));
const countsStages = computed(() => analysis.value?.type === 'deformation');

function retype(type: ViewFigure['type']): void {
  of.change('change type', (item, { figures = [] }) => (figures[figures.indexOf(item)] = retypedFigure(item, type)));
}

function readTimes(text: string): number[] | undefined {
  // As in a table, a comma parts values only where nothing else does.
  const words = text.split(/[;\s]/.test(text.trim()) ? /,?[;\s]+/ : ',').filter((word) => word.trim());
  return words.length > 0 ? words.map((word) => readNumber(word, model.committed.units, 'number')) : undefined;
}

const checkTimes = (text: string): string =>
  refusalOf(() =>
    FIELDS.strip.times.safeParse(readTimes(text)).success ? '' : 'Give up to 24 times, none negative.',
  ) ?? '';

const setTimes = (text: string): void =>
  of.change('change times', (item) => item.type === 'strip' && setOptional(item, 'times', readTimes(text)));

const setTime = (time?: number): void =>
  of.change('change frame', (item) => item.type === 'section' && setOptional(item, 'time', time));
</script>

<template>
  <UiChoice
    v-if="figure.type === 'strip' || hasTimeline(figure.analysis)"
    label="Type"
    :options="TYPES"
    :model-value="figure.type"
    @update:model-value="retype"
  />
  <UiText
    v-if="figure.type === 'strip'"
    label="Times"
    placeholder="Six, evenly spread"
    :unit="countsStages ? 'stages' : analysis && runsInFileTime(analysis) ? model.units.time : 's'"
    :hint="`Such as 0.5, 1, 2. ${countsStages ? '1.5 is half way through the second stage.' : 'The nearest frames are drawn.'}`"
    :model-value="figure.times?.map(shortText).join(', ') ?? ''"
    :check="checkTimes"
    @update:model-value="setTimes"
  />
  <TimeField v-else :analysis="figure.analysis" :time="figure.time" @change="setTime" />
</template>
