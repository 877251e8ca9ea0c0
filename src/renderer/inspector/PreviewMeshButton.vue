<script setup lang="ts">
import UiCommandButton from '../controls/UiCommandButton.vue';
import { useRunsStore } from '../stores/runs';
import { countText } from '../text';

const { noun = 'vertices' } = defineProps<{ noun?: string }>();
const runs = useRunsStore();
</script>

<template>
  <div class="buttons">
    <UiCommandButton id="analysis.previewMesh" variant="outline" />
    <span class="muted small" role="status">
      <template v-if="runs.meshPreview">{{ countText(runs.meshPreview.points.length / 2) }} {{ noun }}</template>
    </span>
  </div>
</template>
