import { produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, type ShallowRef } from 'vue';
import type { OpenedProject } from '../../model/host';
import { asDeformation, asFlow, asMeshed, asSeepage, findObject, geometryOf } from '../../model/objects';
import { isError, type ObjectRef, type Problem } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import { unitLabels } from '../../model/units';
import { buildScene } from '../../figures/scene/scene';
import { useProblems } from '../workspace/checking';

export interface Selection {
  objects: ObjectRef[];
  /** A place to mark, such as that of a problem. */
  at?: Point;
}

/** Changes a draft of the project in place. */
export type Recipe = (draft: Project) => void;

/** The other side of an edit. Projects share all that the edit left alone, so a long history is cheap. */
interface Step {
  label: string;
  project: Project;
  analysisId: string;
  selection: Selection;
}

export const EMPTY_PROJECT: Project = {
  format: 'phreatic',
  version: 1,
  title: '',
  units: { system: 'si', time: 's' },
  materials: [],
  regions: [],
  walls: [],
  probes: [],
  flowSections: [],
  upliftLines: [],
  analyses: [],
};

/** The open project. It is plain data that is replaced whole and never changed in place, so it can cross processes. */
export const useProjectStore = defineStore('project', () => {
  const committed = shallowRef(EMPTY_PROJECT);
  /** What a drag in progress would make of the project. It is drawn, but neither checked nor remembered. */
  const previewed = shallowRef<Project | null>(null);
  const project = computed(() => previewed.value ?? committed.value);
  const past = shallowRef<Step[]>([]);
  const future = shallowRef<Step[]>([]);
  const path = ref<string | null>(null);
  /** Counts the projects opened, so that other stores know when to start afresh. */
  const opening = ref(0);
  const analysisId = ref('');
  const selection = shallowRef<Selection>({ objects: [] });

  const fileName = computed(() => path.value?.split(/[\\/]/).at(-1) ?? '');
  const title = computed(() => project.value.title || fileName.value || 'Untitled');
  const analysis = computed(() => project.value.analyses.find(({ id }) => id === analysisId.value));
  const seepage = computed(() => asSeepage(analysis.value));
  const flow = computed(() => asFlow(analysis.value));
  const deformation = computed(() => asDeformation(analysis.value));
  const meshed = computed(() => asMeshed(analysis.value));
  /** The stage that is selected alone. The section is drawn as it is then. */
  const stageId = computed(() => {
    const [only, other] = selection.value.objects;
    return only?.kind === 'stage' && !other ? only.id : undefined;
  });
  const units = computed(() => unitLabels(project.value.units, geometryOf(meshed.value)));
  const scene = computed(() => buildScene(project.value, analysis.value, stageId.value));
  const problems = useProblems(committed, opening);
  /** Whether a problem stops the chosen analysis. */
  const hasErrors = computed(() =>
    problems.value.some((problem) => isError(problem) && (problem.analysis ?? analysisId.value) === analysisId.value),
  );

  function open(opened: OpenedProject): void {
    committed.value = opened.project;
    previewed.value = null;
    past.value = future.value = [];
    path.value = opened.path;
    analysisId.value = opened.project.analyses[0]?.id ?? '';
    selection.value = { objects: [] };
    opening.value++;
  }

  function selectAll(objects: ObjectRef[], at?: Point): void {
    const owner = objects.map((object) => (object.kind === 'analysis' ? object.id : object.analysis)).find(Boolean);
    if (owner !== undefined) analysisId.value = owner;
    selection.value = { objects, at };
  }

  const select = ({ object, at }: Pick<Problem, 'object' | 'at'>): void => selectAll(object ? [object] : [], at);

  const present = (label: string): Step => ({
    label,
    project: committed.value,
    analysisId: analysisId.value,
    selection: selection.value,
  });

  /** The one way to change the project. `label` completes "Undo ...", as in "move vertex". */
  function edit(label: string, recipe: Recipe): void {
    previewed.value = null;
    const next = produce(committed.value, (draft) => void recipe(draft));
    if (next === committed.value) return;
    past.value = [...past.value, present(label)];
    future.value = [];
    committed.value = next;
    if (!analysis.value) analysisId.value = next.analyses[0]?.id ?? '';
    selection.value = { objects: selection.value.objects.filter((object) => findObject(next, object)) };
  }

  /** Shows what an edit would do, until the next preview, `edit`, or null. */
  function preview(recipe: Recipe | null): void {
    previewed.value = recipe && produce(committed.value, (draft) => void recipe(draft));
  }

  function travel(from: ShallowRef<Step[]>, to: ShallowRef<Step[]>): void {
    const step = from.value.at(-1);
    if (!step) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present(step.label)];
    previewed.value = null;
    committed.value = step.project;
    analysisId.value = step.analysisId;
    selection.value = step.selection;
  }

  return {
    project,
    committed,
    undoLabel: computed(() => past.value.at(-1)?.label ?? ''),
    redoLabel: computed(() => future.value.at(-1)?.label ?? ''),
    path,
    opening,
    analysisId,
    selection,
    fileName,
    title,
    analysis,
    seepage,
    flow,
    deformation,
    meshed,
    stageId,
    units,
    scene,
    problems,
    hasErrors,
    open,
    select,
    selectAll,
    edit,
    preview,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  };
});
