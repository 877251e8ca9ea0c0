import { computed, type ComputedRef } from 'vue';
import {
  layOutIsolineLabels,
  lineObstacles,
  overlap,
  textWidth,
  type Extent,
  type IsolineLabel,
} from '../../figures/field/isoline-labels';
import { toPixel, type Camera } from '../../figures/scene/camera';
import type { Point } from '../../model/project';
import { useDisplayStore } from '../stores/display';
import { RULER } from '../view/grid';
import { usePinStore } from './pinStore';
import { usePlotStore } from './plotStore';

/** In pixels, from the middle of a label to the marks of another line. */
const APART = 4;

/** Where the lines on the section are labelled. Earlier phreatic lines choose before isolines. */
export function useLineLabels(
  camera: () => Camera,
): Record<'earlierLabels' | 'isolineLabels', ComputedRef<IsolineLabel[]>> {
  const [display, pins, plots] = [useDisplayStore(), usePinStore(), usePlotStore()];

  /** A mark with its text on the right. */
  function marked(at: Point, text: string): Extent {
    const { x, y } = toPixel(camera(), at);
    return { left: x - 9, right: x + 14 + textWidth(text), top: y - 9, bottom: y + 9 };
  }

  /** The heavy lines, which would hide a label. */
  const crossed = computed(() => {
    const { walls, flowSections, upliftLines } = display.scene.project;
    const paths = [...walls, ...(display.flow ? [] : [...flowSections, ...upliftLines])].map(({ path }) => path);
    return [...paths, ...(plots.path ? [plots.path] : [])].map((path) => Float64Array.from(path.flat()));
  });

  const obstacles = computed((): Extent[] => {
    const { width, height } = camera();
    return [
      { left: 0, right: RULER, top: 0, bottom: height },
      { left: 0, right: width, top: height - RULER, bottom: height },
      ...(display.flow?.gauges ?? display.scene.project.probes).map(({ at, id }) => marked(at, id)),
      ...crossed.value.flatMap((points) => lineObstacles(points, camera())),
      ...pins.readings.map(({ drawnAt, shown }) => marked(drawnAt, shown)),
    ];
  });

  /** Where lines run together, a label could belong to any of them. */
  const earlierLabels = computed(() => {
    if (!display.shows('pastPhreatic')) return [];
    const present = display.frame?.lines.find(({ name }) => name === 'phreatic')?.polylines ?? [];
    const courses = [...display.earlier, ...present.map(({ points }) => ({ text: '', points }))].map(
      ({ text, points }) => ({ text, marks: lineObstacles(points, camera()) }),
    );
    const isAlone = ({ text, x, y }: IsolineLabel): boolean => {
      const middle = { left: x - APART, right: x + APART, top: y - APART, bottom: y + APART };
      return courses.every((other) => other.text === text || !other.marks.some((mark) => overlap(middle, mark)));
    };
    return layOutIsolineLabels(display.earlier, camera(), obstacles.value, isAlone);
  });
  const isolineLabels = computed(() =>
    layOutIsolineLabels(display.contours, camera(), [
      ...obstacles.value,
      ...earlierLabels.value.map(({ extent }) => extent),
    ]),
  );
  return { earlierLabels, isolineLabels };
}
