<script setup lang="ts">
import { computed } from 'vue';
import { rounded } from '../../../model/edits/flow-settings';
import type { Body, Motion } from '../../../model/flow/schema';
import { boundingBox } from '../../../model/geometry/plane';
import { length, positive } from '../../../model/schema-parts';
import { dynamics } from '../../../model/units';
import UiChoice from '../../controls/UiChoice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';
import { optionsOf } from '../seepage/words';
import SeriesTable from '../SeriesTable.vue';
import type { FREEDOMS } from './words';

const FORMS = {
  free: { label: 'Free' },
  locked: { label: 'Locked' },
  sine: { label: 'Sine (paddle)' },
  table: { label: 'From a table' },
};
type Form = keyof typeof FORMS;

/** One of the three ways in which a body can move. */
const { of, freedom } = defineProps<{ of: Editing<Body>; freedom: (typeof FREEDOMS)[number] }>();
const model = useProjectStore();

const formOf = (motion: Motion): Form => (typeof motion === 'string' ? motion : 'series' in motion ? 'table' : 'sine');
const sineOf = (body: Body): Extract<Motion, { period: number }> | undefined => {
  const motion = body[freedom];
  return typeof motion === 'object' && 'period' in motion ? motion : undefined;
};

const form = computed(() => of.shared((body) => formOf(body[freedom])));
const dimension = computed(() => (freedom === 'rotation' ? 'angle' : 'length'));
const series = computed(() => {
  const motion = of.items.value.length === 1 ? of.items.value[0][freedom] : 'free';
  return typeof motion === 'object' && 'series' in motion && motion.series;
});

/** A sine starts gentle, at a period that makes a wave a few times as long as the body is tall. */
function startingMotion(to: Form, { outline }: Body): Motion {
  if (to === 'table')
    return {
      series: [
        [0, 0],
        [model.flow?.duration ?? 1, 0],
      ],
    };
  if (to !== 'sine') return to;
  const { minY, maxY } = boundingBox(outline);
  const height = maxY - minY || 1;
  const period = rounded(5 * Math.sqrt(height / dynamics(model.committed.units).gravity));
  return { amplitude: freedom === 'rotation' ? 5 : rounded(height / 25), period };
}

const change = (recipe: (body: Body) => unknown): void => of.change('change motion', recipe);
const setForm = (to: Form): void =>
  change((body) => formOf(body[freedom]) === to || (body[freedom] = startingMotion(to, body)));
const setSine = (parts: { amplitude?: number; period?: number }): void =>
  change((body) => Object.assign(sineOf(body) ?? {}, parts));
</script>

<template>
  <UiChoice
    :label="freedom === 'rotation' ? 'Rotation' : `Along ${freedom}`"
    :options="optionsOf(FORMS)"
    :model-value="form"
    @update:model-value="setForm"
  />
  <div v-if="form === 'sine' || series" class="form drive" role="group" :aria-label="`Drive of ${freedom}`">
    <SeriesTable
      v-if="series"
      :series
      :name="freedom === 'rotation' ? 'Turned by' : 'Moved by'"
      :of="freedom"
      :dimension
      :schema="length"
      @change="(rows) => change((body) => (body[freedom] = { series: rows }))"
    />
    <template v-else>
      <UiQuantity
        label="Amplitude"
        :dimension
        :schema="length"
        v-bind="of.field((body) => sineOf(body)?.amplitude)"
        @update:model-value="setSine({ amplitude: $event })"
      />
      <UiQuantity
        label="Period"
        dimension="seconds"
        :schema="positive"
        hint="It builds up over the first period."
        v-bind="of.field((body) => sineOf(body)?.period)"
        @update:model-value="setSine({ period: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.drive {
  padding: 0 0 0 var(--space-2);
  border-left: 2px solid var(--line);
}
</style>
