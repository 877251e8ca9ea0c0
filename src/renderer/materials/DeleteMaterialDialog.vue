<script setup lang="ts">
import { computed, ref } from 'vue';
import { usersOf } from '../../model/edits/materials';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiDialog from '../controls/UiDialog.vue';
import { useProjectStore } from '../stores/project';
import { replaceMaterials } from '../workspace/actions';
import { counted, countedAll } from '../workspace/kinds';

const LEFT_WITHOUT = 'Regions become voids. The parts of a flow stay, but cannot be run until they have another.';

const { ids } = defineProps<{ ids: string[] }>();
defineEmits<{ close: [] }>();
const model = useProjectStore();

const users = computed(() => usersOf(model.project, ids));
const hasParts = computed(() => users.value.some(({ kind }) => kind !== 'region'));
/** No id is empty, so that stands for a void. */
const options = computed(() => [
  ...model.project.materials.flatMap(({ id }) => (ids.includes(id) ? [] : [{ value: id, label: id }])),
  { value: '', label: hasParts.value ? 'None' : 'None (a void)' },
]);
const replacement = ref(options.value[0].value);
</script>

<template>
  <UiDialog
    :title="`Delete ${ids.length > 1 ? counted(ids.length, 'material') : `“${ids[0]}”`}?`"
    @close="$emit('close')"
  >
    <p>{{ ids.length > 1 ? 'They are' : 'It is' }} used by {{ countedAll(users) }}.</p>
    <UiChoice
      v-model="replacement"
      label="Replace with"
      :options
      :hint="hasParts && !replacement ? LEFT_WITHOUT : ''"
    />
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="$emit('close')" />
      <UiButton label="Replace and delete" variant="primary" @click="replaceMaterials(ids, replacement || null)" />
    </template>
  </UiDialog>
</template>
