<script setup lang="ts" generic="Item extends Timed">
import { setOptional } from '../../../model/edits/names';
import type { Timed } from '../../../model/edits/deformation-references';
import UiGroup from '../../controls/UiGroup.vue';
import type { Editing } from '../editing';
import StageChoice from './StageChoice.vue';

/** The stages in which something acts. Without `comesOn` it is there from the start. */
const { of } = defineProps<{ of: Editing<Item>; comesOn?: boolean }>();

const set = (key: keyof Timed, id: string): void =>
  of.change('change stage', (item) => setOptional<Timed, keyof Timed>(item, key, id || undefined));
</script>

<template>
  <UiGroup title="When">
    <div class="form">
      <StageChoice
        v-if="comesOn"
        label="Comes on in"
        :model-value="of.shared(({ stage }) => stage ?? '')"
        @update:model-value="set('stage', $event)"
      />
      <StageChoice
        label="Taken away in"
        none="Never"
        :model-value="of.shared(({ until }) => until ?? '')"
        @update:model-value="set('until', $event)"
      />
    </div>
  </UiGroup>
</template>
