<script setup lang="ts">
import { ArrowDown, ArrowUp } from 'lucide-vue-next';
import { ref } from 'vue';
import { z } from 'zod';
import { repeatBar } from '../../../model/edits/reinforcement';
import { STABILITY_LIMITS } from '../../../model/edits/stability-objects';
import { FIELDS } from '../../../model/field-schemas';
import { analysisOf, asStability, listOf } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import UiButton from '../../controls/UiButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiNotice from '../../controls/UiNotice.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useEditorStore } from '../../editor/store';
import { useProjectStore } from '../../stores/project';
import { fullText } from '../../workspace/kinds';

const MOST = STABILITY_LIMITS.reinforcement;
const COUNT = z.int().min(1).max(MOST);

/** Repeats one anchor, nail or geotextile up or down the face, and selects the whole row. */
const { object } = defineProps<{ object: ObjectRef }>();
const model = useProjectStore();
const count = ref(3);
const step = ref(model.committed.units.system === 'si' ? 1.5 : 5);
const fault = ref('');

function repeat(sense: 1 | -1): void {
  const isFull = listOf(model.committed, object.kind, object.analysis).length >= MOST;
  useEditorStore().apply('repeat reinforcement', (draft) => {
    const analysis = asStability(analysisOf(draft, object.analysis))!;
    const ids = repeatBar(draft, analysis, object.id, count.value, sense * step.value);
    if (ids.length > 0) return [object, ...ids.map((id) => ({ ...object, id }))];
    fault.value = isFull ? fullText(object.kind, MOST) : 'The face ends before the next level; use a smaller step.';
  });
}
</script>

<template>
  <UiGroup title="Make a row">
    <div class="form">
      <UiQuantity v-model="count" label="Copies" :schema="COUNT" />
      <UiQuantity
        v-model="step"
        label="Vertical step"
        dimension="length"
        hint="Their heads follow the face, as far as it goes."
        :schema="FIELDS.bar.bondLength"
      />
      <div class="buttons">
        <UiButton label="Add below" :icon="ArrowDown" variant="outline" @click="repeat(-1)" />
        <UiButton label="Add above" :icon="ArrowUp" variant="outline" @click="repeat(1)" />
      </div>
      <UiNotice v-if="fault" severity="error">{{ fault }}</UiNotice>
    </div>
  </UiGroup>
</template>
