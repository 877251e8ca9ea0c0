<script setup lang="ts">
import UiCommandButton from '../../controls/UiCommandButton.vue';

/** Where the command's own name is too long for the bar. */
const LABELS: Partial<Record<string, string>> = { friction: 'Friction', rigidBody: 'Body' };
const NAMED = ['fixed', 'roller', 'friction', 'motion', 'load', 'drain', 'rigidBody'];
</script>

<template>
  <UiCommandButton v-for="tool in NAMED" :id="`tool.${tool}`" :key="tool" :label="LABELS[tool]" class="named" />
  <UiCommandButton v-for="id in ['tool.polygon', 'tool.rectangle', 'tool.circle']" :id :key="id" icon-only />
  <hr />
  <UiCommandButton id="tool.localSize" icon-only />
</template>
