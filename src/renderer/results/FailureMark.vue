<script setup lang="ts">
import { computed } from 'vue';
import type { Status } from '../../model/result';
import { useDisplayStore } from '../stores/display';
import { useRunsStore } from '../stores/runs';
import { pixelText, toPixel, type Camera } from '../../figures/scene/camera';

/** Where a run failed. */
const { camera } = defineProps<{ camera: Camera }>();
const display = useDisplayStore();
const runs = useRunsStore();

const LABELS: Partial<Record<Status, string>> = { unstable: 'Went unstable here', collapsed: 'Collapsed here' };

const failure = computed(() => {
  const summary = runs.result?.summary;
  if (!summary || !('failedAt' in summary) || !summary.failedAt) return null;
  const at = pixelText(toPixel(camera, display.toPicture(summary.failedAt)));
  return { at, label: LABELS[summary.status] ?? 'No equilibrium here' };
});
</script>

<template>
  <g v-if="failure" class="failure" :transform="`translate(${failure.at})`">
    <circle class="pen casing" r="11" />
    <circle class="pen heavy" r="11" />
    <circle class="pen solid" r="1.5" />
    <text class="drawing-label" y="27" text-anchor="middle">{{ failure.label }}</text>
  </g>
</template>

<style scoped>
.failure {
  --pen: var(--danger);
}
</style>
