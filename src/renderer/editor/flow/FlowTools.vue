<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core';
import UiCommandButton from '../../controls/UiCommandButton.vue';

const isWide = useMediaQuery('(min-width: 1800px)');
const GROUPS = [
  { tools: ['water', 'body', 'hole'], named: true },
  { tools: ['porous', 'mass', 'structure'], named: true },
  { tools: ['polygon', 'rectangle', 'circle'], named: false },
  { tools: ['wall'], named: true, ruled: true },
  { tools: ['mooring', 'spring'] },
  { tools: ['inlet', 'outlet', 'beach'], named: true },
  { tools: ['clamp', 'structureLoad'], named: true, ruled: true },
  { tools: ['pressure', 'level', 'speed', 'displacement'], named: false, ruled: true },
];
</script>

<template>
  <template v-for="({ tools, named = isWide, ruled }, i) in GROUPS" :key="i">
    <hr v-if="ruled" />
    <UiCommandButton v-for="tool in tools" :id="`tool.${tool}`" :key="tool" :icon-only="!named" :class="{ named }" />
  </template>
</template>
