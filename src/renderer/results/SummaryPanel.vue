<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next';
import { computed } from 'vue';
import { inSentence } from '../../figures/sheet/text';
import { referenceGroups, withReferencesOf } from '../../model/reference-report';
import { targetOf, toleranceOf } from '../../model/seepage/answers';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { inputText } from '../text';
import { summaryTable } from './copy';
import CopyButton from './CopyButton.vue';
import DeformationDetails from './deformation/DeformationDetails.vue';
import DeformationHeadline from './deformation/DeformationHeadline.vue';
import FlowDetails from './flow/FlowDetails.vue';
import FlowHeadline from './flow/FlowHeadline.vue';
import PinList from './PinList.vue';
import ReportGroups from './ReportGroups.vue';
import RunEnding from './RunEnding.vue';
import SeepageDetails from './seepage/SeepageDetails.vue';
import SeepageHeadline from './seepage/SeepageHeadline.vue';
import StabilityDetails from './stability/StabilityDetails.vue';
import StabilityHeadline from './stability/StabilityHeadline.vue';

const model = useProjectStore();
const runs = useRunsStore();
const display = useDisplayStore();

const summary = computed(() => runs.result?.summary);

const compared = computed(() => {
  const { solved } = display;
  if (!solved || !summary.value) return [];
  return referenceGroups(withReferencesOf(model.committed, solved.project), solved.analysis, summary.value);
});

const waiting = computed(() => {
  if (!model.analysis) return 'This project has no analysis yet. Add one in the Analyses stage.';
  if (runs.running) return 'Solving…';
  if (model.hasErrors) return 'Mend the problems listed under the section. Click one to go to it.';
  if (model.analysis.type === 'stability')
    return `Press Run. The mesh refines itself until the bounds are within ${inputText(100 * model.analysis.tolerance)}% of their middle.`;
  if (model.analysis.type !== 'seepage') return 'Press Run. Each frame is shown here as soon as it is solved.';
  const percent = inputText(100 * toleranceOf(model.analysis));
  const target = inSentence(targetOf(model.analysis, model.units).label);
  return `Press Run. The mesh refines itself until the estimated error of the ${target} is within ${percent}%.`;
});
</script>

<template>
  <aside class="side-panel" aria-label="Results">
    <header class="bar">
      <h2>Results</h2>
      <span class="spacer" />
      <span v-if="summary && !display.caveat" class="converged small">
        <CircleCheck :size="13" aria-hidden="true" /> {{ display.soundStatus }}
      </span>
      <CopyButton v-if="summary" label="Copy summary" :rows="summaryTable" />
    </header>
    <div v-if="runs.failure" class="answer">
      <UiNotice severity="error" title="The solver stopped">
        {{ runs.failure }} The project is unchanged.
        {{ summary && runs.current !== runs.solved ? 'The result below is from the previous run.' : '' }}
      </UiNotice>
    </div>
    <div v-if="summary" class="answer">
      <p data-testid="headline" :class="['headline', { doubtful: display.caveat }]">
        <FlowHeadline v-if="summary.type === 'flow'" :summary />
        <DeformationHeadline v-else-if="summary.type === 'deformation'" :summary />
        <StabilityHeadline v-else-if="summary.type === 'stability'" :summary />
        <SeepageHeadline v-else :summary />
      </p>
      <UiNotice v-if="display.caveat" severity="warning" :title="display.caveat" />
      <UiCommandButton v-if="runs.outOfDate" id="analysis.run" label="Run again" variant="outline" />
      <RunEnding v-if="summary.type === 'flow' || summary.type === 'deformation'" :summary />
    </div>
    <p v-else-if="!runs.failure" class="answer muted">{{ waiting }}</p>
    <div v-if="summary" class="details" tabindex="0">
      <div v-if="summary.warnings.length > 0" class="warnings">
        <UiNotice v-for="(warning, i) in summary.warnings" :key="i" severity="warning">{{ warning }}</UiNotice>
      </div>
      <PinList />
      <ReportGroups v-if="compared.length > 0" :groups="compared" :notes="[]" />
      <FlowDetails v-if="summary.type === 'flow'" :summary />
      <DeformationDetails v-else-if="summary.type === 'deformation'" :summary />
      <StabilityDetails v-else-if="summary.type === 'stability'" :summary />
      <SeepageDetails v-else :summary />
    </div>
  </aside>
</template>

<style scoped>
.converged {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  color: var(--good);
  font-weight: 500;
}
.answer,
.warnings {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
}
.answer :deep(.button) {
  justify-self: start;
}
.doubtful {
  color: var(--text-muted);
}
.headline :deep(.margin) {
  white-space: nowrap;
}
.headline :deep(.quantity) {
  display: block;
}
.headline :deep(.finding) {
  display: block;
  overflow-wrap: anywhere;
}
.headline :deep(.finding + .finding) {
  margin-top: var(--space-2);
  --text-display: 17px;
}
.headline :deep(strong) {
  font-size: var(--text-display);
  font-weight: 600;
  letter-spacing: -0.01em;
  line-height: 1.25;
}
.details {
  overflow-y: auto;
  padding: var(--space-1) 0;
  border-top: var(--rule);
  outline-offset: -2px;
}
</style>
