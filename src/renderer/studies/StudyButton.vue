<script setup lang="ts">
import { computed } from 'vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useStudiesStore } from './store';

const studies = useStudiesStore();

/** A disabled Run says why. */
const obstacle = computed(() => {
  if (studies.canRun) return {};
  if (studies.isComplete) return { title: 'Every run is done and up to date' };
  return { title: studies.chosen ? 'Put right what is listed first' : 'Add a study first' };
});
</script>

<template>
  <UiCommandButton v-if="studies.busy" id="study.stop" label="Stop" variant="outline" />
  <UiCommandButton
    v-else
    id="study.run"
    v-bind="obstacle"
    :label="studies.state === 'unfinished' ? 'Resume' : 'Run'"
    variant="primary"
  />
</template>
