<script setup lang="ts">
import { FileText, Shapes, X } from 'lucide-vue-next';
import { computed, useTemplateRef, watchPostEffect, type Component } from 'vue';
import { shapeOf } from '../../model/edits/geometry-shapes';
import { analysisOf, listOf, pieceOf, sameRef, type PieceKind } from '../../model/objects';
import type { ObjectRef, Problem } from '../../model/problem';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiGroup from '../controls/UiGroup.vue';
import UiNotice from '../controls/UiNotice.vue';
import CoordinateTable from '../editor/CoordinateTable.vue';
import { FLOW_ICONS } from '../editor/flow/icons';
import MaterialPanel from '../materials/MaterialPanel.vue';
import { useReportStore } from '../report/store';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import StudyPanel from '../studies/StudyPanel.vue';
import { ANALYSIS_ICONS, capitalised, counted, KINDS } from '../workspace/kinds';
import NextStep from '../workspace/NextStep.vue';
import { useWorkspaceStore } from '../workspace/store';
import { nameOf } from '../workspace/tree';
import DeformationPanel from './deformation/DeformationPanel.vue';
import LoadPanel from './deformation/LoadPanel.vue';
import RigidBodyPanel from './deformation/RigidBodyPanel.vue';
import StagePanel from './deformation/StagePanel.vue';
import SupportPanel from './deformation/SupportPanel.vue';
import { subjectOf } from './editing';
import FigurePanel from './figure/FigurePanel.vue';
import ReportPanel from './figure/ReportPanel.vue';
import BodyPanel from './flow/BodyPanel.vue';
import FlowPanel from './flow/FlowPanel.vue';
import GaugePanel from './flow/GaugePanel.vue';
import InletPanel from './flow/InletPanel.vue';
import MassPanel from './flow/MassPanel.vue';
import PorousPanel from './flow/PorousPanel.vue';
import StructureLoadPanel from './flow/StructureLoadPanel.vue';
import StructurePanel from './flow/StructurePanel.vue';
import TiePanel from './flow/TiePanel.vue';
import WallPanel from './flow/WallPanel.vue';
import LocalSizePanel from './LocalSizePanel.vue';
import NameField from './NameField.vue';
import ProjectPanel from './ProjectPanel.vue';
import RegionPanel from './RegionPanel.vue';
import BoundaryPanel from './seepage/BoundaryPanel.vue';
import SeepagePanel from './seepage/SeepagePanel.vue';
import FootingPanel from './stability/FootingPanel.vue';
import ReinforcementPanel from './stability/ReinforcementPanel.vue';
import StabilityPanel from './stability/StabilityPanel.vue';

/** Each takes the selected objects of its subject. */
const PANELS: Partial<Record<string, Component>> = {
  material: MaterialPanel,
  region: RegionPanel,
  seepage: SeepagePanel,
  boundary: BoundaryPanel,
  localSize: LocalSizePanel,
  flow: FlowPanel,
  wall: WallPanel,
  body: BodyPanel,
  porous: PorousPanel,
  mass: MassPanel,
  structure: StructurePanel,
  'structure load': StructureLoadPanel,
  tie: TiePanel,
  inlet: InletPanel,
  gauge: GaugePanel,
  deformation: DeformationPanel,
  stage: StagePanel,
  support: SupportPanel,
  load: LoadPanel,
  rigidBody: RigidBodyPanel,
  stability: StabilityPanel,
  footing: FootingPanel,
  reinforcement: ReinforcementPanel,
  figure: FigurePanel,
  study: StudyPanel,
};
/** For objects that have nothing to set but their place. */
const NOTES: Partial<Record<ObjectRef['kind'], string>> = {
  water: 'It starts at rest. Soil and bodies are cut out of it.',
  outlet: 'Water that reaches it falls away freely.',
  beach: 'Waves die away from the x of point 1 to that of point 2, at every depth.',
  drain: 'In consolidation stages, the excess pore pressure along it is zero. Other edges are sealed.',
  piezometricLine:
    'Pore pressure is hydrostatic below it, and water above the ground loads it. It runs from left to right, and level beyond its ends.',
};
const PIECE_NOTES: Record<PieceKind, string> = {
  hole: 'It starts empty, unless water is drawn wholly within the body.',
  clamp: 'The edges along it cannot move.',
  load: 'It is spread evenly along its edges, acts from the start, and keeps its direction.',
};
const PROBLEMS_SHOWN = 3;

const app = useAppStore();
const model = useProjectStore();
const workspace = useWorkspaceStore();
const report = useReportStore();
const naming = useTemplateRef('naming');

