<script setup lang="ts">
import { computed } from 'vue';
import { addPartMaterial } from '../../../model/edits/flow-parts';
import { usersOf } from '../../../model/edits/materials';
import { setOptional } from '../../../model/edits/names';
import type { PartKind } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { SOIL_PARTS, type Part } from '../../materials/soil-parts';
import SoilField from '../../materials/SoilField.vue';
import StrengthModelField from '../../materials/StrengthModelField.vue';
import { useProjectStore } from '../../stores/project';
import { inspect } from '../../workspace/actions';
import { countedAll } from '../../workspace/kinds';
import { useEditing } from '../editing';
import { WEIGHT_HINTS } from './words';

/** The material of a porous zone, a mass or a structure, with those of its values that a flow reads. */
const { kind, objects } = defineProps<{ kind: PartKind; objects: ObjectRef[] }>();
const model = useProjectStore();
const { shared, change } = useEditing(kind, () => objects);

const chosen = computed(() => shared(({ material }) => (material === undefined ? 'none' : `use ${material}`)));
const id = computed(() => shared((part) => part.material));
const material = computed(() => model.project.materials.find((each) => each.id === id.value));
const own = computed((): ObjectRef[] => (material.value ? [{ kind: 'material', id: material.value.id }] : []));
const options = computed(() => [
  ...(kind === 'porous' ? [{ value: 'none', label: 'None (it is fixed)' }] : []),
  ...model.project.materials.map(({ id }) => ({ value: `use ${id}`, label: id })),
  { value: 'new', label: 'New material' },
]);
const hint = computed(() => {
  const users = usersOf(
    model.committed,
    own.value.map(({ id }) => id),
  );
  if (users.length > objects.length) return `Its values are shared by ${countedAll(users)}.`;
  return chosen.value === 'none' ? 'With a material, the fill can fail and move.' : '';
});

const has = (part: Part): boolean => !!material.value && !!SOIL_PARTS[part].owner(material.value);
const values = computed((): Part[] =>
  kind === 'structure'
    ? ['youngsModulus', 'poissonsRatio']
    : (
        [has('undrained') ? 'undrained' : 'cohesion', 'frictionAngle', 'residualCohesion', 'residualFriction'] as const
      ).filter(has),
);

function choose(value: string): void {
  let made: string | undefined;
  change('change material', (part: { material?: string }, draft) =>
    setOptional(
      part,
      'material',
      value === 'new' ? (made ??= addPartMaterial(draft, kind)) : /^use (.*)$/s.exec(value)?.[1],
    ),
  );
}
</script>

<template>
  <UiGroup :title="kind === 'structure' ? 'Weight and stiffness' : 'Weight and strength'">
    <div class="form">
      <UiChoice
        label="Material"
        :options
        :model-value="chosen"
        :placeholder="id && `${id} (missing)`"
        :hint
        @update:model-value="choose"
      />
      <template v-if="material">
        <SoilField :objects="own" part="unitWeight" :hint="WEIGHT_HINTS[kind]" />
        <StrengthModelField v-if="kind !== 'structure'" :objects="own" hint="" />
        <SoilField v-for="part in values" :key="part" :objects="own" :part />
        <p v-if="values.includes('residualCohesion')" class="muted small">It flows at its residual strength.</p>
        <div class="buttons">
          <UiButton label="Edit material" variant="outline" @click="inspect(own[0])" />
        </div>
      </template>
    </div>
  </UiGroup>
</template>
