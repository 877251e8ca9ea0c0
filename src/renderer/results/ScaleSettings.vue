<script setup lang="ts">
import { Palette } from 'lucide-vue-next';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed, shallowRef, watch } from 'vue';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { useDisplayStore } from '../stores/display';
import { rangeFault, type ScaleRange } from '../../figures/field/bands';
import { COLOUR_MAPS, type Palette as PaletteChoice } from '../../figures/field/colour-maps';
import { heading } from '../../model/spreadsheet';

const display = useDisplayStore();
const MAPS = Object.entries(COLOUR_MAPS).map(([value, { label }]) => ({ value: value as PaletteChoice['map'], label }));
const STYLES = [
  { value: 'bands', label: 'Bands' },
  { value: 'smooth', label: 'Smooth' },
];

/** What has been typed but cannot be used yet, as when the bottom is raised past the top before the top is. */
const pending = shallowRef<ScaleRange | null>(null);
const shown = computed((): ScaleRange => {
  const { levels = [0, 1], logarithmic = false } = display.bands ?? {};
  return pending.value ?? { from: levels[0], to: levels[levels.length - 1], count: levels.length - 1, logarithmic };
});

function change(part: Partial<ScaleRange>): void {
  const next = { ...shown.value, ...part };
  pending.value = rangeFault(next) ? next : null;
  if (!pending.value) display.range = next;
}

function reset(): void {
  pending.value = null;
  display.range = undefined;
}

watch(
  () => display.quantity?.key,
  () => (pending.value = null),
);
const labelled = (label: string): string => heading({ label, unit: display.quantity?.unit });
</script>

<template>
  <PopoverRoot @update:open="pending = null">
    <PopoverTrigger as-child><UiButton label="Scale" :icon="Palette" variant="outline" /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent side="top" align="start" :side-offset="8" as-child>
        <div class="scale-settings form">
          <UiChoice v-model="display.palette.map" label="Colour map" :options="MAPS" />
          <UiChoice
            label="Colouring"
            :model-value="display.palette.smooth ? 'smooth' : 'bands'"
            :options="STYLES"
            @update:model-value="display.palette.smooth = $event === 'smooth'"
          />
          <label class="check"><input v-model="display.palette.reversed" type="checkbox" /> Reverse the colours</label>
          <hr />
          <UiQuantity
            :label="labelled('From')"
            :model-value="shown.from"
            @update:model-value="change({ from: $event })"
          />
          <UiQuantity :label="labelled('To')" :model-value="shown.to" @update:model-value="change({ to: $event })" />
          <UiQuantity label="Intervals" :model-value="shown.count" @update:model-value="change({ count: $event })" />
          <label class="check">
            <input type="checkbox" :checked="shown.logarithmic" @change="change({ logarithmic: !shown.logarithmic })" />
            Logarithmic
          </label>
          <p v-if="pending" class="fault small" role="alert">{{ rangeFault(pending) }}</p>
          <UiButton label="Automatic range" variant="outline" :disabled="!display.range && !pending" @click="reset" />
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.scale-settings {
  z-index: 10;
  width: 290px;
  padding: var(--space-3);
  border: var(--rule);
  border-radius: var(--radius-large);
  background: var(--panel);
  box-shadow: var(--shadow);
}
.check {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding-block: 2px;
}
hr {
  border: 0;
  border-top: var(--rule);
}
.fault {
  color: var(--danger);
}
</style>
