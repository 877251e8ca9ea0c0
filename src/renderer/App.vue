<script setup lang="ts">
import { useTitle } from '@vueuse/core';
import { X } from 'lucide-vue-next';
import CommandLayer from './commands/CommandLayer.vue';
import UiButton from './controls/UiButton.vue';
import UiNotice from './controls/UiNotice.vue';
import FileDialogs from './files/FileDialogs.vue';
import ImportDialog from './import/ImportDialog.vue';
import StartPage from './start/StartPage.vue';
import { useAppStore } from './stores/app';
import { useProjectStore } from './stores/project';
import WorkspacePage from './workspace/WorkspacePage.vue';

const app = useAppStore();
const model = useProjectStore();
useTitle(() => (app.page === 'workspace' ? `${model.title} – Phreatic` : 'Phreatic'));
</script>

<template>
  <div class="window">
    <UiNotice v-if="!app.connected" class="banner" severity="error" title="The connection to Phreatic was lost">
      What is on screen stays readable, but nothing can be run. Start Phreatic again and open the address that it
      prints.
    </UiNotice>
    <UiNotice v-else-if="app.fault" class="banner" severity="error" title="Something went wrong">
      {{ app.fault }}
      <UiButton class="dismiss" label="Dismiss" :icon="X" icon-only @click="app.fault = ''" />
    </UiNotice>
    <StartPage v-if="app.page === 'start'" class="page" />
    <WorkspacePage v-else-if="app.page === 'workspace'" class="page" />
    <CommandLayer />
    <ImportDialog />
    <FileDialogs />
  </div>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.page {
  flex: 1;
  min-height: 0;
}
.window > .banner {
  position: relative;
  padding-right: var(--space-6);
  border-radius: 0;
}
.dismiss {
  position: absolute;
  top: var(--space-2);
  right: var(--space-3);
}
</style>
