<script setup lang="ts">
import type { Sketch } from '../../model/studies/sketches';
import UiNotice from '../controls/UiNotice.vue';
import SectionThumbnail from '../start/SectionThumbnail.vue';

defineProps<{ sketches: Sketch[] }>();
</script>

<template>
  <div class="sketches">
    <figure v-for="({ title, model }, i) in sketches" :key="i">
      <figcaption>{{ title }}</figcaption>
      <UiNotice v-if="typeof model === 'string'" severity="warning" title="No model">{{ model }}</UiNotice>
      <SectionThumbnail v-else :project="model" />
    </figure>
    <p class="muted small">Other inputs are as drawn. A long section is stretched upward.</p>
  </div>
</template>

<style scoped>
.sketches {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 480px));
  gap: var(--space-3);
}
figure {
  display: grid;
  align-content: start;
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
  border: var(--rule);
  border-radius: var(--radius);
}
figcaption {
  font-weight: 500;
  overflow-wrap: anywhere;
}
p {
  grid-column: 1 / -1;
}
</style>
