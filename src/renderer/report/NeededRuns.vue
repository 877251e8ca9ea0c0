<script setup lang="ts">
import { Play } from 'lucide-vue-next';
import { computed } from 'vue';
import UiButton from '../controls/UiButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import { useRunsStore, type AnalysisState } from '../stores/runs';

/** Those of the analyses whose results are missing or out of date, with a way to run them. */
const { analyses } = defineProps<{ analyses: string[] }>();
const runs = useRunsStore();

const LACKS: Partial<Record<AnalysisState, string>> = {
  unsolved: 'has not been run',
  'out-of-date': 'is out of date',
  interrupted: 'was interrupted',
  failed: 'failed in its last run',
  queued: 'is waiting to run',
  running: 'is running',
};

const needed = computed(() => analyses.filter((id) => LACKS[runs.stateOf(id)]));
const runnable = computed(() => needed.value.filter((id) => !runs.hasErrors(id)));

function sentence(id: string): string {
  const state = runs.stateOf(id);
  const lack = state === 'out-of-date' && runs.isInOtherUnits(id) ? 'was run in other units' : LACKS[state];
  return `“${id}” ${lack}${runs.hasErrors(id) ? ', and cannot run: see Problems' : ''}.`;
}
</script>

<template>
  <UiNotice v-if="needed.length > 0" severity="warning">
    <div class="needed">
      <span class="spacer">{{ needed.map(sentence).join(' ') }}</span>
      <UiButton
        v-if="runnable.length > 0 && !runs.busy"
        :label="runnable.length > 1 ? 'Run them' : 'Run it'"
        :icon="Play"
        variant="outline"
        @click="runs.startSome(runnable)"
      />
    </div>
  </UiNotice>
</template>

<style scoped>
.needed {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  --control-height: 24px;
}
button {
  margin-block: -2px;
}
</style>
