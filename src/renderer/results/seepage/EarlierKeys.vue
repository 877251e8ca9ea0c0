<script setup lang="ts">
import { computed } from 'vue';
import { earlierLines } from '../../../figures/field/earlier-lines';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';

const display = useDisplayStore();
const runs = useRunsStore();

/** Those of the last frame, so that the legend keeps still while the frames play. */
const keys = computed(() => {
  const lines = runs.result?.frames.slice(-1).flatMap((frame) => earlierLines(frame, display.units.time)) ?? [];
  return [...new Map(lines.map((line) => [line.text, line])).values()];
});
</script>

<template>
  <ul v-if="keys.length > 0" aria-label="Times of the earlier phreatic lines">
    <li v-for="{ text, colour, dashes } in keys" :key="text">
      <svg width="26" height="11" aria-hidden="true">
        <path d="M1 5.5H25" :stroke="colour" stroke-width="1.6" :stroke-dasharray="dashes.join(' ')" />
      </svg>
      {{ text }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  flex: none;
  grid-auto-flow: column;
  grid-template-rows: repeat(4, 14px);
  column-gap: var(--space-2);
  line-height: 14px;
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  white-space: nowrap;
}
svg {
  border-radius: 3px;
  background: var(--on-field-light);
}
</style>
