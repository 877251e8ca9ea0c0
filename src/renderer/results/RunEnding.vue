<script setup lang="ts">
import { LocateFixed } from 'lucide-vue-next';
import { computed } from 'vue';
import type { DeformationSummary } from '../../model/deformation/result';
import type { FlowSummary } from '../../model/flow/result';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useDisplayStore } from '../stores/display';
import { useRunsStore } from '../stores/runs';
import { useViewStore } from '../stores/view';
import { resolvedText } from '../text';
import { toPixel } from '../../figures/scene/camera';
import { useTimelineStore } from './timeline/store';

/** What can be done about a run that stopped short. */
const { summary } = defineProps<{ summary: FlowSummary | DeformationSummary }>();
const display = useDisplayStore();
const runs = useRunsStore();
const timeline = useTimelineStore();
const view = useViewStore();

const failure = computed(() => {
  const { spacing = 1 } = display.flow ?? display.deformation ?? {};
  const place = summary.failedAt?.map((value) => resolvedText(value, spacing / 10)).join(', ');
  return summary.type === 'flow' ? `Show ${place} at ${toDigits(summary.time, 4)} s` : `Show ${place}`;
});

function show(at: Point): void {
  timeline.goTo(timeline.last);
  const { x, y } = toPixel(view.camera, at);
  view.pan({ x: view.size.width / 2 - x, y: view.size.height / 2 - y });
}
</script>

<template>
  <UiButton
    v-if="summary.failedAt"
    :label="failure"
    :icon="LocateFixed"
    variant="outline"
    @click="show(summary.failedAt)"
  />
  <UiCommandButton
    v-else-if="summary.status === 'interrupted' && !runs.running && !runs.outOfDate"
    id="analysis.resume"
    label="Resume"
    variant="primary"
  />
</template>
