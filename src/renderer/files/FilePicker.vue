<script setup lang="ts">
import { ArrowUp, ChevronRight } from 'lucide-vue-next';
import { computed, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { EXTENSION, withExtension, type FolderEntry, type FolderListing } from '../../model/host';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import { host } from '../host';
import { errorMessage } from '../text';
import FolderList from './FolderList.vue';
import { nameProblem } from './names';

/** The browser shell's dialog. With a `name` to suggest it saves, and without one it opens. */
const { folder, name = undefined } = defineProps<{ folder: string; name?: string }>();
const emit = defineEmits<{ done: [path: string | null] }>();

const saving = name !== undefined;
const listing = shallowRef<FolderListing | null>(null);
const picked = shallowRef<FolderEntry | null>(null);
const typed = ref(name ?? '');
const error = ref('');
const field = useTemplateRef('field');

const parent = computed(() => listing.value?.trail.at(-2));
const entersFolder = computed(() => picked.value?.kind === 'folder');
const canAccept = computed(() => (saving && !entersFolder.value ? typed.value.trim() !== '' : picked.value !== null));
let loading = Promise.resolve();

function show(path: string): Promise<void> {
  return (loading = host()
    .listFolder(path)
    .then(
      (found) => {
        listing.value = found;
        picked.value = null;
        error.value = '';
      },
      (failure: unknown) => void (error.value = errorMessage(failure)),
    ));
}

function pick(entry: FolderEntry): void {
  picked.value = entry;
  if (entry.kind === 'project') typed.value = entry.name;
}

async function accept(): Promise<void> {
  await loading;
  const here = listing.value?.trail.at(-1)?.path;
  if (!canAccept.value || here === undefined) return;
  if (picked.value) return entersFolder.value ? show(picked.value.path) : emit('done', picked.value.path);
  error.value = nameProblem(typed.value.trim());
  if (error.value) return;
  const wanted = withExtension(typed.value.trim());
  emit('done', listing.value?.entries.find((entry) => entry.name === wanted)?.path ?? `${here}/${wanted}`);
}

onMounted(async () => {
  field.value?.setSelectionRange(0, withExtension(typed.value).length - EXTENSION.length);
  await show(folder);
  // The project's folder may have gone, which is just when it must be saved elsewhere.
  if (!listing.value) await show('.');
});
</script>

<template>
  <UiDialog :title="saving ? 'Save as' : 'Open a project'" :width="600" @close="emit('done', null)">
    <nav aria-label="Folder">
      <UiButton
        label="Up one folder"
        :icon="ArrowUp"
        icon-only
        :disabled="!parent"
        @click="parent && show(parent.path)"
      />
      <template v-for="(step, i) in listing?.trail" :key="step.path">
        <ChevronRight v-if="i > 0" :size="13" class="muted" aria-hidden="true" />
        <UiButton
          v-if="step !== listing?.trail.at(-1)"
          :label="step.name"
          :title="step.path"
          @click="show(step.path)"
        />
        <strong v-else class="truncate" :title="step.path">{{ step.name }}</strong>
      </template>
    </nav>
    <FolderList :listing :picked :focused="!saving" @pick="pick" @accept="accept" @up="parent && show(parent.path)" />
    <label v-if="saving" class="name">
      File name
      <input
        ref="field"
        v-model="typed"
        autofocus
        autocomplete="off"
        spellcheck="false"
        @focus="picked = null"
        @keydown.enter.prevent="accept"
      />
    </label>
    <p v-if="error" class="error small" role="alert">{{ error }}</p>
    <p v-else class="muted small">
      Only the working folder can be used. To choose another, start Phreatic with <code>--folder</code>.
    </p>
    <template #actions>
      <UiButton label="Cancel" variant="outline" @click="emit('done', null)" />
      <UiButton
        :label="saving && !entersFolder ? 'Save' : 'Open'"
        variant="primary"
        :disabled="!canAccept"
        @click="accept"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
nav {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}
strong {
  padding: 0 10px;
  font-weight: 600;
}
.name {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
input {
  flex: 1;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  outline-offset: -1px;
  background: var(--raised);
  color: inherit;
  font: inherit;
}
.error {
  color: var(--danger);
}
</style>
