import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { cutAtWalls } from '../../model/edits/geometry-runs';
import { analysisShapes, isPlaced, sectionShapes, toleranceOf } from '../../model/edits/geometry-shapes';
import type { PartKind } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import type { Boundary, Project } from '../../model/project';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useViewStore } from '../stores/view';
import { SnapTargets } from './snapping';

/** What the polygon, rectangle and circle make in a flow analysis. */
export type Fill = 'water' | 'body' | 'hole' | PartKind;

/** The settings that the drawing tools share, and what they know of the section. */
export const useEditorStore = defineStore('editor', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const view = useViewStore();
  const snapping = reactive({ grid: true, objects: true });
  const boundaryType = ref<Boundary['type']>('water-level');
  const fill = ref<Fill>('water');
  /** The stage last selected, in which new loads and motions come on. */
  const stageId = ref<string>();
  const chosenMaterial = ref<string | null>();

  /** For new regions: null is a void, and undefined a material yet to be made. */
  const material = computed({
    get() {
      const { materials } = model.committed;
      return chosenMaterial.value === null
        ? null
        : (materials.find(({ id }) => id === chosenMaterial.value) ?? materials[0])?.id;
    },
    set: (id) => (chosenMaterial.value = id),
  });

  /** Whether the tools draw the objects of a flow analysis. */
  const drawsFlow = computed(() => app.stage === 'analyses' && !!model.flow);
  /** Whether the outline tools draw rigid bodies. */
  const drawsRigid = computed(() => app.stage === 'analyses' && !!model.deformation);
  /** Whether this stage reshapes an object. Walls make the tank of a flow, so they are drawn with it too. */
  const isOwn = ({ kind, analysis }: ObjectRef): boolean =>
    (analysis !== undefined) === (app.stage === 'analyses') || (drawsFlow.value && kind === 'wall');

  const hidesGauges = computed(
    () => drawsFlow.value || (app.stage === 'analyses' && model.analysis?.type === 'stability'),
  );
  const shapes = computed(() => [
    ...sectionShapes(model.committed).filter(({ ref }) => !hidesGauges.value || ['region', 'wall'].includes(ref.kind)),
    ...analysisShapes(model.committed, model.analysisId),
  ]);
  const targets = computed(() => new SnapTargets(shapes.value));
  const tolerance = computed(() => toleranceOf(model.committed));
  /** The edges that a boundary can be put on. */
  const edges = computed(() => {
    const { edges, soil, project } = model.scene;
    const sided = edges.map((segment) => ({ segment, outer: soil.sidesOf(segment).includes(null) }));
    return cutAtWalls(
      sided,
      project.walls.map(({ path }) => path),
      tolerance.value,
    );
  });
  /** The selected objects that have a place on the section. Results are only looked at. */
  const selected = computed(() =>
    app.page === 'workspace' && app.stage !== 'results' ? model.selection.objects.filter(isPlaced) : [],
  );

  /** Makes an edit with the view held still, and selects what the recipe returns. */
  function apply(label: string, recipe: (draft: Project) => ObjectRef[] | void): void {
    let made: ObjectRef[] | undefined;
    view.hold();
    model.edit(label, (draft) => (made = recipe(draft) ?? undefined));
    if (made) model.selectAll(made);
  }

  watch(
    [() => model.stageId, () => model.analysisId, () => model.opening],
    ([selected, ...owner], [, ...ownerBefore]) => {
      if (selected !== undefined || owner.some((part, i) => part !== ownerBefore[i])) stageId.value = selected;
    },
  );
  watch(
    () => model.opening,
    () => (chosenMaterial.value = undefined),
  );
  watch([() => model.opening, () => model.flow?.bodies.length], ([opening, bodies], [before]) => {
    if (opening !== before || (!bodies && fill.value === 'hole')) fill.value = 'water';
  });
  // A material that was just added is the one that the user means to draw with. A renamed one stays chosen.
  watch([() => model.committed.materials, () => model.opening], ([now, opening], [before, openingBefore]) => {
    const added = now.filter(({ id }) => !before.some((old) => old.id === id));
    const wasChosen = !now.some(({ id }) => id === chosenMaterial.value) && typeof chosenMaterial.value === 'string';
    if (opening === openingBefore && added.length === 1 && (now.length > before.length || wasChosen))
      chosenMaterial.value = added[0].id;
  });

  return {
    snapping,
    boundaryType,
    fill,
    drawsFlow,
    drawsRigid,
    stageId,
    isOwn,
    material,
    shapes,
    targets,
    tolerance,
    edges,
    selected,
    apply,
  };
});
