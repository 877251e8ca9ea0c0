<script setup lang="ts" generic="Item extends { variable?: boolean; fixed?: boolean }">
import UiGroup from '../../controls/UiGroup.vue';
import type { Editing } from '../editing';
import FlagField from '../FlagField.vue';

/** Which factors apply to a load or a footing. */
defineProps<{ of: Editing<Item> }>();
</script>

<template>
  <UiGroup title="Factors">
    <div class="form">
      <FlagField :of name="variable" label="Variable action" hint="It takes the variable partial factor." />
      <FlagField :of name="fixed" label="Fixed in size" hint="A load factor does not multiply it." />
    </div>
  </UiGroup>
</template>
