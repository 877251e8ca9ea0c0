<script setup lang="ts">
import UiCommandButton from '../controls/UiCommandButton.vue';
import ExportMenu from './ExportMenu.vue';
import { ANNOTATION_TYPES } from './words';
</script>

<template>
  <div class="bar report-toolbar">
    <div class="cluster" role="group" aria-label="Annotate">
      <UiCommandButton v-for="({ label }, type) in ANNOTATION_TYPES" :id="`annotate.${type}`" :key="type" :label />
    </div>
    <span class="spacer" />
    <UiCommandButton id="export.copy" />
    <ExportMenu />
  </div>
</template>

<style scoped>
.report-toolbar {
  flex-wrap: wrap;
  padding-block: var(--space-1);
}
.cluster {
  display: flex;
  gap: 2px;
}
</style>
