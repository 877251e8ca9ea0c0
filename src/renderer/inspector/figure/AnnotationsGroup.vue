<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { useTemplateRef, watch } from 'vue';
import { anchorsOf } from '../../../model/edits/figure-objects';
import { FIELDS } from '../../../model/field-schemas';
import type { Annotation } from '../../../model/figure-schema';
import { length } from '../../../model/schema-parts';
import { refusal } from '../../controls/refusal';
import UiButton from '../../controls/UiButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import UiText from '../../controls/UiText.vue';
import { useAnnotatingStore } from '../../report/annotating';
import { ANNOTATION_TYPES } from '../../report/words';
import { coordinatesText } from '../../section/objects';
import PairField from './PairField.vue';

defineProps<{ annotations: Annotation[] }>();
const annotating = useAnnotatingStore();
const list = useTemplateRef('list');
const OFFSETS = [...FIELDS.leader.offset.unwrap().def.items];

const textOf = (annotation: Annotation): string => ('text' in annotation && annotation.text) || '';

const set = (index: number, part: object): void =>
  annotating.change('change annotation', (all) => Object.assign(all[index], part));

function setText(index: number, text: string): void {
  annotating.change('change annotation', (all) => {
    const annotation = all[index];
    if (annotation.type === 'dimension' && !text) delete annotation.text;
    else Object.assign(annotation, { text });
  });
}

function remove(index: number): void {
  annotating.active = null;
  annotating.change('delete annotation', (all) => all.splice(index, 1));
}

watch(
  () => annotating.active,
  () => {
    const form = list.value?.querySelector('.form');
    if (form) form.closest('details')!.open = true;
    form?.scrollIntoView({ block: 'nearest' });
    if (annotating.wantsText) form?.querySelector('input')?.focus();
    annotating.wantsText = false;
  },
  { flush: 'post' },
);
</script>

<template>
  <UiGroup title="Annotations">
    <ul ref="list">
      <li v-for="(annotation, index) in annotations" :key="index">
        <div class="head">
          <button
            type="button"
            class="list-row"
            :aria-pressed="index === annotating.active"
            @click="annotating.active = index === annotating.active ? null : index"
          >
            <component :is="ANNOTATION_TYPES[annotation.type].icon" :size="15" class="muted" aria-hidden="true" />
            {{ ANNOTATION_TYPES[annotation.type].label }}
            <span class="muted truncate">{{ textOf(annotation) || coordinatesText(anchorsOf(annotation)[0]) }}</span>
          </button>
          <UiButton :label="`Delete annotation ${index + 1}`" :icon="Trash2" icon-only @click="remove(index)" />
        </div>
        <div v-if="index === annotating.active" class="form">
          <UiText
            v-if="annotation.type !== 'value'"
            label="Text"
            stacked
            :placeholder="annotation.type === 'dimension' ? 'Its length' : ''"
            :model-value="textOf(annotation)"
            :check="(text) => refusal(FIELDS.leader.text, text)"
            @update:model-value="setText(index, $event.trim())"
          />
          <PairField
            v-for="(point, anchor) in anchorsOf(annotation)"
            :key="anchor"
            :label="annotation.type === 'dimension' ? ['From', 'To'][anchor] : 'At'"
            dimension="length"
            :pair="point"
            :schemas="[length, length]"
            @change="annotating.move(index, anchor, $event)"
          />
          <UiQuantity
            v-if="annotation.type === 'dimension'"
            label="Offset (mm)"
            hint="On paper, to the left of the line."
            :schema="FIELDS.dimension.offset"
            :model-value="annotation.offset"
            @update:model-value="set(index, { offset: $event })"
          />
          <PairField
            v-else-if="annotation.type !== 'text'"
            label="Offset (mm)"
            :pair="annotation.offset"
            :schemas="OFFSETS"
            @change="set(index, { offset: $event })"
          />
        </div>
      </li>
    </ul>
    <p v-if="annotations.length === 0" class="form muted small">Choose one above the paper, and click to place it.</p>
  </UiGroup>
</template>

<style scoped>
.head {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  --control-height: 24px;
}
</style>
