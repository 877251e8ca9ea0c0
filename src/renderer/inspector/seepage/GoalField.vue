<script setup lang="ts">
import { computed } from 'vue';
import { setOptional } from '../../../model/edits/names';
import type { SeepageAnalysis } from '../../../model/project';
import UiChoice from '../../controls/UiChoice.vue';
import { useProjectStore } from '../../stores/project';
import type { Editing } from '../editing';

type Goal = SeepageAnalysis['goal'];

/** What the mesh of a steady analysis is refined for. */
const { of } = defineProps<{ of: Editing<SeepageAnalysis> }>();
const model = useProjectStore();

const keyOf = (goal: Goal): string => (goal ? Object.entries(goal)[0].join(' ') : 'discharge');
const options = computed(() => {
  const [first, ...others] = of.items.value;
  const common = first.boundaries.filter(({ id }) =>
    others.every((other) => other.boundaries.some((each) => each.id === id)),
  );
  const choices: { label: string; goal?: Goal; group?: string }[] = [
    { label: 'Discharge' },
    ...common.map(({ id }) => ({ label: `Flow at ${id}`, goal: { boundary: id }, group: 'Boundaries' })),
    ...model.committed.probes.map(({ id }) => ({ label: `Head at ${id}`, goal: { probe: id }, group: 'Probes' })),
  ];
  return choices.map((choice) => ({ ...choice, value: keyOf(choice.goal) }));
});
const chosen = computed(() => of.shared(({ goal }) => keyOf(goal)));

function choose(key: string): void {
  const goal = options.value.find(({ value }) => value === key)?.goal;
  of.change('change goal', (analysis) => setOptional(analysis, 'goal', goal && { ...goal }));
}
</script>

<template>
  <UiChoice
    label="Refine for"
    :options
    :model-value="chosen"
    :placeholder="chosen && `Missing: ${chosen}`"
    @update:model-value="choose"
  />
</template>
