<script setup lang="ts" generic="Item extends { label: string }">
import { Search } from 'lucide-vue-next';
import { computed, ref, useId, watch } from 'vue';
import UiDialog from '../controls/UiDialog.vue';

/** A long list to search and pick one from. */
const props = defineProps<{
  title: string;
  items: Item[];
  /** The heading that an item stands under, which is searched too. */
  groupOf: (item: Item) => string;
  detailOf: (item: Item) => string;
  /** What to say where there are no items at all. */
  lack: string;
}>();
const emit = defineEmits<{ choose: [item: Item]; close: [] }>();

const MOST_LISTED = 300;

const id = useId();
const query = ref('');
const active = ref(0);
const found = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/);
  return props.items.filter((item) =>
    words.every((word) => `${props.groupOf(item)} ${item.label}`.toLowerCase().includes(word)),
  );
});
const listed = computed(() => found.value.slice(0, MOST_LISTED));

watch(query, () => (active.value = 0));

function step(by: number): void {
  active.value = (active.value + by + listed.value.length) % (listed.value.length || 1);
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' });
}

function choose(item?: Item): void {
  if (!item) return;
  emit('choose', item);
  emit('close');
}
</script>

<template>
  <UiDialog :title :width="520" @close="$emit('close')">
    <div class="search">
      <Search :size="15" class="muted" aria-hidden="true" />
      <input
        v-model="query"
        role="combobox"
        aria-label="Search"
        placeholder="Search by object or quantity"
        autocomplete="off"
        :aria-expanded="listed.length > 0"
        :aria-controls="id"
        :aria-activedescendant="listed.length > 0 ? `${id}-${active}` : undefined"
        @keydown.down.prevent="step(1)"
        @keydown.up.prevent="step(-1)"
        @keydown.enter.prevent="choose(listed[active])"
      />
    </div>
    <div class="list" tabindex="-1" @mousedown.prevent>
      <ul v-show="listed.length > 0" :id role="listbox" :aria-label="title">
        <template v-for="(item, i) in listed" :key="i">
          <li v-if="i === 0 || groupOf(item) !== groupOf(listed[i - 1])" class="group small muted" role="presentation">
            {{ groupOf(item) }}
          </li>
          <li
            :id="`${id}-${i}`"
            class="list-row"
            role="option"
            :aria-selected="i === active"
            @pointermove="active = i"
            @click="choose(item)"
          >
            <span class="spacer">{{ item.label }}</span>
            <span class="muted">{{ detailOf(item) }}</span>
          </li>
        </template>
      </ul>
      <p v-if="found.length === 0" class="muted" role="status">
        {{ items.length > 0 ? 'None has those words.' : lack }}
      </p>
      <p v-else-if="found.length > MOST_LISTED" class="muted">There are more. Type a word to narrow the list.</p>
    </div>
  </UiDialog>
</template>

<style scoped>
.search {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: 32px;
  padding: 0 var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--raised);
}
.search:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
input {
  flex: 1;
  border: 0;
  outline: 0;
  background: none;
  color: inherit;
  font: inherit;
}
input::placeholder {
  color: var(--text-muted);
}
.list {
  height: min(420px, 55vh);
  overflow-y: auto;
}
.group,
p {
  padding: var(--space-2) var(--space-2) 2px;
}
.group {
  font-weight: 600;
}
.list-row {
  align-items: baseline;
  scroll-margin-top: 28px;
  cursor: pointer;
}
[aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
