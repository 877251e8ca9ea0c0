<script setup lang="ts">
import { ArrowLeftRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { reverseInlet } from '../../../model/edits/flow-carry';
import { FIELDS } from '../../../model/field-schemas';
import { dischargeUnit, greatestDischarge } from '../../../model/flow/inlets';
import type { Inlet } from '../../../model/flow/schema';
import { toDigits } from '../../../model/numbers';
import type { ObjectRef } from '../../../model/problem';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import { useEditing } from '../editing';
import { optionsOf } from '../seepage/words';
import SeriesTable from '../SeriesTable.vue';

const FORMS = { constant: { label: 'Constant' }, table: { label: 'From a table' } };

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const { items, shared, field, change } = useEditing('inlet', () => objects);
const form = computed(() => shared(({ velocity }) => (typeof velocity === 'number' ? 'constant' : 'table')));
const series = computed(
  () => items.value.length === 1 && typeof items.value[0].velocity !== 'number' && items.value[0].velocity,
);

const discharge = computed(() =>
  shared((inlet) => {
    const amount = `${shortText(toDigits(greatestDischarge(inlet), 4))} ${dischargeUnit(model.committed.units)}`;
    return `Velocity × length gives ${typeof inlet.velocity === 'number' ? '' : 'up to '}${amount}.`;
  }),
);

const set = (velocity: Inlet['velocity']): void =>
  change('change inlet velocity', (inlet) => (inlet.velocity = velocity));

function setForm(to: keyof typeof FORMS): void {
  change('change inlet velocity', (inlet) => {
    const { velocity } = inlet;
    if (typeof velocity !== 'number') {
      if (to === 'constant')
        inlet.velocity = FIELDS.inletVelocity.catch(0).parse(Math.max(...velocity.map(([, speed]) => speed)));
    } else if (to === 'table')
      inlet.velocity = [
        [0, velocity],
        [model.flow?.duration ?? 1, velocity],
      ];
  });
}
</script>

<template>
  <UiGroup title="Inflow">
    <div class="form">
      <UiChoice label="In time" :options="optionsOf(FORMS)" :model-value="form" @update:model-value="setForm" />
      <UiQuantity
        v-if="form === 'constant'"
        label="Velocity"
        dimension="speed"
        :schema="FIELDS.inletVelocity"
        v-bind="field(({ velocity }) => Number(velocity))"
        @update:model-value="set"
      />
      <SeriesTable
        v-if="series"
        :series
        name="Velocity"
        of="velocity"
        dimension="speed"
        :schema="FIELDS.inletVelocity"
        @change="set"
      />
      <p v-if="discharge" class="muted small">{{ discharge }}</p>
      <div class="buttons">
        <UiButton
          label="Reverse direction"
          :icon="ArrowLeftRight"
          variant="outline"
          @click="change('reverse inlet', reverseInlet)"
        />
      </div>
    </div>
  </UiGroup>
</template>
