import { h, type Component } from 'vue';
import type { Box } from '../../model/geometry/plane';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import { resolvedText, shortText } from '../text';
import SketchLayer from './SketchLayer.vue';
import type { Snap } from './snapping';

/** What a tool shows over the section, in section coordinates. */
export interface Sketch {
  area?: Point[];
  lines?: Point[][];
  /** Lines that a click would take. */
  glow?: Point[][];
  handles?: Point[];
  /** Where a drag would add a vertex. */
  midpoints?: Point[];
  activeHandle?: Point;
  box?: Box;
  snap?: Snap | null;
  note?: { at: Point; lines: string[] };
}

export const overlayOf =
  (sketch: () => Sketch): Component =>
  () =>
    h(SketchLayer, { sketch: sketch() });

/** To about a thousandth of `size`, without trailing zeros. */
export const lengthText = (value: number, size = Math.abs(value)): string =>
  size > 0 ? shortText(Number(resolvedText(value, Math.min(0.01, size / 1000)))) : '0';

/** A leg as an engineer would give it: its length, and its slope unless it is level or plumb. */
export function legText(from: Point, to: Point, unit: string): string {
  const [run, rise] = [0, 1].map((axis) => Math.abs(to[axis] - from[axis]));
  const length = `${lengthText(Math.hypot(run, rise))} ${unit}`;
  return run > 0 && rise > 0 ? `${length} at ${toDigits(run / rise, 3)}H:1V` : length;
}
