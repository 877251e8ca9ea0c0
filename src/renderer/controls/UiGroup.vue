<script setup lang="ts">
import { ChevronRight } from 'lucide-vue-next';

const { note = '', open = true } = defineProps<{ title: string; note?: string; open?: boolean }>();
</script>

<template>
  <details :open :aria-label="title">
    <summary>
      <ChevronRight :size="13" class="muted" aria-hidden="true" />
      <span class="title">{{ title }}</span>
      <span class="muted small truncate">{{ note }}</span>
    </summary>
    <slot />
  </details>
</template>

<style scoped>
details {
  padding: var(--space-1) var(--space-2);
}
summary {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  height: 26px;
  padding: 0 var(--space-2) 0 var(--space-1);
  border-radius: var(--radius);
  cursor: pointer;
  user-select: none;
}
summary:hover {
  background: var(--hover);
}
.title {
  flex: 1 0 auto;
  font-weight: 600;
}
[open] > summary > svg {
  rotate: 90deg;
}
</style>
