<script setup lang="ts">
import { computed } from 'vue';
import { hasTitleBlock, isSheet } from '../../../model/edits/figure-objects';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { ObjectRef } from '../../../model/problem';
import { refusal } from '../../controls/refusal';
import UiCheck from '../../controls/UiCheck.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiText from '../../controls/UiText.vue';
import { PAPER_NAMES } from '../../report/words';
import { useProjectStore } from '../../stores/project';
import ChoiceField from '../ChoiceField.vue';
import { useEditing, useEditingOf } from '../editing';
import AnnotationsGroup from './AnnotationsGroup.vue';
import AxisGroup from './AxisGroup.vue';
import FieldGroup from './FieldGroup.vue';
import FramesField from './FramesField.vue';
import LayersGroup from './LayersGroup.vue';
import SeriesGroup from './SeriesGroup.vue';
import WindowGroup from './WindowGroup.vue';

const ORIENTATIONS = { landscape: { label: 'Landscape', hint: '' }, portrait: { label: 'Portrait', hint: '' } };

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const figures = useEditing('figure', () => objects);
const view = useEditingOf(
  'figure',
  () => objects,
  (figure) => (figure.type === 'chart' ? undefined : figure),
);
const chart = useEditingOf(
  'figure',
  () => objects,
  (figure) => (figure.type === 'chart' ? figure : undefined),
);
/** What a figure shows is edited one figure at a time. */
const only = computed(() => (figures.items.value.length === 1 ? figures.items.value[0] : undefined));
const analyses = computed(() => model.committed.analyses.map(({ id }) => ({ value: id, label: id })));
</script>

<template>
  <div v-if="only" class="form lead continued">
    <UiText
      label="Caption"
      multiline
      placeholder="What it shows"
      :model-value="only.caption ?? ''"
      :check="(text) => refusal(FIELDS.figure.caption, text)"
      @update:model-value="
        (text) => figures.change('change caption', (figure) => setOptional(figure, 'caption', text.trim() || undefined))
      "
    />
    <UiChoice
      label="Analysis"
      :options="analyses"
      :model-value="only.analysis"
      :placeholder="`${only.analysis} (missing)`"
      @update:model-value="(id) => figures.change('change analysis', (figure) => (figure.analysis = id))"
    />
    <FramesField v-if="only.type !== 'chart'" :figure="only" :of="view" />
  </div>
  <template v-if="only?.type === 'chart'">
    <SeriesGroup :chart="only" :of="chart" />
    <AxisGroup v-for="name in ['x', 'y'] as const" :key="name" :name :chart="only" :of="chart" />
  </template>
  <template v-else-if="only">
    <FieldGroup :figure="only" :of="view" />
    <LayersGroup :figure="only" :of="view" />
    <WindowGroup :figure="only" :of="view" />
    <AnnotationsGroup :annotations="only.annotations" />
  </template>
  <UiGroup title="Paper">
    <div class="form">
      <ChoiceField :of="figures" name="paper" label="Size" :words="PAPER_NAMES" />
      <ChoiceField
        v-if="figures.items.value.some(isSheet)"
        :of="figures"
        name="orientation"
        label="Orientation"
        :words="ORIENTATIONS"
      />
      <UiCheck
        label="Title block"
        :model-value="figures.shared(hasTitleBlock)"
        @update:model-value="
          (has) =>
            figures.change('change title block', (figure) =>
              setOptional(figure, 'titleBlock', has === isSheet(figure) ? undefined : has),
            )
        "
      />
      <UiCheck
        label="Greyscale"
        :model-value="figures.shared(({ greyscale }) => greyscale)"
        @update:model-value="(is) => figures.change('change greyscale', (figure) => (figure.greyscale = is))"
      />
    </div>
  </UiGroup>
</template>

<style scoped>
/* It goes on from the name. */
.continued {
  margin-top: calc(6px - 2 * var(--space-3));
}
</style>
