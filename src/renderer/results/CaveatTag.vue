<script setup lang="ts">
import { TriangleAlert } from 'lucide-vue-next';
import { useDisplayStore } from '../stores/display';

/** Stands beside any numbers of a result that is out of date, unconverged or otherwise qualified. */
const display = useDisplayStore();
</script>

<template>
  <span v-if="display.caveat" class="caveat small" :title="display.caveat">
    <TriangleAlert :size="12" aria-hidden="true" />{{ display.briefCaveat }}
  </span>
  <span v-for="{ brief, text } in display.qualifiers" :key="brief" class="caveat qualifier small" :title="text">{{
    brief
  }}</span>
</template>

<style scoped>
.caveat {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0 6px;
  border-radius: var(--radius);
  background: var(--warning-soft);
  color: var(--warning);
  font-weight: 600;
}
.qualifier {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
