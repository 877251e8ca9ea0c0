<script setup lang="ts">
import type { Frame } from '../../../model/result';
import { useDisplayStore } from '../../stores/display';
import PartHatch from './PartHatch.vue';
import { usePartStore } from './partStore';
import TieLine from './TieLine.vue';

/** A flow's lines of the legend. They do not come and go with the frames. */
defineProps<{ frame: Frame }>();
const display = useDisplayStore();
const parts = usePartStore();

const SWATCH = 'M1 .5h24v11h-24z';
/** The legend has room for no more. */
const MOST_PARTS = 4;
</script>

<template>
  <li>
    <svg width="26" height="12" aria-hidden="true"><path class="pen medium tone-water" d="M2 6H24" /></svg>
    Water surface
  </li>
  <li v-for="(part, i) in parts.ground.slice(0, MOST_PARTS)" :key="i">
    <svg width="26" height="12" aria-hidden="true">
      <path
        :class="part.kind === 'mass' && display.showsBands ? 'on-field' : 'soil'"
        :style="{ '--soil': part.colour }"
        :d="SWATCH"
      />
      <PartHatch :part :d="SWATCH" />
      <path class="pen" :d="SWATCH" />
    </svg>
    <span class="truncate">{{ part.id }}</span>
  </li>
  <li v-if="parts.all.some(({ moves }) => moves)">
    <svg width="26" height="12" aria-hidden="true"><path class="pen dashed tone-muted" d="M2 6H25" /></svg>
    As drawn
  </li>
  <template v-if="frame.lines.some(({ name, polylines }) => name === 'ties' && polylines.length > 0)">
    <li v-for="taut in [true, false]" :key="String(taut)">
      <svg width="26" height="12" aria-hidden="true"><TieLine d="M2 6H24" :taut /></svg>
      {{ taut ? 'Taut tie' : 'Slack tie' }}
    </li>
  </template>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.truncate {
  max-width: 9em;
}
.on-field {
  fill: var(--field-sample);
}
</style>
