import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { isolines } from '../../model/contours';
import type { Location } from '../../model/geometry/triangle-locator';
import { statusText } from '../../model/headline';
import { asDeformation, asSeepage, asStability } from '../../model/objects';
import type { Point } from '../../model/project';
import { OUT_OF_DATE } from '../../model/publishing';
import type { LineSet } from '../../model/result';
import { stateAt } from '../../model/seepage/answers';
import { hasFreeSurface } from '../../model/seepage/conditions';
import { hasTimes, qualifiersOf } from '../../model/stability/answers';
import { INITIAL } from '../../model/stages';
import { labelsOf } from '../../model/units';
import { bandsOf, isolineLevels, levelLabels, type ScaleRange, type Spread } from '../../figures/field/bands';
import { MECHANISM_COLOURS, paletteColours, type Palette } from '../../figures/field/colour-maps';
import { leadingField, stageAt } from '../../figures/field/deformation-views';
import {
  quantitiesOf,
  scalarAt,
  scalarValues,
  suctionMark,
  wetSoil,
  type Quantity,
} from '../../figures/field/quantities';
import { earlierLines } from '../../figures/field/earlier-lines';
import { partReadings } from '../../figures/field/moved-parts';
import { usePicture } from '../results/picture';
import { groundIn, STAND_OFF } from '../../figures/chart/profile';
import { frameExtents, frameSpread, spreadWithin } from '../../figures/field/extents';
import { useTimelineStore } from '../results/timeline/store';
import { buildScene } from '../../figures/scene/scene';
import { deformationScene, seepageScene } from '../../figures/solved-scene';
import { valueText, withUnit } from '../text';
import { useAppStore } from './app';
import { useProjectStore } from './project';
import { useRunsStore } from './runs';

export type Layer = 'isolines' | 'vectors' | 'flowNet' | 'phreatic' | 'pastPhreatic' | 'circles' | 'slip' | 'mesh';

/** The line sets that each layer draws, from bottom to top. */
const LAYER_LINES = {
  flowNet: ['equipotentials', 'flowLines'],
  phreatic: ['phreatic'],
  slip: ['slip'],
  circles: ['bishop', 'spencer'],
} as const;
const FIRST_LAYERS: Record<Layer, boolean> = {
  isolines: false,
  vectors: false,
  flowNet: true,
  phreatic: true,
  pastPhreatic: true,
  circles: true,
  slip: true,
  mesh: false,
};
const SMOOTH_COLOURS = 256;
export const DRY_TEXT = 'Dry: above the phreatic line';

