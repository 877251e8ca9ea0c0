<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import { showsOnlyModel } from '../../figures/defaults';
import { analysisOf } from '../../model/objects';
import { analysesIn } from '../../model/publishing';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import { useRunsStore } from '../stores/runs';
import NeededRuns from './NeededRuns.vue';
import PaperSheet from './PaperSheet.vue';
import { usePreviewStore } from './preview';
import { useReportStore } from './store';

const report = useReportStore();
const preview = usePreviewStore();
const runs = useRunsStore();
const desk = useTemplateRef('desk');

/** Those whose results it needs. */
const analyses = computed(() => {
  const { shown, project } = report;
  if (!shown || (shown.type !== 'chart' && showsOnlyModel(shown))) return [];
  return analysesIn(shown).filter((id) => analysisOf(project, id));
});
/** Then the notice that offers a run says all that a refusal would. */
const lacksResult = computed(() => analyses.value.some((id) => !runs.runFor(id) || runs.isInOtherUnits(id)));

useResizeObserver(desk, () => {
  if (desk.value) preview.desk = { width: desk.value.offsetWidth, height: desk.value.offsetHeight };
});

// What was in the middle stays there.
watch(
  () => preview.zoom,
  (now, before) => {
    const { scrollLeft = 0, scrollTop = 0, clientWidth = 0, clientHeight = 0 } = desk.value ?? {};
    const kept = (start: number, room: number): number => ((start + room / 2) * now) / before - room / 2;
    desk.value?.scrollTo(kept(scrollLeft, clientWidth), kept(scrollTop, clientHeight));
  },
  { flush: 'post' },
);
</script>

<template>
  <section class="preview" aria-label="Preview" :aria-busy="preview.isStale">
    <div class="notices">
      <NeededRuns :analyses />
      <UiNotice v-if="preview.faults.length > 0 && !lacksResult" severity="error" title="This figure cannot be drawn">
        <p v-for="fault in preview.faults" :key="fault">{{ fault }}</p>
      </UiNotice>
      <UiNotice v-if="preview.picture?.warnings.length" severity="warning">
        <p v-for="warning in preview.picture.warnings" :key="warning">{{ warning }}</p>
      </UiNotice>
    </div>
    <div ref="desk" class="desk" tabindex="0" role="group" aria-label="Paper" data-context-menu>
      <PaperSheet v-if="preview.picture" :picture="preview.picture" :class="{ stale: preview.isStale }" />
      <p v-else-if="!report.shown" class="muted">
        Figures show the results of analyses. Add one in the Analyses stage.
      </p>
      <p v-else-if="preview.isStale" class="muted">Drawing…</p>
      <p v-else-if="lacksResult" class="muted">This figure is drawn once its analysis has a result.</p>
    </div>
    <div v-if="preview.picture" class="foot small">
      <span class="truncate spacer muted">
        <strong>Figure {{ report.figures.findIndex(({ id }) => id === preview.picture?.of) + 1 || '' }}</strong>
        {{ preview.picture.paper.map(Math.round).join(' × ') }} mm
      </span>
      <span class="muted zoom" data-testid="zoom">{{ Math.round(100 * preview.zoom) }}%</span>
      <UiCommandButton v-for="id in ['view.zoomOut', 'view.zoomIn', 'view.fit']" :id :key="id" icon-only />
      <UiCommandButton id="view.trueSize" />
    </div>
  </section>
</template>

<style scoped>
.preview {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  border-top: var(--rule);
  background: var(--desk);
}
.notices {
  display: grid;
  flex: none;
  gap: var(--space-1);
  max-height: 35%;
  overflow-y: auto;
}
.notices:has(.notice) {
  padding: var(--space-2) var(--space-2) 0;
}
.desk {
  display: grid;
  flex: 1;
  min-height: 0;
  padding: var(--space-4);
  overflow: auto;
  outline-offset: -2px;
}
.desk > * {
  margin: auto;
}
.stale {
  opacity: 0.5;
  transition: opacity 0.2s 0.5s;
}
.foot {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 0 var(--space-2) var(--space-1) var(--space-4);
}
strong {
  margin-right: var(--space-2);
  color: var(--text);
  font-weight: 600;
}
.zoom {
  margin-right: var(--space-2);
  font-variant-numeric: tabular-nums;
}
</style>
