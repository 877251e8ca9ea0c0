<script setup lang="ts" generic="Item extends { water?: GroundWater }">
import { computed } from 'vue';
import type { GroundWater } from '../../../model/deformation-schema';
import { setOptional } from '../../../model/edits/names';
import { length } from '../../../model/schema-parts';
import UiChoice from '../../controls/UiChoice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';

/** Where steady pore pressures come from. `none` says what having no source means. */
const { of, none } = defineProps<{ of: Editing<Item>; none: string }>();
const model = useProjectStore();

const keyOf = (water?: GroundWater): string => (!water ? 'none' : 'from' in water ? `from ${water.from}` : 'table');
const levelOf = ({ water }: Item): number | undefined =>
  water && 'waterTable' in water ? water.waterTable : undefined;

const options = computed(() => {
  const top = model.scene.edges.flat().reduce((most, [, y]) => Math.max(most, y), -Infinity);
  const seepages = model.committed.analyses.filter(({ type }) => type === 'seepage');
  const choices: { label: string; water?: GroundWater; group?: string }[] = [
    { label: none },
    { label: 'Water table', water: { waterTable: Number.isFinite(top) ? top : 0 } },
    ...seepages.map(({ id }) => ({ label: id, water: { from: id }, group: 'From a seepage analysis' })),
  ];
  return choices.map((choice) => ({ ...choice, value: keyOf(choice.water) }));
});
const chosen = computed(() => of.shared(({ water }) => keyOf(water)));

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
    :hint="chosen?.startsWith('from') ? 'Pore pressures come from that analysis, which is solved first.' : ''"
    @update:model-value="(to) => set(options.find(({ value }) => value === to)?.water)"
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
