import type { DeformationAnalysis } from '../../model/deformation/schema';
import { addAnalysis, deleteAnalyses } from '../../model/edits/analyses';
import { addDeformationAnalysis, addSlideAnalysis } from '../../model/edits/deformation-settings';
import { deleteStages, duplicateStage, MOST_STAGES } from '../../model/edits/deformation-stages';
import { figuresOnlyOf } from '../../model/edits/figure-objects';
import { addFlowAnalysis } from '../../model/edits/flow-objects';
import { addMaterial, deleteMaterials, usersOf } from '../../model/edits/materials';
import { duplicateIn, isTaken, renameObject } from '../../model/edits/names';
import { addStabilityAnalysis } from '../../model/edits/stability-objects';
import { FIELDS } from '../../model/field-schemas';
import type { MaterialPreset } from '../../model/material-presets';
import { analysisOf, asDeformation, listOf, sameRef } from '../../model/objects';
import type { ObjectKind, ObjectRef } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import { sourcesOf } from '../../model/run-order';
import type { StabilityAnalysis } from '../../model/stability/schema';
import { refusal } from '../controls/refusal';
import { materialColour } from '../../figures/scene/materials';
import { duplicateFigures, removeFigures } from '../report/actions';
import { useReportStore } from '../report/store';
import { useAppStore } from '../stores/app';
import { useProjectStore, type Recipe } from '../stores/project';
import { duplicateStudies, removeStudies } from '../studies/actions';
import { KINDS } from './kinds';
import { useWorkspaceStore } from './store';

export const selectedIds = (kind: ObjectKind): string[] =>
  useProjectStore().selection.objects.flatMap((object) => (object.kind === kind ? [object.id] : []));

function goToEdit(kind: ObjectKind): void {
  const app = useAppStore();
  if (app.stage !== 'section' && app.stage !== 'analyses') app.stage = KINDS[kind].stage;
}

/** Selects an object in a stage that can edit it. */
export function inspect(object: ObjectRef): void {
  goToEdit(object.kind);
  useProjectStore().selectAll([object]);
}

export function nameRefusal(object: ObjectRef, text: string): string {
  const id = text.trim();
  return isTaken(useReportStore().project, object, id)
    ? `Another ${KINDS[object.kind].name} is named "${id}".`
    : refusal(FIELDS.id, id);
}

export function rename(object: ObjectRef, text: string): void {
  const model = useProjectStore();
  const id = text.trim();
  const { objects } = model.selection;
  const wasChosen = object.kind === 'analysis' && model.analysisId === object.id;
  const { edit } = object.kind === 'figure' ? useReportStore() : model;
  edit(`rename ${KINDS[object.kind].name}`, (draft) => renameObject(draft, object, id));
  if (wasChosen) model.analysisId = id;
  if (objects.some((picked) => sameRef(picked, object))) model.selectAll([{ ...object, id }]);
}

export function newMaterial(preset?: MaterialPreset): void {
  let id = '';
  useProjectStore().edit('add material', (draft) => (id = addMaterial(draft, preset)));
  inspect({ kind: 'material', id });
}

export function newAnalysis(type: Analysis['type']): void {
  const model = useProjectStore();
  const add = {
    seepage: addAnalysis,
    stability: addStabilityAnalysis,
    flow: addFlowAnalysis,
    deformation: addDeformationAnalysis,
  }[type];
  let id = '';
  model.edit('add analysis', (draft) => (id = add(draft, model.analysisId)));
  useAppStore().stage = 'analyses';
  inspect({ kind: 'analysis', id });
}

export function followSlide(stability: StabilityAnalysis): void {
  let id = '';
  useProjectStore().edit('add analysis', (draft) => (id = addSlideAnalysis(draft, stability)));
  inspect({ kind: 'analysis', id });
}

