<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { z } from 'zod';
import { scaleBackground } from '../../model/edits/geometry-background';
import { LIMITS } from '../../model/limits';
import type { Background } from '../../model/project';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiQuantity from '../controls/UiQuantity.vue';
import { limitsText } from '../files/picture';
import { useProjectStore } from '../stores/project';
import { BACKGROUND_LIMITS } from './background';
import { useEditorStore } from './store';

const model = useProjectStore();
const editor = useEditorStore();
const background = computed(() => model.committed.background);
const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);

function change(label: string, recipe: (picture: Background) => unknown): void {
  editor.apply(label, (draft) => void (draft.background && recipe(draft.background)));
}

function setWidth(width: number): void {
  const { at, width: old } = background.value!;
  editor.apply('scale picture', (draft) => scaleBackground(draft, at, [at[0] + old, at[1]], width));
}
</script>

<template>
  <UiGroup title="Picture to trace">
    <div class="form">
      <template v-if="background">
        <UiQuantity
          v-for="(label, axis) in ['Left edge x', 'Bottom edge y']"
          :key="label"
          :label
          dimension="length"
          :schema="coordinate"
          :model-value="background.at[axis]"
          @update:model-value="(value) => change('move picture', (picture) => (picture.at[axis] = value))"
        />
        <UiQuantity
          label="Width"
          dimension="length"
          :schema="coordinate.positive()"
          :model-value="background.width"
          @update:model-value="setWidth"
        />
        <UiQuantity
          label="Opacity"
          dimension="percent"
          :schema="z.number().min(0).max(1)"
          :model-value="background.opacity"
          @update:model-value="(value) => change('change opacity', (picture) => (picture.opacity = value))"
        />
        <div class="buttons">
          <UiCommandButton id="tool.scaleBackground" label="Set scale" variant="outline" />
          <UiCommandButton id="edit.background" label="Replace…" variant="outline" />
          <UiButton
            label="Remove picture"
            :icon="Trash2"
            icon-only
            @click="editor.apply('remove picture', (draft) => void delete draft.background)"
          />
        </div>
      </template>
      <template v-else>
        <p class="muted small">
          A PNG or JPEG drawing of up to {{ limitsText(BACKGROUND_LIMITS) }}, kept in the project.
        </p>
        <div class="buttons"><UiCommandButton id="edit.background" variant="outline" /></div>
      </template></div
  ></UiGroup>
</template>
