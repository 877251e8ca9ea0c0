<script setup lang="ts">
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import { useEditingOf } from '../editing';
import ForceFields from '../ForceFields.vue';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const of = useEditingOf(
  'structure load',
  () => objects,
  ({ loads }, { load = -1 }) => loads?.[load],
);
</script>

<template>
  <UiGroup title="Force">
    <div class="form">
      <ForceFields :of hint="The total on its edges, to the right and upwards." />
    </div>
  </UiGroup>
</template>
