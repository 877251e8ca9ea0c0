<script setup lang="ts">
import { computed } from 'vue';
import { firstRoughness } from '../../../model/edits/flow-objects';
import { setOptional } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import { asFlow } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { useEditing } from '../editing';
import NumberField from '../NumberField.vue';
import SurfaceField from './SurfaceField.vue';
import { ROUGHNESS_HINT, type Surface } from './words';

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('wall', () => objects);
const surface = computed(() =>
  editing.shared(({ slip = true, roughness }) =>
    !slip ? 'no-slip' : roughness === undefined ? 'frictionless' : 'rough',
  ),
);

function setSurface(to?: Surface): void {
  editing.change('change surface', (wall, draft) => {
    setOptional(wall, 'slip', to === 'no-slip' ? false : undefined);
    setOptional(wall, 'roughness', to === 'rough' ? (wall.roughness ?? firstRoughness(draft)) : undefined);
  });
}
</script>

<template>
  <UiGroup v-if="model.committed.analyses.some(asFlow)" title="Surface" note="In every flow analysis">
    <div class="form">
      <SurfaceField
        label="To water"
        :offered="['frictionless', 'rough', 'no-slip']"
        :model-value="surface"
        @update:model-value="setSurface"
      />
      <NumberField
        v-if="surface === 'rough'"
        :of="editing"
        :schemas="FIELDS.wall"
        name="roughness"
        label="Roughness"
        dimension="length"
        :hint="ROUGHNESS_HINT"
        required
      />
    </div>
  </UiGroup>
</template>
