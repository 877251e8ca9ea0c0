<script setup lang="ts">
import { computed } from 'vue';
import { setStrengthModel } from '../../model/edits/strength';
import type { ObjectRef } from '../../model/problem';
import UiChoice from '../controls/UiChoice.vue';
import { useEditing } from '../inspector/editing';
import { optionsOf } from '../inspector/seepage/words';

const STARTING = 'Replace its starting values.';
const MODELS = {
  none: { label: 'Not set', hint: '' },
  'mohr-coulomb': { label: 'Mohr-Coulomb', hint: `Drained, in effective stress. ${STARTING}` },
  tresca: { label: 'Tresca', hint: `Undrained clay. ${STARTING}` },
  'drucker-prager': { label: 'Drucker-Prager', hint: `A smooth cone, in effective stress. ${STARTING}` },
  elastic: { label: 'Elastic', hint: 'It never yields. In stability it is a rigid body, which can slide or topple.' },
  bedrock: { label: 'Bedrock', hint: 'It never yields. In stability it cannot move, and no slide enters it.' },
};

/** `of` tells apart the fields of a table. */
const { objects, of = '' } = defineProps<{ objects: ObjectRef[]; of?: string }>();
const { shared, change } = useEditing('material', () => objects);
const chosen = computed(() => shared(({ strength }) => strength?.model ?? 'none'));

const set = (to: keyof typeof MODELS): void =>
  change('change strength model', (material, { units }) =>
    setStrengthModel(material, units, to === 'none' ? undefined : to),
  );
</script>

<template>
  <UiChoice
    :label="of ? `Model of ${of}` : 'Model'"
    :options="optionsOf(MODELS)"
    :model-value="chosen"
    :hint="of ? '' : chosen && MODELS[chosen].hint"
    @update:model-value="set"
  />
</template>
