<script setup lang="ts" generic="Item extends { water?: GroundWater }">
import { computed } from 'vue';
import type { GroundWater } from '../../../model/deformation/schema';
import { setOptional } from '../../../model/edits/names';
import { analysisOf, seepagesOf, stabilitiesOf } from '../../../model/objects';
import { length } from '../../../model/schema-parts';
import { waterSource } from '../../../model/stability/settings';
import type { SourcedWater } from '../../../model/water-sources';
import { amountText } from '../../../figures/scene/words';
import UiChoice from '../../controls/UiChoice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';

/** Where steady pore pressures come from. `none` says what having no source means. */
const { of, none } = defineProps<{ of: Editing<Item>; none: string }>();
const model = useProjectStore();

const keyOf = (water?: GroundWater): string => (!water ? 'none' : 'from' in water ? `from ${water.from}` : 'table');
const sourced = (water?: GroundWater): SourcedWater | undefined => (water && 'from' in water ? water : undefined);
const levelOf = ({ water }: Item): number | undefined =>
  water && 'waterTable' in water ? water.waterTable : undefined;

const options = computed(() => {
  const top = model.scene.edges.flat().reduce((most, [, y]) => Math.max(most, y), -Infinity);
  const seepages = seepagesOf(model.committed);
  const slopes = stabilitiesOf(model.committed).filter((each) => waterSource(each) !== undefined);
  const choices: { label: string; water?: GroundWater; group?: string }[] = [
    { label: none },
    { label: 'Water table', water: { waterTable: Number.isFinite(top) ? top : 0 } },
    ...seepages.map(({ id }) => ({ label: id, water: { from: id }, group: 'From a seepage analysis' })),
    ...slopes.map(({ id }) => ({ label: id, water: { from: id }, group: 'From the critical moment of' })),
  ];
  return choices.map((choice) => ({ ...choice, value: keyOf(choice.water) }));
});
const chosen = computed(() => of.shared(({ water }) => keyOf(water)));

const source = computed(() =>
  analysisOf(
    model.committed,
    of.shared(({ water }) => sourced(water)?.from),
  ),
);
const hint = computed(() => {
  if (source.value?.type === 'stability')
    return 'The pore pressures when its factor is least, and its loads. It is solved first.';
  return source.value ? 'Pore pressures come from that analysis, which is solved first.' : '';
});

const time = computed(() => of.shared(({ water }) => String(sourced(water)?.time ?? 'last')));
const outputs = computed(() => (source.value?.type === 'seepage' ? source.value.time?.outputs : undefined));
const times = computed(() => [
  { value: 'last', label: outputs.value ? 'The last output' : 'No time' },
  ...[...new Set(outputs.value ? [0, ...outputs.value] : [])].map((each) => ({
    value: String(each),
    label: amountText(each, 'time', model.committed.units),
  })),
]);

const set = (water?: GroundWater): void =>
  of.change('change water', (item) =>
    setOptional<{ water?: GroundWater }, 'water'>(item, 'water', water && { ...water }),
  );
</script>

<template>
  <UiChoice
    label="Water"
    :options
    :model-value="chosen"
    :placeholder="chosen && `Missing: ${chosen}`"
    :hint
    @update:model-value="(to) => set(options.find(({ value }) => value === to)?.water)"
  />
  <UiChoice
    v-if="source && (outputs || time !== 'last')"
    label="At time"
    :options="times"
    :model-value="time"
    :placeholder="time && `${time} (not an output)`"
    @update:model-value="(to) => set({ from: source!.id, ...(to !== 'last' && { time: Number(to) }) })"
  />
  <UiQuantity
    v-if="chosen === 'table'"
    label="Level"
    dimension="length"
    hint="Hydrostatic below it. Water above the ground loads it."
    :schema="length"
    v-bind="of.field(levelOf)"
    @update:model-value="set({ waterTable: $event })"
  />
</template>