/** What is shown of the current result. Meshes and fields stay in computed values, which Vue does not make reactive. */
export const useDisplayStore = defineStore('display', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const runs = useRunsStore();
  const timeline = useTimelineStore();

  /** The key of a quantity; empty for none. */
  const wanted = ref('head');
  /** A mechanism wants arrows and colours of its own, and keeps its own choices. */
  const layerSets = reactive({ usual: { ...FIRST_LAYERS }, stability: { ...FIRST_LAYERS, vectors: true } });
  const palettes = reactive<Record<'usual' | 'mechanism', Palette & { smooth: boolean }>>({
    usual: { map: 'viridis', reversed: false, smooth: false },
    mechanism: { ...MECHANISM_COLOURS, smooth: false },
  });
  /** Scales set by hand, by quantity and unit. */
  const ranges = shallowRef<Record<string, ScaleRange | undefined>>({});
  /** The mesh of the refinement history that is drawn instead of the result. */
  const step = ref<number | null>(null);
  const hasWebGl = ref(true);

  const result = computed(() => runs.result);
  /** A result is read with the project that it was solved from, however that has been edited since. */
  const solved = computed(() => {
    if (!runs.solved) return null;
    const { project, analysis } = runs.solved;
    const scene = buildScene(project, analysis);
    return { project, analysis, scene, units: labelsOf(project.units, analysis) };
  });
  const flow = computed(() => (solved.value?.analysis.type === 'flow' ? solved.value.analysis : null));
  const deformation = computed(() => asDeformation(solved.value?.analysis));
  const seepage = computed(() => asSeepage(solved.value?.analysis));
  const stability = computed(() => asStability(solved.value?.analysis));
  const layers = computed(() => layerSets[stability.value ? 'stability' : 'usual']);
  /** Where SVG paths are measured from. */
  const origin = computed((): Point => [solved.value?.scene.box.minX ?? 0, solved.value?.scene.box.minY ?? 0]);
  const status = computed(() => (timeline.isLive ? 'Still running: these are the results so far' : runs.caveat));
  /** What must be said wherever the result's numbers appear, in full and in brief; empty for a sound result. */
  const caveat = computed(() => [runs.outOfDate && OUT_OF_DATE, status.value].filter(Boolean).join('. '));
  const soundStatus = computed(() => (flow.value || deformation.value ? 'Finished' : statusText('converged')));
  const qualifiers = computed(() => qualifiersOf(result.value?.summary));
  const briefCaveat = computed(() =>
    [runs.outOfDate && 'Out of date', status.value.split(':')[0]].filter(Boolean).join('. '),
  );

  // These do not depend on the stage, so that coming back to a result costs nothing.
  const data = computed(() => (result.value?.timeline ? timeline.frame : (result.value?.frames[0] ?? null)));
  const wet = computed(() => data.value && wetSoil(data.value));
  const ground = computed(() => data.value && solved.value && groundIn(data.value, solved.value.scene.box));
  const { drawn, drawnGround, toPicture, fromPicture } = usePicture(data, ground);
  /** How far outside the mesh a place may be read. Water stands a little off the walls that it wets. */
  const allowance = computed(() => STAND_OFF * (flow.value?.spacing ?? 0));
  const quantities = computed(() => quantitiesOf(data.value?.fields ?? []));
  const leading = computed(() => result.value && leadingField(result.value, timeline.settledStage));
  /** A quantity that this result lacks, such as a pressure in plan, gives way to the one that suits the stage, or the first. */
  const quantity = computed((): Quantity | undefined => {
    const withKey = (name: string | null): Quantity | undefined => quantities.value.find(({ key }) => key === name);
    return wanted.value ? (withKey(wanted.value) ?? withKey(leading.value) ?? quantities.value[0]) : undefined;
  });
  /** The ranges that hold through a timeline. The frame's own stand in until the others have been read. */
  const extents = computed(() => {
    if (!result.value?.timeline || !data.value) return null;
    // How far weakened ground moves is an accident of the search, so at rest its frame has a scale to itself.
    const isApart = !timeline.isPlaying && timeline.isWeakened(timeline.shownIndex);
    return (!isApart && timeline.extents) || frameExtents(data.value);
  });
  const spreads = computed(() => new Map(quantities.value.map((one) => [one, computed(() => findSpread(one))])));
  const spread = (of: Quantity): Spread | null => spreads.value.get(of)?.value ?? null;
  function findSpread(of: Quantity): Spread | null {
    if (!data.value || !wet.value) return null;
    if (extents.value) return spreadWithin(scalarValues(of), wet.value.areas, extents.value.get(of.key) ?? [0, 0]);
    return frameSpread(data.value, wet.value.areas, of);
  }

  const rangeKey = computed(() => `${quantity.value?.key} ${quantity.value?.unit}`);
  const range = computed({
    get: () => ranges.value[rangeKey.value],
    set: (value) => (ranges.value = { ...ranges.value, [rangeKey.value]: value }),
  });
  const bands = computed(() => {
    const values = quantity.value && spread(quantity.value);
    return values ? bandsOf(values, range.value) : null;
  });
  const palette = computed(() => palettes[quantity.value?.key === 'dissipation' ? 'mechanism' : 'usual']);
  const colours = computed(() =>
    bands.value
      ? paletteColours(palette.value, palette.value.smooth ? SMOOTH_COLOURS : bands.value.levels.length - 1)
      : [],
  );
  const contours = computed(() => {
    if (!drawn.value || !bands.value) return [];
    const { values, levels } = bands.value;
    const labels = levelLabels(bands.value);
    const lines = isolines(drawn.value.mesh, values, isolineLevels(bands.value), drawn.value.dry);
    return lines.map(({ value, points }) => ({ text: labels[levels.indexOf(value)], points }));
  });

  /** The frame on the section: a result is drawn only in its own stage. */
  const frame = computed(() => (app.stage === 'results' && solved.value ? drawn.value : null));
  const waterStage = computed(() => (data.value?.time ? stageAt(data.value.time) : INITIAL));
  const solvedScene = computed(() => {
    if (!solved.value || !result.value) return solved.value?.scene;
    const { project, analysis, scene: whole } = solved.value;
    if (analysis.type === 'seepage') return seepageScene(project, analysis, result.value, data.value?.time);
    if (analysis.type === 'stability') return buildScene(project, analysis, undefined, data.value?.time);
    if (analysis.type !== 'deformation' || !whole.deformation) return whole;
    const { ponds = [] } = deformationScene(project, analysis, result.value, waterStage.value).deformation ?? {};
    return { ...whole, deformation: { ...whole.deformation, ponds } };
  });
  const scene = computed(() => (frame.value && solvedScene.value) || model.scene);
  const units = computed(() => (frame.value && solved.value ? solved.value.units : model.units));
  const refinement = computed(
    () => (frame.value && step.value !== null && result.value?.refinements[step.value]) || null,
  );
  /** The fields belong to the last mesh, so they are not drawn under one from the history. */
  const showsResult = computed(() => !!frame.value && !refinement.value);
  const showsTimeline = computed(() => !!frame.value && !!result.value && hasTimes(result.value));
  const hasRefinements = computed(
    () => !!frame.value && (stability.value ? !!result.value?.refinements.length : !showsTimeline.value),
  );
  const showsBands = computed(() => showsResult.value && !!bands.value && hasWebGl.value);
  const wireframe = computed(() => {
    if (app.stage === 'analyses') return runs.meshPreview;
    return refinement.value?.wireframe ?? ((layers.value.mesh && ground.value && frame.value?.mesh) || null);
  });
  /** Arrows show the chosen field where it is a vector, the velocity in a dynamic stage, and otherwise the first vector. */
  const vectorField = computed(() => {
    const { fields = [] } = data.value ?? {};
    const isDynamic = deformation.value?.stages[timeline.settledStage]?.type === 'dynamic';
    const moving = fields.filter(({ name }) => isDynamic && name === 'velocity');
    return [quantity.value?.field, ...moving, ...fields].find((field) => field?.components === 2);
  });

  const linesOf = (layer: keyof typeof LAYER_LINES): LineSet['name'][] =>
    LAYER_LINES[layer].filter((name) => frame.value?.lines.some((set) => set.name === name && set.polylines.length));

  const earlier = computed(() => (frame.value ? earlierLines(frame.value, units.value.time) : []));

  /** Its lines come and go with the frames, and their switches stay. */
  const hasMovingSurface = computed(() => showsTimeline.value && !!seepage.value && hasFreeSurface(seepage.value));

  /** The layers that have something to draw. */
  const available = computed((): Record<Layer, boolean> => ({
    isolines: !!frame.value && !!bands.value && (showsTimeline.value || isolineLevels(bands.value).length > 0),
    vectors: !!frame.value && !!vectorField.value,
    flowNet: linesOf('flowNet').length > 0,
    phreatic: linesOf('phreatic').length > 0 || hasMovingSurface.value,
    pastPhreatic: hasMovingSurface.value,
    circles: linesOf('circles').length > 0,
    slip: linesOf('slip').length > 0,
    mesh: !!frame.value && hasWebGl.value,
  }));
  const shows = (layer: Layer): boolean => showsResult.value && layers.value[layer] && available.value[layer];

  const traces = computed(() => (['flowNet', 'phreatic', 'slip', 'circles'] as const).filter(shows).flatMap(linesOf));

  /** They are shown with the phreatic line, which ends at them. */
  const exitPoints = computed(() => {
    const summary = result.value?.summary;
    const state = shows('phreatic') && summary?.type === 'seepage' ? stateAt(summary, data.value?.time) : undefined;
    return Object.values(state?.boundaries ?? {}).flatMap(({ exitPoint }) => (exitPoint ? [exitPoint] : []));
  });

  function toggle(layer: Layer): void {
    layers.value[layer] = !shows(layer);
    step.value = null;
  }

  function choose(key: string): void {
    wanted.value = key;
    step.value = null;
  }

  function locate(point: Point, within = ground.value): Location | 'dry' | 'outside' {
    if (!within) return 'outside';
    const { locator, dry, reach } = within;
    const location = locator.locate(point, reach + allowance.value, dry && ((triangle) => !dry[triangle]));
    return location ?? (dry && locator.locate(point, reach) ? 'dry' : 'outside');
  }

  /** A value with the digits that suit its quantity. A part of a vector is judged against the whole vector. */
  function text(of: Quantity, value: number): string {
    const whole = quantities.value.find(({ key }) => key === of.key.split('.')[0]) ?? of;
    const { min = 0, max = 0, logarithmic = false } = spread(whole) ?? {};
    if (of.field.components === 1) return valueText(value, max - min);
    return valueText(value, logarithmic ? 0 : max);
  }

  const partsAt = computed(() => frame.value && partReadings(frame.value));

  /** The shown quantity at a point of the picture, and the state of any structure or fill there, in words. */
  const readingAt = (point: Point): string => [fieldAt(point), partsAt.value?.(point)].filter(Boolean).join('. ');

  /** Empty outside the mesh. */
  function fieldAt(point: Point): string {
    if (!showsResult.value || !quantity.value || !ground.value) return '';
    const location = locate(point, drawnGround.value);
    if (typeof location === 'string') return location === 'dry' ? DRY_TEXT : '';
    const [of, value] = [quantity.value, scalarAt(ground.value.locator, location, quantity.value)];
    return `${of.label} ${withUnit(text(of, value), of.unit)}${suctionMark(of, value)}`;
  }

  watch([result, () => app.stage], () => (step.value = null), { flush: 'sync' });
  watch(
    () => model.opening,
    () => (ranges.value = {}),
  );

  return {
    ...{ layers, palette, range, step, hasWebGl, toggle, choose },
    ...{ solved, flow, origin, allowance, extents, showsTimeline, soundStatus, caveat, briefCaveat, scene, units },
    ...{ frame, wet, ground, quantities, quantity, bands, colours, contours, vectorField, refinement, wireframe },
    ...{ seepage, earlier, deformation, stability, qualifiers, drawnGround, toPicture, fromPicture },
    ...{ showsResult, hasRefinements, showsBands, available, shows, traces, exitPoints, locate, text, readingAt },
  };
});
