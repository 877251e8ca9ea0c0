<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { levelLabels, type Bands } from '../../figures/field/bands';

/** `fills` are CSS backgrounds of equal width. The slot is its caption. */
const { bands } = defineProps<{ bands: Bands; fills: string[] }>();
const { width } = useElementSize(useTemplateRef<HTMLElement>('bar'));

const labels = computed(() => levelLabels(bands));

/** Labels are thinned until they have room. */
const stride = computed(() => {
  const needed = 7 * Math.max(...labels.value.map((label) => label.length)) + 8;
  return Math.ceil((needed * (labels.value.length - 1)) / Math.max(1, width.value));
});
</script>

<template>
  <div class="scale">
    <p class="caption"><slot /></p>
    <div ref="bar" :class="['bands', { under: bands.under, over: bands.over }]">
      <span v-for="(fill, i) in fills" :key="i" class="band" :style="{ background: fill }" />
    </div>
    <ol class="levels">
      <li v-for="(label, i) in labels" :key="i">
        <span v-if="i % stride === 0">{{ label }}</span>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.scale {
  flex: 0 1 600px;
  min-width: 0;
  margin-right: var(--space-3);
}
.caption {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
  margin-bottom: 3px;
}
.bands {
  display: flex;
  height: 11px;
  clip-path: polygon(0 50%, var(--start) 0, var(--end) 0, 100% 50%, var(--end) 100%, var(--start) 100%);
  --start: 0px;
  --end: 100%;
}
.band {
  flex: 1;
}
.under {
  --start: 8px;
}
.over {
  --end: calc(100% - 8px);
}
.levels {
  display: flex;
  justify-content: space-between;
  margin-top: 2px;
}
.levels li {
  display: flex;
  justify-content: center;
  width: 0;
  white-space: nowrap;
}
</style>
