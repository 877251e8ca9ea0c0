<script setup lang="ts">
import { Settings2, X } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { setOptional } from '../../model/edits/names';
import { findInput, type InputInfo } from '../../model/studies/inputs';
import { amountOf } from '../../model/studies/particulars';
import type { Study, Variable } from '../../model/studies/schema';
import { refusal } from '../controls/refusal';
import UiButton from '../controls/UiButton.vue';
import UiChoice from '../controls/UiChoice.vue';
import UiText from '../controls/UiText.vue';
import { useProjectStore } from '../stores/project';
import AddInput from './AddInput.vue';
import { STUDY_FIELDS } from './fields';
import ItemCard from './ItemCard.vue';

/** What every variable has. The fields of its study's type go in the slot, which is given its input. */
const { variable } = defineProps<{ study: Study; variable: Variable }>();
const emit = defineEmits<{
  change: [label: string, recipe: (variable: Variable) => void];
  replace: [info: InputInfo];
  remove: [];
}>();

const LINKS = [
  { value: 'shift', label: 'The same amount' },
  { value: 'scale', label: 'The same ratio' },
] as const;

const model = useProjectStore();
const showsMore = ref(false);
const info = computed(() => findInput(model.committed, variable.input));
const note = computed(() => {
  const drawn = info.value ? `As drawn: ${amountOf(info.value.value, info.value)}` : '';
  return variable.with?.length ? `${drawn}. ${variable.with.length} more move with it.` : drawn;
});

function withPoints(text: string): InputInfo | undefined {
  const points = [
    ...new Set(
      text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number),
    ),
  ];
  const { points: _, ...whole } = variable.input;
  const input = STUDY_FIELDS.input.safeParse(points.length > 0 ? { ...whole, points } : whole).data;
  return input && findInput(model.committed, input);
}

const rename = (name: string): void =>
  emit('change', 'rename input', (own) => setOptional(own, 'name', name.trim() || undefined));

const link = ({ input }: InputInfo): void =>
  emit('change', 'link input', (own) => {
    if (!own.with && info.value?.isConductivity) own.link = 'scale';
    (own.with ??= []).push({ ...input });
  });

const unlink = (index: number): void =>
  emit('change', 'unlink input', (own) => {
    own.with?.splice(index, 1);
    if (own.with?.length) return;
    delete own.with;
    delete own.link;
  });
</script>

<template>
  <ItemCard
    :title="variable.name ?? info?.label ?? `${variable.input.key} of ${variable.input.id}`"
    :note
    :is-lost="!info"
    @remove="$emit('remove')"
  >
    <template #actions>
      <UiButton
        label="Name and linked inputs"
        :icon="Settings2"
        icon-only
        :pressed="showsMore"
        @click="showsMore = !showsMore"
      />
    </template>
    <UiText
      v-if="variable.input.key.startsWith('points.')"
      label="Points moved"
      placeholder="All"
      hint="Their numbers in the table of coordinates."
      :model-value="variable.input.points?.join(', ') ?? ''"
      :check="(text) => (withPoints(text) ? '' : 'Give the numbers of points that the shape has, such as 2, 3.')"
      @update:model-value="$emit('replace', withPoints($event)!)"
    />
    <slot v-if="info" :info />
    <template v-if="showsMore">
      <UiText
        label="Shown as"
        :placeholder="info?.label"
        :model-value="variable.name ?? ''"
        :check="(text) => refusal(STUDY_FIELDS.name, text.trim() || undefined)"
        @update:model-value="rename"
      />
      <div v-for="(other, i) in variable.with" :key="i" class="linked">
        <span class="spacer">With: {{ findInput(model.committed, other)?.label ?? other.id }}</span>
        <UiButton label="Unlink" :icon="X" icon-only @click="unlink(i)" />
      </div>
      <UiChoice
        v-if="variable.with?.length"
        label="They move by"
        :options="[...LINKS]"
        :model-value="variable.link ?? 'shift'"
        @update:model-value="(to) => $emit('change', 'change link', (own) => (own.link = to))"
      />
      <AddInput :study label="Move another with it…" :disabled="(variable.with?.length ?? 0) >= 50" @choose="link" />
    </template>
  </ItemCard>
</template>

<style scoped>
.linked {
  display: flex;
  align-items: center;
  overflow-wrap: anywhere;
  --control-height: 24px;
}
</style>
