<script setup lang="ts">
import { computed } from 'vue';
import type { ObjectRef } from '../../../model/problem';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useEditing } from '../editing';
import { optionsOf } from '../seepage/words';

const TYPES = {
  pressure: { label: 'Pressure', hint: 'At its point, which stays put.' },
  level: { label: 'Water level', hint: 'The surface on its vertical, or its own y while that is dry.' },
  speed: {
    label: 'Speed',
    hint: 'Of what flows past its point, which stays put. In a porous zone, that in the pores.',
  },
  displacement: { label: 'Displacement', hint: 'Of the point of a structure on which it starts.' },
};

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const { shared, change } = useEditing('gauge', () => objects);
const type = computed(() => shared((gauge) => gauge.type));
</script>

<template>
  <UiGroup title="Reading">
    <div class="form">
      <UiChoice
        label="Records"
        :options="optionsOf(TYPES)"
        :model-value="type"
        :hint="type && TYPES[type].hint"
        @update:model-value="(value) => change('change gauge', (gauge) => (gauge.type = value))"
      />
    </div>
  </UiGroup>
</template>
