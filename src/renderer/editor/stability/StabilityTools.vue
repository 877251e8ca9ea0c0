<script setup lang="ts">
import UiCommandButton from '../../controls/UiCommandButton.vue';

const NAMED = ['load', 'footing', 'anchor', 'nail', 'geotextile'];
</script>

<template>
  <UiCommandButton id="tool.piezometricLine" class="named" />
  <UiCommandButton v-for="tool in NAMED" :id="`tool.${tool}`" :key="tool" class="named" />
  <hr />
  <UiCommandButton v-for="id in ['tool.fixed', 'tool.roller', 'tool.localSize']" :id :key="id" icon-only />
</template>
