import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { distance, lerp, projection, segmentsOf } from '../../model/geometry/plane';
import type { Location } from '../../model/geometry/triangle-locator';
import type { Point } from '../../model/project';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useViewStore } from '../stores/view';
import { pixelDistance, toPixel, toSection } from '../../figures/scene/camera';
import { dockTab } from './dock';
import {
  pathLength,
  profile,
  wetSeriesCurve,
  wetStretches,
  type Curve,
  type PlotSource,
} from '../../figures/chart/profile';
import { flowSources, projectSources } from '../../figures/chart/sources';

export interface Plot {
  curve: Curve;
  x: { label: string; unit: string };
  y: { label: string; unit: string };
}

/** How near the line, in pixels, the pointer moves the plot's cursor. */
const CURSOR_REACH = 12;

/** The plot in the dock. Lines drawn for it are no part of the project, and they stay through later runs. */
export const usePlotStore = defineStore('plots', () => {
  const display = useDisplayStore();
  const model = useProjectStore();
  const runs = useRunsStore();
  const view = useViewStore();

  /** Each is offered only on results in its unit of length. */
  const drawn = shallowRef<(PlotSource & { unit: string })[]>([]);
  let drawnCount = 0;
  const sourceKey = ref('');
  /** Empty to follow the field on the section. */
  const quantityKey = ref('');
  /** The distance that the pointer or the keys have picked on the chart. */
  const picked = ref<number | null>(null);

  const given = computed(() =>
    display.solved?.analysis.type === 'seepage' && runs.result
      ? // Uplift diagrams are of the last time, so along a timeline their lines are read from the frame instead.
        projectSources(display.solved.project, display.solved.analysis, runs.result.timeline ? [] : runs.result.series)
      : flowSources(runs.result?.series ?? []),
  );
  const sources = computed((): PlotSource[] => [
    ...drawn.value.filter(({ unit }) => unit === display.solved?.units.length),
    ...given.value,
  ]);
  const source = computed(() => sources.value.find(({ key }) => key === sourceKey.value) ?? sources.value.at(0));
  const isDrawn = computed(() => drawn.value.some((line) => line === source.value));
  const quantity = computed(
    () => display.quantities.find(({ key }) => key === quantityKey.value) ?? display.quantity ?? display.quantities[0],
  );
  const stretches = computed(() =>
    display.ground && source.value?.path
      ? wetStretches(display.ground, source.value.path, { allowance: display.allowance, ...source.value })
      : [],
  );

  const plot = computed((): Plot | null => {
    const { ground, solved } = display;
    if (!source.value || !ground || !solved) return null;
    const { series } = source.value;
    if (series) return { curve: wetSeriesCurve(ground, series, source.value), x: series.x, y: series.y };
    // Ground that cannot fail may have no field at all.
    if (!quantity.value) return null;
    const x = { label: 'Distance', unit: solved.units.length };
    return { curve: profile(ground, stretches.value, quantity.value), x, y: quantity.value };
  });

  /** The line on the section, while its plot is open. */
  const path = computed(() => (display.showsResult && dockTab.value === 'plots' ? source.value?.path : undefined));
  /** Where the soil along it is drawn, if the displacements are magnified. */
  const carried = computed(() => {
    const { ground, drawnGround, frame } = display;
    if (!ground || !frame || ground === drawnGround) return undefined;
    const place = (location: Location): Point =>
      [0, 1].map((k) => ground.locator.interpolate(location, frame.mesh.points, 2, k)) as Point;
    return stretches.value.map(({ from, to }) => [place(from), place(to)]);
  });
  const length = computed(() => (source.value?.path ? pathLength(source.value.path) : undefined));

  /** The distance along the line of the pointer on the section. */
  const pointed = computed(() => {
    if (!path.value || !view.pointer) return null;
    const pixel = (point: Point): Point => Object.values(toPixel(view.camera, point)) as Point;
    const pointer = toPixel(view.camera, display.fromPicture(toSection(view.camera, view.pointer)));
    let [nearest, least, travelled] = [null as number | null, CURSOR_REACH, 0];
    for (const [a, b] of segmentsOf(path.value)) {
      const t = Math.min(1, Math.max(0, projection([pointer.x, pointer.y], pixel(a), pixel(b))));
      const gap = pixelDistance(pointer, toPixel(view.camera, lerp(a, b, t)));
      if (gap < least) [nearest, least] = [travelled + t * distance(a, b), gap];
      travelled += distance(a, b);
    }
    return nearest;
  });
  const cursor = computed(() => pointed.value ?? picked.value);

  function addLine(points: Point[]): void {
    if (!display.solved) return;
    const label = `Line ${++drawnCount}`;
    drawn.value = [...drawn.value, { key: label, label, path: points, unit: display.solved.units.length }];
    sourceKey.value = label;
    dockTab.value = 'plots';
  }

  function removeLine(): void {
    drawn.value = drawn.value.filter((line) => line !== source.value);
  }

  watch(source, () => (picked.value = null));
  watch(
    () => model.opening,
    () => ([drawn.value, drawnCount, sourceKey.value, quantityKey.value] = [[], 0, '', '']),
    { flush: 'sync' },
  );

  return {
    sources,
    source,
    sourceKey,
    isDrawn,
    quantity,
    quantityKey,
    plot,
    path,
    carried,
    length,
    picked,
    cursor,
    addLine,
    removeLine,
  };
});