const isSelection = computed(() => model.selection.objects.length > 0);
const objects = computed((): ObjectRef[] =>
  !isSelection.value && app.stage === 'analyses' && model.analysis
    ? [{ kind: 'analysis', id: model.analysisId }]
    : model.selection.objects,
);
const only = computed(() => (objects.value.length === 1 ? objects.value[0] : undefined));
const piece = computed(() => only.value && pieceOf(only.value));
const hasVertices = computed(() => {
  const shape = only.value && shapeOf(model.committed, only.value);
  return !!shape && !shape.round;
});
const kinds = computed(() =>
  [...new Set(objects.value.map(({ kind }) => kind))].map((kind) => ({
    kind,
    objects: objects.value.filter((object) => object.kind === kind),
  })),
);
const panels = computed(() =>
  Object.entries(PANELS)
    .map(([subject, panel]) => ({
      subject,
      panel,
      objects: objects.value.filter((object) => subjectOf(model.committed, object) === subject),
    }))
    .filter((each) => each.objects.length > 0),
);
const heading = computed(() => {
  const [first, second] = kinds.value;
  if (!first && app.stage === 'studies') return { icon: KINDS.study.icon, text: 'Study' };
  if (!first) return { icon: FileText, text: app.stage === 'report' ? 'Report' : 'Project' };
  if (second) return { icon: Shapes, text: `${objects.value.length} objects` };
  if (only.value && piece.value)
    return { icon: FLOW_ICONS[piece.value.kind], text: `${nameOf(only.value)} of ${only.value.id}` };
  const { name } = KINDS[first.kind];
  const type = first.kind === 'analysis' ? analysisOf(model.project, first.objects[0].id)?.type : undefined;
  const icon = (type && ANALYSIS_ICONS[type]) ?? KINDS[first.kind].icon;
  return { icon, text: only.value ? capitalised(name) : counted(objects.value.length, first.kind) };
});
const concerns = ({ object, analysis }: Problem, shown: ObjectRef): boolean =>
  (!!object && sameRef(object, shown)) || (shown.kind === 'analysis' && analysis === shown.id);
const problems = computed(() =>
  model.problems
    .filter((problem) => only.value && only.value.kind !== 'study' && concerns(problem, only.value))
    .slice(0, PROBLEMS_SHOWN),
);

/** Changes with the objects but not with their names, so that a rename keeps the focus and a new selection starts afresh. */
const identity = computed(() =>
  objects.value
    .map(({ kind, id, analysis, hole, clamp, load }) => [
      kind,
      [hole, clamp, load],
      analysis,
      listOf(report.project, kind, analysis).findIndex((item) => item.id === id),
    ])
    .join(),
);

watchPostEffect(() => {
  if (!workspace.wantsName) return;
  naming.value?.querySelector('input')?.focus();
  workspace.wantsName = false;
});
</script>

<template>
  <aside class="side-panel" aria-label="Inspector">
    <div class="bar">
      <component :is="heading.icon" :size="15" class="muted" aria-hidden="true" />
      <h2 class="truncate spacer">{{ heading.text }}</h2>
      <div v-if="objects.length > 0" class="actions">
        <UiCommandButton :id="isSelection ? 'edit.duplicate' : 'analysis.duplicate'" icon-only />
        <UiCommandButton :id="isSelection ? 'edit.delete' : 'analysis.delete'" icon-only />
        <UiButton
          v-if="isSelection && app.stage !== 'studies'"
          label="Deselect"
          :icon="X"
          icon-only
          @click="model.selectAll([])"
        />
      </div>
    </div>
    <div :key="`${model.opening} ${identity}`" class="body">
      <p v-if="objects.length === 0 && app.stage === 'studies'" class="form lead muted">
        A study’s inputs and outputs are set here.
      </p>
      <component :is="app.stage === 'report' ? ReportPanel : ProjectPanel" v-else-if="objects.length === 0" />
      <div v-else-if="only" ref="naming" class="form lead">
        <p v-if="piece" class="muted small">{{ PIECE_NOTES[piece.kind] }}</p>
        <NameField v-else-if="only.kind !== 'piezometricLine'" :object="only" />
        <p v-if="NOTES[only.kind]" class="muted small">{{ NOTES[only.kind] }}</p>
      </div>
      <ul v-else-if="kinds.length > 1" class="form lead buttons">
        <li v-for="{ kind, objects: own } in kinds" :key="kind">
          <UiButton
            :label="counted(own.length, kind)"
            :icon="KINDS[kind].icon"
            variant="outline"
            title="Select only these"
            @click="model.selectAll(own)"
          />
        </li>
      </ul>
      <p v-else class="form lead muted">
        {{ objects.map(nameOf).slice(0, 12).join(', ') }}{{ objects.length > 12 ? ', …' : '' }}
      </p>
      <component :is="panel" v-for="{ subject, panel, objects: own } in panels" :key="subject" :objects="own" />
      <UiGroup v-if="only && hasVertices" title="Coordinates">
        <CoordinateTable :object="only" />
      </UiGroup>
      <div v-if="problems.length > 0" class="form lead">
        <UiNotice v-for="{ severity, message } in problems" :key="message" :severity role="note">{{
          message
        }}</UiNotice>
      </div>
    </div>
    <NextStep v-if="app.stage !== 'report' && app.stage !== 'studies'" />
  </aside>
</template>

<style scoped>
.actions {
  display: flex;
}
.body {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}
.body :deep(.lead) {
  padding: var(--space-3) var(--space-4);
  overflow-wrap: anywhere;
}
.body > :deep(details) {
  border-top: var(--rule);
}
ul.buttons {
  display: flex;
}
</style>
