<script setup lang="ts">
import { computed } from 'vue';
import { numberText } from '../../model/headline';
import { suctionNote } from '../../figures/field/quantities';
import { useDisplayStore } from '../stores/display';
import { useRunsStore } from '../stores/runs';
import { countText, withUnit } from '../text';
import { STRESS_LABEL } from '../../figures/field/moved-parts';
import CaveatTag from './CaveatTag.vue';
import { cssColour } from '../../figures/field/colour-maps';
import ColourBar from './ColourBar.vue';
import ExitMark from './ExitMark.vue';
import FlowKeys from './flow/FlowKeys.vue';
import { usePartStore } from './flow/partStore';
import EarlierKeys from './seepage/EarlierKeys.vue';
import { refinementText } from './refinement';
import ScaleSettings from './ScaleSettings.vue';
import { heading } from '../../model/spreadsheet';
import { useTimelineStore } from './timeline/store';
import { useVectorStore } from './vectorStore';
import { ARROW_LENGTH, arrowData, arrowKey } from '../../figures/field/vectors';

const display = useDisplayStore();
const runs = useRunsStore();
const timeline = useTimelineStore();
const vectors = useVectorStore();
const parts = usePartStore();

const note = computed(() => {
  const { bands, quantity } = display;
  if (!bands || !quantity) return '';
  const text = (value: number): string => withUnit(numberText(value, 3), quantity.unit);
  const beyond = [bands.under && `down to ${text(bands.min)}`, bands.over && `up to ${text(bands.max)}`].filter(
    Boolean,
  );
  const scale = [bands.logarithmic && 'Logarithmic', suctionNote(quantity, bands.min)]
    .map((text) => (text ? `${text}. ` : ''))
    .join('');
  return beyond.length > 0 ? `${scale}Values pass the scale, ${beyond.join(' and ')}.` : scale;
});

const keys = computed(() => display.frame?.lines.filter((set) => display.traces.includes(set.name)) ?? []);
const colours = computed(() => display.colours.map(cssColour));
/** A smooth bar is one band. */
const fills = computed(() =>
  display.palette.smooth ? [`linear-gradient(90deg, ${colours.value.join()})`] : colours.value,
);
const KEY_ARROW = arrowData({ tail: { x: 1, y: 6 }, tip: { x: 1 + ARROW_LENGTH, y: 6 }, capped: false });
</script>

<template>
  <section
    :class="['legend small', { low: display.showsTimeline }]"
    aria-label="Legend"
    :aria-busy="timeline.isSurveying"
  >
    <p v-if="display.refinement && runs.result">
      <strong>Mesh {{ (display.step ?? 0) + 1 }}</strong
      >:
      {{
        display.stability
          ? `${countText(display.refinement.elements)} elements, factor`
          : `${countText(display.refinement.nodes)} nodes, discharge`
      }}
      {{ refinementText(runs.result, display.step ?? 0, display.units) }} <CaveatTag />
    </p>
    <ScaleSettings v-if="display.showsResult && display.bands" />
    <ColourBar v-if="display.showsBands && display.bands && display.quantity" :bands="display.bands" :fills>
      <strong>{{ heading(display.quantity) }}</strong>
      <CaveatTag />
      <span class="muted note truncate" :title="note">{{ note }}</span>
    </ColourBar>
    <CaveatTag v-else-if="!display.refinement" />
    <ColourBar v-if="parts.stress" :bands="parts.stress.bands" :fills="parts.stress.colours">
      <strong>{{ heading({ label: STRESS_LABEL, unit: display.units.pressure }) }}</strong>
    </ColourBar>
    <ul
      :class="[
        'keys',
        { 'on-soil': !display.showsBands || display.stability, paired: display.stability || parts.all.length > 0 },
      ]"
    >
      <FlowKeys v-if="display.flow && display.frame" :frame="display.frame" />
      <li v-if="display.deformation">
        <svg class="plain" width="26" height="12" aria-hidden="true">
          <path class="pen dashed tone-muted" d="M2 6H25" />
        </svg>
        As drawn
      </li>
      <li v-for="set in keys" :key="set.name">
        <svg width="26" height="12" aria-hidden="true">
          <path :class="['pen', `trace-${set.name}-casing`]" d="M4 6H22" />
          <path :class="['pen', `trace-${set.name}`]" d="M4 6H22" />
        </svg>
        {{ set.label }}
      </li>
      <li
        v-if="display.vectorField && vectors.layout.reference > 0"
        title="Larger vectors are cut short and have two heads."
        data-testid="vector-key"
      >
        <svg class="plain" width="26" height="12" aria-hidden="true"><path class="pen medium" :d="KEY_ARROW" /></svg>
        {{ arrowKey(display.vectorField, vectors.layout.reference) }}
      </li>
      <li v-if="display.exitPoints.length > 0">
        <svg class="plain" width="26" height="12" aria-hidden="true"><ExitMark :at="{ x: 13, y: 6 }" /></svg>
        Exit point
      </li>
    </ul>
    <EarlierKeys v-if="display.shows('pastPhreatic')" />
  </section>
</template>

<style scoped>
.legend {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-5);
  flex: none;
  height: 84px;
  padding: 0 var(--space-4);
  background: var(--paper);
}
/* It shares its room with the timeline. */
.low {
  height: 64px;
}
.note {
  margin-left: auto;
}
strong {
  font-weight: 600;
}
.keys {
  line-height: 15px;
  flex: none;
}
.paired {
  display: grid;
  grid-auto-flow: column;
  grid-template-rows: repeat(3, auto);
  column-gap: var(--space-3);
}
.keys:empty {
  display: none;
}
.keys li {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.keys:not(.on-soil) svg:not(.plain) {
  border-radius: 3px;
  background: var(--field-sample);
}
</style>