/** A material with no colour of its own takes one by its place, so it is given that colour before the places change. */
const keepingColours =
  (recipe: Recipe): Recipe =>
  (draft) => {
    const before = new Map(draft.materials.map(({ id }) => [id, materialColour(draft.materials, id)]));
    recipe(draft);
    for (const material of draft.materials) {
      const colour = before.get(material.id);
      if (colour && colour !== materialColour(draft.materials, material.id)) material.colour = colour;
    }
  };

export function duplicate(kind: 'material' | 'analysis', ids: string[]): void {
  const model = useProjectStore();
  let copies: string[] = [];
  model.edit(
    `duplicate ${kind}`,
    keepingColours((draft) => (copies = ids.map((id) => duplicateIn(listOf(draft, kind), id)))),
  );
  goToEdit(kind);
  model.selectAll(copies.map((id) => ({ kind, id })));
}

export function replaceMaterials(ids: string[], replacement: string | null): void {
  useProjectStore().edit(
    'delete material',
    keepingColours((draft) => deleteMaterials(draft, ids, replacement)),
  );
}

/** Materials that are in use are deleted only once the user has said what replaces them. */
export function removeMaterials(ids: string[]): void {
  if (usersOf(useProjectStore().committed, ids).length > 0) useWorkspaceStore().deleting = ids;
  else replaceMaterials(ids, null);
}

/** The other analyses that read the results of these. */
export const readersOf = (ids: string[]): Analysis[] =>
  useProjectStore().committed.analyses.filter(
    (analysis) => !ids.includes(analysis.id) && sourcesOf(analysis).some((id) => ids.includes(id)),
  );

export const dropAnalyses = (ids: string[]): void =>
  useProjectStore().edit('delete analysis', (draft) => deleteAnalyses(draft, ids));

/** Soil that loses its water is stronger, so that must not happen unnoticed. Nor must the loss of figures. */
export function removeAnalyses(ids: string[]): void {
  const lost = [...readersOf(ids), ...figuresOnlyOf(useProjectStore().committed, ids)];
  if (lost.length > 0) useWorkspaceStore().deletingSources = ids;
  else dropAnalyses(ids);
}

/** Edits the chosen deformation analysis. */
export function editDeformation(label: string, recipe: (analysis: DeformationAnalysis, draft: Project) => void): void {
  const model = useProjectStore();
  model.edit(label, (draft) => {
    const analysis = asDeformation(analysisOf(draft, model.analysisId));
    if (analysis) recipe(analysis, draft);
  });
}

function duplicateStages(ids: string[]): void {
  const model = useProjectStore();
  let copies = ids;
  editDeformation('duplicate stage', (analysis) => {
    if (analysis.stages.length + ids.length <= MOST_STAGES) copies = ids.map((id) => duplicateStage(analysis, id));
  });
  model.selectAll(copies.map((id) => ({ kind: 'stage', id, analysis: model.analysisId })));
}

/** Duplicates the selected materials, analyses, stages, studies and figures. */
export function duplicateSelected(): void {
  const [materials, analyses, stages] = [selectedIds('material'), selectedIds('analysis'), selectedIds('stage')];
  if (selectedIds('study').length > 0) duplicateStudies(selectedIds('study'));
  if (selectedIds('figure').length > 0) duplicateFigures(selectedIds('figure'));
  if (stages.length > 0) duplicateStages(stages);
  if (materials.length > 0) duplicate('material', materials);
  if (analyses.length > 0) duplicate('analysis', analyses);
}

/** Deletes the selected materials, analyses, stages, studies and figures. */
export function deleteSelected(): void {
  const [materials, analyses, stages] = [selectedIds('material'), selectedIds('analysis'), selectedIds('stage')];
  if (selectedIds('study').length > 0) removeStudies(selectedIds('study'));
  if (selectedIds('figure').length > 0) removeFigures(selectedIds('figure'));
  if (stages.length > 0) editDeformation('delete stage', (analysis, draft) => deleteStages(analysis, stages, draft));
  if (analyses.length > 0) removeAnalyses(analyses);
  if (materials.length > 0) removeMaterials(materials);
}
