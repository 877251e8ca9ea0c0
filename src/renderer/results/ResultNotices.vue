<script setup lang="ts">
import UiNotice from '../controls/UiNotice.vue';
import { useDisplayStore } from '../stores/display';
import { factorText, useMagnificationStore } from './deformation/magnification';
import { useTimelineStore } from './timeline/store';

/** What must be said on the picture itself. Its parent is positioned, and as large as the section view. */
const display = useDisplayStore();
const magnification = useMagnificationStore();
const timeline = useTimelineStore();
</script>

<template>
  <div class="notices" data-testid="picture-notices">
    <UiNotice v-if="display.frame && display.caveat && !timeline.isLive" severity="warning" :title="display.caveat" />
    <UiNotice v-if="!display.hasWebGl" severity="warning" title="Contours and mesh cannot be drawn">
      WebGL 2 is not available. Turn on hardware acceleration or update the graphics driver. Numbers and lines are
      unaffected.
    </UiNotice>
  </div>
  <p v-if="display.frame && magnification.factor !== 1" class="magnified small">
    {{ magnification.factor ? `Displacements drawn ${factorText(magnification.factor)}` : 'Displacements not drawn' }}
  </p>
</template>

<style scoped>
.notices {
  position: absolute;
  inset: 28px 64px auto;
  display: grid;
  justify-content: center;
  gap: var(--space-2);
  pointer-events: none;
}
.magnified {
  position: absolute;
  top: 6px;
  left: 30px; /* Clear of the ruler. */
  pointer-events: none;
  padding: 1px var(--space-2);
  border-radius: var(--radius);
  background: var(--accent-soft);
  font-weight: 600;
}
</style>
