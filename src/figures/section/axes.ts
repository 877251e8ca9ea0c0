import { max, range, tickStep } from 'd3-array';
import { resolvedText } from '../../model/number-text';
import type { Mark, MeasureText } from '../drawing';
import { toPixel, toSection, type Camera } from '../scene/camera';
import { corners, polygon, RULE, rules, TEXT_SIZE } from '../sheet/blocks';
import { textAt } from '../sheet/text';
import { PIXEL } from './pens';
import type { Subject } from './subject';

interface Tick {
  /** Millimetres from the view's left or top. */
  at: number;
  text: string;
}

const TICK = 1.1;
const NUMBER_SIZE = 0.92 * TEXT_SIZE;
/** The room for an axis's title, and for all that goes under a view. */
export const TITLE_ROOM = 4.2;
export const FOOT_ROOM = 4.6;
/** How far the last number may pass the end of its view. */
export const OVERHANG = 1.5;

function ticksOf(camera: Camera, axis: 0 | 1, spacing: number): Tick[] {
  const [from, to] = [
    { x: 0, y: camera.height },
    { x: camera.width, y: 0 },
  ].map((corner) => toSection(camera, corner)[axis]);
  // There are always two ticks, as a step is rounded up by no more than 1.6.
  const step = tickStep(0, Math.min((to - from) / 3.2, spacing / PIXEL / camera.scale), 1);
  return range(Math.ceil(from / step - 1e-6), to / step + 1e-6).map((i) => ({
    at: PIXEL * toPixel(camera, [i * step, i * step])[axis === 0 ? 'x' : 'y'],
    text: resolvedText(i * step, step),
  }));
}

const widest = (ticks: Tick[], measure: MeasureText): number =>
  max(ticks, ({ text }) => measure(text, NUMBER_SIZE)) ?? 0;
const rowsOf = (camera: Camera): Tick[] => ticksOf(camera, 1, 11);

/** The room that the numbers take on the left of a view. */
export const sideRoom = (camera: Camera, measure: MeasureText): number => widest(rowsOf(camera), measure) + TICK + 1;

export function axisTitles({ analysis, units }: Subject): [string, string] {
  const geometry = 'geometry' in analysis ? analysis.geometry : 'plane';
  const [x, y] = geometry === 'plan' ? ['x', 'y'] : [geometry === 'axisymmetric' ? 'Radius' : 'Distance', 'Elevation'];
  return [`${x} (${units.length})`, `${y} (${units.length})`];
}

/** The border of a view and its ticks, from its top left corner. Views that share an axis have numbers only on the outside. */
export function axes(
  camera: Camera,
  measure: MeasureText,
  hasColumnNumbers: boolean,
  hasRowNumbers: boolean,
  isRadial: boolean,
): Mark[] {
  const [width, height] = [PIXEL * camera.width, PIXEL * camera.height];
  // A step may be rounded down to two thirds of what is asked for.
  const spacing = Math.max(14, 1.6 * (widest(ticksOf(camera, 0, 14), measure) + 3));
  const [columns, rows] = [
    ticksOf(camera, 0, spacing).filter(({ text }) => !isRadial || Number(text) >= 0),
    rowsOf(camera),
  ];
  const numbered = (ticks: Tick[], size: (tick: Tick) => number): Tick[] => {
    const stride = ticks.length > 1 ? Math.ceil((max(ticks, size) ?? 0) / Math.abs(ticks[1].at - ticks[0].at)) : 1;
    return ticks.filter((_, i) => i % stride === 0);
  };
  const widthOf = ({ text }: Tick): number => measure(text, NUMBER_SIZE);
  const across = numbered(columns, (tick) => widthOf(tick) + 1).filter(
    (tick) => tick.at + widthOf(tick) / 2 <= width + OVERHANG,
  );
  return [
    polygon(corners(0, 0, width, height), { stroke: RULE }),
    rules([...columns.map(({ at }) => [at, height, at, height + TICK]), ...rows.map(({ at }) => [0, at, -TICK, at])]),
    ...(hasColumnNumbers ? across : []).map(({ at, text }) =>
      textAt(text, at, height + TICK + 1.9, { size: NUMBER_SIZE, anchor: 'middle' }),
    ),
    ...(hasRowNumbers ? numbered(rows, () => NUMBER_SIZE) : []).map(({ at, text }) =>
      textAt(text, -TICK - 0.7, at, { size: NUMBER_SIZE, anchor: 'end' }),
    ),
  ];
}
