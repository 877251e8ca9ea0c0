import { shallowRef } from 'vue';
import { isInRange } from '../../model/edits/geometry-shapes';
import { refusalOf } from '../../model/edits/geometry-text';
import { distance } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import { pixelDistance, type Pixel } from '../../figures/scene/camera';
import { CLICK_SLACK } from '../view/navigation';
import type { Prompt, Tool, ToolEvent } from '../view/tool';
import { Aim } from './aim';
import { overlayOf, type Sketch } from './sketch';

/** A tool that gathers points, by pointer or typed, and makes something of them. */
export interface PointTool {
  id: string;
  /** What to do with no point placed, with one, and so on. The last holds from then on. */
  hints: string[];
  /** It ends by itself with this many. Otherwise Enter or a double-click ends it. */
  count?: number;
  /** Whether coming back to the first point ends it. */
  closes?: boolean;
  /** Whether one drag may give both of two points. */
  drags?: boolean;
  /** Whether it is put away after one use. */
  once?: boolean;
  /** The placed points, and then the pointer's. */
  sketch?(points: Point[]): Sketch;
  describe?(from: Point, to: Point): string;
  prompt?(placed: Point[]): Prompt | undefined;
  /** The first point, where a step is typed without one. */
  origin?(): Point | undefined;
  /** Its own reading of typed text, tried first. */
  read?(text: string, placed: Point[]): Point | undefined;
  /** Makes the edit, or returns why it cannot. */
  finish(points: Point[]): string | void;
}

const DOUBLE_CLICK_MS = 500;

export function pointTool(spec: PointTool): Tool {
  const view = useViewStore();
  const model = useProjectStore();
  const aim = new Aim();
  const placed = shallowRef<Point[]>([]);
  const fault = shallowRef('');
  let pressedAt: Pixel | null = null;
  let lastClick = { pixel: { x: 0, y: 0 }, time: -Infinity };
  let typed = false;

  function restart(points: Point[] = []): void {
    placed.value = points;
    fault.value = '';
    aim.reset();
  }

  function finish(points: Point[]): string | void {
    fault.value = spec.finish(points) ?? '';
    if (fault.value) return fault.value;
    if (typed) view.reveal(points);
    typed = false;
    restart();
    if (spec.once) useToolStore().choose(null);
  }

  function add(point: Point): string | void {
    const points = placed.value;
    const isAt = (other?: Point): boolean => !!other && distance(other, point) === 0;
    if (!isInRange(point)) return;
    if (points.length + 1 === spec.count) return finish([...points, point]);
    if (spec.closes && points.length > 2 && isAt(points[0])) return finish(points);
    if (!isAt(points.at(-1))) restart([...points, point]);
  }

  function click(event: ToolEvent): void {
    const time = performance.now();
    const repeats =
      time - lastClick.time < DOUBLE_CLICK_MS && pixelDistance(lastClick.pixel, event.pixel) <= CLICK_SLACK;
    lastClick = { pixel: event.pixel, time };
    // The second half of a double-click neither starts a new shape nor adds a stub to a line.
    if (!repeats || (spec.count && placed.value.length > 0)) add(aim.at(event, placed.value));
  }

  return {
    id: spec.id,
    hint: () => fault.value || spec.hints[Math.min(placed.value.length, spec.hints.length - 1)],
    overlay: overlayOf(() => {
      const last = placed.value.at(-1);
      const points = aim.snap ? [...placed.value, aim.snap.point] : placed.value;
      const { describe } = spec;
      const at = points.at(-1);
      return {
        handles: placed.value,
        ...aim.sketch(last, last && describe && ((to) => describe(last, to))),
        ...(spec.sketch?.(points) ?? { lines: [points] }),
        ...(fault.value && at && { note: { at, lines: [fault.value] } }),
      };
    }),
    move: (event) => void aim.at(event, placed.value),
    down(event) {
      if (!spec.drags || placed.value.length > 0) return false;
      pressedAt = event.pixel;
      click(event);
      return true;
    },
    up(event) {
      if (pressedAt && placed.value.length > 0 && pixelDistance(pressedAt, event.pixel) > CLICK_SLACK) click(event);
    },
    click,
    doubleClick() {
      if (!spec.count && placed.value.length > 1) finish(placed.value);
      return true;
    },
    key({ key, ctrlKey, metaKey, shiftKey }) {
      const points = placed.value;
      // One Backspace too many must not delete the shape drawn before, which is still selected.
      if (points.length === 0) return key === 'Backspace';
      const isUndo = (ctrlKey || metaKey) && !shiftKey && key === 'z';
      if (key === 'Escape') restart(aim.slope.value ? points : []);
      else if (key === 'Backspace' || key === 'Delete' || isUndo) restart(points.slice(0, -1));
      else if (key === 'Enter' && !spec.count) finish(points);
      else return false;
      return true;
    },
    prompt: () => (!aim.slope.value && spec.prompt?.(placed.value)) || aim.prompt(placed.value.at(-1)),
    enter: (text) =>
      refusalOf(() => {
        const origin = placed.value.length === 0 && text.trim().startsWith('@') && spec.origin?.();
        if (origin) restart([origin]);
        const point = spec.read?.(text, placed.value) ?? aim.read(text, placed.value.at(-1));
        typed = true;
        if (point) return add(point);
      }),
    leave() {
      restart();
      model.preview(null);
    },
  };
}
