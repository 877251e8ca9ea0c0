import { computed, shallowRef } from 'vue';
import { sectionShapes } from '../../model/edits/geometry-shapes';
import { readPoint, refusalOf } from '../../model/edits/geometry-text';
import type { Point } from '../../model/project';
import { overlayOf } from '../editor/sketch';
import { SnapTargets, type Snap } from '../editor/snapping';
import { useDisplayStore } from '../stores/display';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import { resolvedText } from '../text';
import { pixelDistance, toPixel } from '../../figures/scene/camera';
import type { Tool, ToolEvent } from '../view/tool';
import { usePinStore } from './pinStore';
import { usePlotStore } from './plotStore';

/** In pixels. */
const REACH = 8;
// prettier-ignore
const LEVEL_OR_PLUMB: Point[] = [[1, 0], [0, 1]];

const isNear = (point: Point, { pixel }: ToolEvent): boolean =>
  pixelDistance(toPixel(useViewStore().camera, point), pixel) <= REACH;

/** The place under the pointer, without the digits that a pixel cannot resolve. */
function rounded([x, y]: Point): Point {
  const { scale, exaggeration } = useViewStore().camera;
  return [Number(resolvedText(x, 1 / scale)), Number(resolvedText(y, 1 / (scale * exaggeration)))];
}

const typedPoint = (text: string, last?: Point): Point => readPoint(text, last, useDisplayStore().scene.project.units);

/** Pins a reading, or takes one away. Only when `chosen` does it offer a field for coordinates. */
export function probeTool(chosen: boolean): Tool {
  const [display, pins] = [useDisplayStore(), usePinStore()];
  return {
    id: 'result.probe',
    hint: () =>
      display.showsResult
        ? 'Click to pin a reading, and click a pin to remove it. Drag to pan.'
        : 'Drag to pan, scroll to zoom, double-click to fit.',
    click(event) {
      if (!display.showsResult) return;
      const hit = pins.readings.find(({ drawnAt }) => isNear(drawnAt, event));
      if (hit) pins.remove(hit);
      else pins.add(rounded(display.fromPicture(event.point)));
    },
    prompt: () =>
      chosen && display.showsResult ? { label: 'Pin at', example: `x, y in ${display.units.length}` } : null,
    enter: (text) => refusalOf(() => (pins.add(typedPoint(text)) ? undefined : 'There is no soil at that point.')),
  };
}

/** Draws the line of a plot: one drag, or a click at each corner. */
export function lineTool(): Tool {
  const [display, view] = [useDisplayStore(), useViewStore()];
  const points = shallowRef<Point[]>([]);
  const aim = shallowRef<Snap | null>(null);
  const targets = computed(() => new SnapTargets(sectionShapes(display.scene.project)));
  let pressed: ToolEvent | null = null;

  /** A corner or an edge of the section, so that a line can run exactly along a base or a wall. */
  function snapped({ point, shift, alt }: ToolEvent): Point {
    const from = points.value.at(-1);
    const guide = from && shift ? { from, directions: LEVEL_OR_PLUMB } : undefined;
    aim.value = targets.value.snap(view.camera, point, { grid: false, objects: !alt, guide });
    return aim.value.point;
  }

  function add(point: Point): void {
    if (String(point) !== String(points.value.at(-1))) points.value = [...points.value, point];
  }

  function finish(): void {
    if (points.value.length < 2) return;
    usePlotStore().addLine(points.value);
    useToolStore().choose(null);
  }

  return {
    id: 'result.line',
    hint: () =>
      points.value.length < 2
        ? 'Drag a line to plot along, or click its corners. Shift keeps it level or plumb.'
        : 'Click the next corner. Double-click or press Enter to finish.',
    overlay: overlayOf(() => {
      const snap = view.pointer && aim.value;
      const path = [...points.value, ...(snap ? [snap.point] : [])];
      return { lines: path.length > 1 ? [path] : [], handles: points.value, snap };
    }),
    down(event) {
      pressed = points.value.length === 0 ? event : null;
      if (pressed) add(snapped(event));
      return !!pressed;
    },
    move: (event) => void snapped(event),
    up(event) {
      if (!pressed || pixelDistance(pressed.pixel, event.pixel) <= REACH) return;
      add(snapped(event));
      finish();
    },
    click(event) {
      if (!isNear(points.value[points.value.length - 1], event)) add(snapped(event));
    },
    doubleClick() {
      finish();
      return true;
    },
    key(event) {
      if (event.key === 'Enter') finish();
      if (event.key === 'Backspace') points.value = points.value.slice(0, -1);
      return event.key === 'Enter' || event.key === 'Backspace';
    },
    prompt: () => ({
      label: points.value.length > 0 ? 'Next point' : 'First point',
      example: `x, y in ${display.units.length}`,
    }),
    enter: (text) => refusalOf(() => add(typedPoint(text, points.value.at(-1)))),
    leave: () => void (points.value = []),
  };
}
