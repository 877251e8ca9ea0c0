<script setup lang="ts">
import { computed } from 'vue';
import { isError } from '../../model/problem';
import { furtherWarnings, studyCaveats } from '../../model/studies/caveats';
import { studyParticulars } from '../../model/studies/particulars';
import { studySketches } from '../../model/studies/sketches';
import { countsText, progressText, runsText, studyFinding } from '../../model/studies/text';
import { runCount } from '../../model/studies/variables';
import { STUDY_NAMES } from '../../model/studies/schema';
import { perform } from '../commands/registry';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import { useProjectStore } from '../stores/project';
import { useStudiesStore } from './store';
import StudyResults from './StudyResults.vue';
import StudySketches from './StudySketches.vue';
import { STUDY_TYPES } from './words';

const model = useProjectStore();
const studies = useStudiesStore();
const result = computed(() => studies.record?.result);
const isRunning = computed(() => studies.state === 'running');
const caveats = computed(() =>
  result.value ? studyCaveats({ result: result.value, isOutOfDate: studies.outOfDate }) : [],
);
const errors = computed(() => studies.problems.filter(isError).map(({ message }) => message));
/** While it runs, the meter says how far it is. */
const doubts = computed(() => caveats.value.filter((text) => !isRunning.value || !text.startsWith('Not finished')));
const warnings = computed(() => [
  ...new Set([
    ...(result.value ? furtherWarnings(result.value) : []),
    ...studies.problems.flatMap((each) => (isError(each) ? [] : each.message)),
  ]),
]);
/** Of the output that is charted. */
const headline = computed(() => result.value?.runs.length && studyFinding(result.value, studies.chart?.output));
const sketches = computed(() => (studies.chosen ? studySketches(model.committed, studies.chosen) : []));
const percent = computed(() => Math.floor((100 * (studies.progress?.done ?? 0)) / (studies.progress?.total || 1)));
const plan = computed(() => {
  const { chosen } = studies;
  if (!chosen || errors.value.length > 0 || isRunning.value) return '';
  return `It takes ${chosen.type === 'calibration' ? 'about ' : ''}${runsText(runCount(chosen))}.`;
});
</script>

<template>
  <section class="study" aria-label="Study">
    <div v-if="!studies.chosen" class="welcome">
      <h2>Solve the model many times over</h2>
      <button
        v-for="({ icon, purpose }, type) in STUDY_TYPES"
        :key="type"
        type="button"
        class="list-row"
        @click="perform(`study.add.${type}`)"
      >
        <component :is="icon" :size="17" aria-hidden="true" />
        <span>
          <strong>{{ STUDY_NAMES[type] }}</strong>
          <span class="muted">{{ purpose }}</span>
        </span>
      </button>
    </div>
    <template v-else>
      <div class="answer" tabindex="0">
        <div class="lead">
          <div class="spacer">
            <h2 data-testid="study-headline" :class="{ muted: caveats.length > 0 }">
              {{ headline || studies.chosen.id }}
            </h2>
            <p v-if="headline && result" data-testid="study-particulars" :class="{ muted: caveats.length > 0 }">
              {{ studyParticulars(result).join(' ') }}
            </p>
            <p v-if="!isRunning" class="muted">
              {{ result ? countsText(result.counts) : `${STUDY_TYPES[studies.chosen.type].purpose} ${plan}` }}
            </p>
          </div>
          <UiCommandButton v-if="result?.type === 'calibration' && result.fit" id="study.applyFit" variant="outline" />
        </div>
        <div v-if="isRunning" class="progress">
          <div class="meter" role="progressbar" aria-label="Running the study" :aria-valuenow="percent">
            <div :style="{ width: `${Math.max(2, percent)}%` }" />
          </div>
          <span class="muted" data-testid="study-progress">{{
            studies.progress ? progressText(studies.progress) : 'Starting…'
          }}</span>
        </div>
        <UiNotice v-if="studies.state === 'failed'" severity="error" title="The study stopped">
          <p v-for="text in studies.record?.faults" :key="text">{{ text }}</p>
        </UiNotice>
        <UiNotice v-if="errors.length > 0" severity="warning" title="Before it can run">
          <p v-for="text in errors" :key="text">{{ text }}</p>
        </UiNotice>
        <UiNotice
          v-if="doubts.length + warnings.length > 0"
          severity="warning"
          data-testid="study-caveats"
          :title="doubts.join('. ')"
        >
          <p v-for="text in warnings" :key="text">{{ text }}</p>
        </UiNotice>
      </div>
      <StudyResults v-if="result" :result :caveats :sketches />
      <div v-else-if="sketches.length > 0" class="shapes" tabindex="0"><StudySketches :sketches /></div>
      <p v-else class="blank muted">Its charts and tables appear here as the runs finish.</p>
    </template>
  </section>
</template>

<style scoped>
.study {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  background: var(--panel);
}
h2 {
  font-size: var(--text-large);
  font-weight: 600;
  overflow-wrap: anywhere;
}
.welcome {
  display: grid;
  gap: var(--space-2);
  margin: auto;
  padding: var(--space-4);
}
.welcome h2 {
  margin-bottom: var(--space-1);
}
.welcome > button {
  gap: var(--space-3);
  padding: var(--space-2) var(--space-4);
  border: var(--rule);
  background: var(--raised);
}
.welcome svg {
  color: var(--accent);
}
.welcome strong {
  display: block;
  font-weight: 600;
}
.answer {
  display: grid;
  flex: none;
  gap: 6px;
  max-height: 38%;
  padding: var(--space-3) var(--space-4) var(--space-1);
  overflow-y: auto;
  outline-offset: -2px;
}
.lead,
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
.progress {
  font-variant-numeric: tabular-nums;
}
.meter {
  flex: 0 1 240px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
}
.meter > div {
  height: 100%;
  background: var(--accent);
  transition: width 0.2s;
}
.blank {
  display: grid;
  place-items: center;
}
.shapes {
  padding: var(--space-3) var(--space-4);
  overflow-y: auto;
  outline-offset: -2px;
}
.blank,
.shapes {
  flex: 1;
  margin-top: var(--space-2);
  border-top: var(--rule);
  background: var(--paper);
}
</style>
