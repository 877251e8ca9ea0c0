<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Table } from '../controls/table';
import UiButton from '../controls/UiButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiTable from '../controls/UiTable.vue';
import { inputText } from '../text';
import CaveatTag from './CaveatTag.vue';
import { pinTable } from './copy';
import CopyButton from './CopyButton.vue';
import { usePinStore, type PinReading } from './pinStore';

const pins = usePinStore();
const newestFirst = computed(() => pins.readings.toReversed());

const tableOf = ({ values }: PinReading): Table => ({
  rows: values.map(({ quantity, text }) => ({ label: quantity.label, cells: [text] })),
});

function keepHint(pin: PinReading): string {
  if (pins.isKept(pin)) return `The project has a ${pins.keptAs} here.`;
  if (!pins.canKeep(pin)) return 'The units of the project have changed. Run again first.';
  return `Adds a ${pins.keptAs} to the project. The analysis must then be run again to report it.`;
}
</script>

<template>
  <UiGroup
    v-for="pin in newestFirst"
    :key="pin.number"
    :title="`Pin ${pin.number}`"
    :note="`at ${pin.at.map(inputText).join(', ')} ${pin.unit}`"
  >
    <p class="line"><CaveatTag /></p>
    <p v-if="pin.blank" class="line muted">{{ pin.blank }}</p>
    <UiTable v-else :table="tableOf(pin)" />
    <div class="buttons line">
      <UiButton
        :label="pins.isKept(pin) ? `Kept as a ${pins.keptAs}` : `Keep as ${pins.keptAs}`"
        variant="outline"
        :disabled="!pins.canKeep(pin)"
        :title="keepHint(pin)"
        @click="pins.keep(pin)"
      />
      <span class="spacer" />
      <CopyButton v-if="pin === newestFirst[0]" label="Copy pins" :rows="pinTable" />
      <UiButton :label="`Remove pin ${pin.number}`" :icon="X" icon-only @click="pins.remove(pin)" />
    </div>
  </UiGroup>
</template>

<style scoped>
.line:has(*),
.line.muted {
  margin: 0 var(--space-2) var(--space-1);
}
</style>
