<script setup lang="ts">
import { computed } from 'vue';
import type { DeformationAnalysis, Load, Support } from '../../../model/deformation/schema';
import { REGION_LISTS, workStages, type Timed, type WorkStage } from '../../../model/edits/deformation-references';
import { setRegionChange } from '../../../model/edits/deformation-stages';
import { isPresent, lastStage, stageIndex } from '../../../model/stages';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import { useProjectStore } from '../../stores/project';
import { editDeformation } from '../../workspace/actions';
import DriveTable from './DriveTable.vue';
import { DRIVE_HINT } from './words';

type RegionChange = (typeof REGION_LISTS)[number] | 'none';
type LineChange = keyof Timed | 'none';

/** What one stage does to the regions, loads, supports and bodies. */
const { analysis, stage } = defineProps<{ analysis: DeformationAnalysis; stage: WorkStage }>();
const model = useProjectStore();
const index = computed(() => stageIndex(analysis, stage.id));

const regions = computed(() =>
  model.committed.regions
    .filter(({ material }) => material !== null)
    .toReversed()
    .map(({ id }) => {
      const options: { value: RegionChange; label: string }[] = [
        { value: 'none', label: isPresent(analysis, id, index.value) ? 'Stays' : 'Absent' },
        { value: 'excavate', label: 'Excavate' },
        { value: 'fill', label: 'Fill' },
      ];
      const change = REGION_LISTS.find((list) => stage[list].includes(id));
      if (change) options[0].label = 'No change';
      return { id, options, change: change ?? ('none' as const) };
    }),
);

const linesOf = ({ loads, supports }: DeformationAnalysis): ((Load | Support) & Timed)[] => [...loads, ...supports];

/** A load must come on in some stage, and cannot be taken away before it has. */
const lines = computed(() =>
  linesOf(analysis).map((line) => {
    const comesOn = !('type' in line) || line.type === 'motion';
    const [from, until] = [comesOn ? stageIndex(analysis, line.stage) : -1, lastStage(analysis, line)];
    const here = index.value;
    const options: { value: LineChange; label: string }[] = [];
    if (from !== here) options.push({ value: 'none', label: from < here && here <= until ? 'Stays on' : 'Off' });
    if (comesOn) options.push({ value: 'stage', label: 'Bring on' });
    if (from < here || until === here) options.push({ value: 'until', label: 'Take away' });
    const change: LineChange = until === here ? 'until' : from === here ? 'stage' : 'none';
    return { id: line.id, options, change };
  }),
);

function setRegion(id: string, to: RegionChange): void {
  editDeformation('change stage', (draft) => {
    const own = workStages(draft).find((each) => each.id === stage.id);
    if (own) setRegionChange(draft, own, id, to === 'none' ? undefined : to);
  });
}

function setLine(row: number, to: LineChange): void {
  editDeformation('change stage', (draft) => {
    const line = linesOf(draft)[row];
    if (lastStage(draft, line) <= index.value) delete line.until;
    if (to !== 'none') line[to] = stage.id;
  });
}
</script>

<template>
  <UiGroup v-if="regions.length > 0" title="Regions">
    <div class="form">
      <UiChoice
        v-for="{ id, options, change } in regions"
        :key="id"
        :label="id"
        :options
        :model-value="change"
        @update:model-value="setRegion(id, $event)"
      />
      <p class="muted small">A region that a stage fills is absent until then.</p>
    </div>
  </UiGroup>
  <UiGroup v-if="lines.length > 0" title="Loads and supports">
    <div class="form">
      <UiChoice
        v-for="({ id, options, change }, row) in lines"
        :key="row"
        :label="id"
        :options
        :model-value="change"
        @update:model-value="setLine(row, $event)"
      />
    </div>
  </UiGroup>
  <UiGroup v-if="analysis.bodies.length > 0" title="Drives">
    <div class="form">
      <DriveTable v-for="(body, i) in analysis.bodies" :key="i" :analysis :body :stage="stage.id" />
      <p class="muted small">{{ DRIVE_HINT }}</p>
    </div>
  </UiGroup>
</template>
