<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { shallowRef } from 'vue';
import { groupedNotes, type ImportNote } from '../../model/importing';
import UiButton from '../controls/UiButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import UiNotice from '../controls/UiNotice.vue';
import UiTable from '../controls/UiTable.vue';
import ImportPreview from './ImportPreview.vue';
import ImportSettings from './ImportSettings.vue';
import { useImportStore } from './store';

const MOST_PROBLEMS = 8;

const store = useImportStore();
const pointed = shallowRef<ImportNote | null>(null);

// Unless both events are cancelled, a dropped file takes the place of the page.
useEventListener(['dragover', 'drop'], (event: DragEvent) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (event.type === 'drop' && file && (store.isOpen || !document.querySelector('dialog[open]'))) store.start(file);
});
// A paste needs no permission to read the clipboard.
useEventListener('paste', (event: ClipboardEvent) => {
  const text = event.clipboardData?.getData('text/plain');
  if (store.isOpen && !store.file && text) store.start(new File([text], 'Pasted table'));
});
</script>

<template>
  <UiDialog
    v-if="store.isOpen"
    :title="store.file ? `Import ${store.file.name}` : 'Import'"
    :width="store.imported ? 1040 : 480"
    @close="store.close()"
  >
    <div v-if="!store.file" class="target">
      <UiButton label="Choose a file…" variant="primary" autofocus @click="store.choose()" />
      <p>Or drop one here, or paste cells with their headings.</p>
      <p class="muted small">A DXF drawing, a GeoStudio .gsz or SEEP2D .s2d model, or a table in CSV or xlsx.</p>
    </div>
    <div v-else :class="['columns', { brief: !store.imported }]" :aria-busy="store.isReading">
      <div class="account" role="region" aria-label="Preview" tabindex="0">
        <UiNotice v-if="store.refusal" severity="error" title="It cannot be imported">{{ store.refusal }}</UiNotice>
        <template v-else-if="store.imported">
          <ImportPreview v-if="store.imported.project.regions.length" :imported="store.imported" :pointed />
          <section v-for="[title, notes] in groupedNotes(store.imported.notes)" :key="title" :class="notes[0].kind">
            <h3>{{ title }}</h3>
            <ul>
              <li
                v-for="(note, i) in notes"
                :key="i"
                @pointerenter="pointed = note.at ? note : null"
                @pointerleave="pointed = null"
              >
                {{ note.text }}
              </li>
            </ul>
          </section>
          <section v-for="sample in store.imported.samples" :key="sample.title">
            <h3>{{ sample.title }}</h3>
            <div class="sample" role="group" :aria-label="sample.title" tabindex="0"><UiTable :table="sample" /></div>
          </section>
          <section v-if="store.problems.length">
            <h3>To see to before a run</h3>
            <ul>
              <li v-for="({ message }, i) in store.problems.slice(0, MOST_PROBLEMS)" :key="i">{{ message }}</li>
              <li v-if="store.problems.length > MOST_PROBLEMS">
                And {{ store.problems.length - MOST_PROBLEMS }} more.
              </li>
            </ul>
          </section>
        </template>
      </div>
      <ImportSettings />
    </div>
    <template #actions>
      <UiButton v-if="store.refusal" label="Choose another…" variant="outline" @click="store.choose()" />
      <span class="spacer muted" role="status">{{ store.isReading ? 'Reading…' : '' }}</span>
      <UiButton label="Cancel" variant="outline" :autofocus="!!store.file" @click="store.close()" />
      <UiButton v-if="store.file" label="Import" variant="primary" :disabled="!store.isReady" @click="store.apply()" />
    </template>
  </UiDialog>
</template>

<style scoped>
.target {
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-5) var(--space-4);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
  text-align: center;
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 310px;
  gap: var(--space-4);
  height: min(680px, 74vh);
}
.columns.brief {
  grid-template-columns: minmax(0, 1fr);
  height: auto;
}
.columns > * {
  padding: 2px;
  overflow-y: auto;
}
/* The picture stays in sight, to show the places of the note that is pointed at. */
.account > figure {
  position: sticky;
  top: -2px;
  padding-bottom: var(--space-1);
  background: var(--panel);
}
.account > * + * {
  margin-top: var(--space-3);
}
h3 {
  font-weight: 600;
}
.sample {
  overflow-x: auto;
}
.sample :deep(tbody th) {
  color: var(--text-muted);
  white-space: nowrap;
}
.lost h3 {
  color: var(--danger);
}
ul {
  margin: 0;
  padding-left: var(--space-4);
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
