import { pointAt } from '../../model/geometry/plane';
import { toPixel, type Camera, type Pixel } from '../scene/camera';

export interface LabelledLine {
  text: string;
  /** x, y pairs on the section. */
  points: Float64Array;
}

/** An upright rectangle in pixels. */
export interface Extent {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Text centred on its line and turned along it, never upside down. */
export interface IsolineLabel extends Pixel {
  text: string;
  /** Degrees, clockwise. */
  angle: number;
  extent: Extent;
}

const CHARACTER_WIDTH = 6.6;
const TEXT_HEIGHT = 12;
const CLEARANCE = 2;
/** Places are tried at this spacing along a line. */
const STEP = 6;
/** The least distance between two labels with the same text. */
const REPEAT = 320;
/** A label needs a stretch of line whose chord is at least this share of its length. */
const STRAIGHTNESS = 0.96;

export const textWidth = (text: string): number => CHARACTER_WIDTH * text.length;

export const overlap = (a: Extent, b: Extent): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The parts of a line that are in view, as points `STEP` pixels apart along it. */
function visibleRuns(points: Float64Array, camera: Camera): Pixel[][] {
  const runs: Pixel[][] = [[]];
  let from = toPixel(camera, pointAt(points, 0));
  let ahead = 0;
  for (let i = 1; i < points.length / 2; i++) {
    const to = toPixel(camera, pointAt(points, i));
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(dx * dx + dy * dy);
    while (ahead < length) {
      const [x, y] = [from.x + (dx * ahead) / length, from.y + (dy * ahead) / length];
      const outside = Math.max(-x, -y, x - camera.width, y - camera.height);
      if (outside <= 0) runs[runs.length - 1].push({ x, y });
      else if (runs[runs.length - 1].length > 0) runs.push([]);
      // The line cannot come back into view in less than its distance from it.
      ahead += Math.max(STEP, outside);
    }
    ahead -= length;
    from = to;
  }
  return runs;
}

/** Obstacles that keep labels off a line. */
export const lineObstacles = (points: Float64Array, camera: Camera): Extent[] =>
  visibleRuns(points, camera)
    .flat()
    .map(({ x, y }) => ({ left: x - STEP / 2, right: x + STEP / 2, top: y - STEP / 2, bottom: y + STEP / 2 }));

function labelBetween(text: string, start: Pixel, { x, y }: Pixel, end: Pixel): IsolineLabel {
  // Text on a plumb line reads upwards, whichever way round-off leans it.
  const degrees = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI;
  const angle = ((degrees + 455) % 180) - 95;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.abs(f((angle * Math.PI) / 180)));
  const halfWidth = (textWidth(text) * cos + TEXT_HEIGHT * sin) / 2 + CLEARANCE;
  const halfHeight = (textWidth(text) * sin + TEXT_HEIGHT * cos) / 2 + CLEARANCE;
  const extent = { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
  return { text, x, y, angle, extent };
}

/**
 * Labels each visible stretch of line, from its middle outwards, wherever it is straight enough and there is room.
 * No label meets another, an obstacle or the edge of the view. Short lines choose first, having fewest places.
 */
export function layOutIsolineLabels(
  lines: LabelledLine[],
  camera: Camera,
  obstacles: Extent[] = [],
  accept: (label: IsolineLabel) => boolean = () => true,
): IsolineLabel[] {
  const runs = lines.flatMap(({ text, points }) => visibleRuns(points, camera).map((run) => ({ text, run })));
  const labels: IsolineLabel[] = [];
  const isFree = ({ extent }: IsolineLabel): boolean =>
    Math.min(extent.left, extent.top, camera.width - extent.right, camera.height - extent.bottom) >= 0 &&
    !labels.some((other) => overlap(extent, other.extent)) &&
    !obstacles.some((other) => overlap(extent, other));

  for (const { text, run } of runs.sort((a, b) => a.run.length - b.run.length)) {
    const reach = Math.ceil(textWidth(text) / 2 / STEP) + 1;
    const twins = labels.filter((label) => label.text === text);
    for (let turn = 0; turn < run.length; turn++) {
      const i = (run.length >> 1) + (turn % 2 ? -(turn + 1) / 2 : turn / 2);
      if (i < reach || i + reach >= run.length) continue;
      const [start, middle, end] = [run[i - reach], run[i], run[i + reach]];
      if (twins.some(({ x, y }) => Math.hypot(x - middle.x, y - middle.y) < REPEAT)) continue;
      if (Math.hypot(end.x - start.x, end.y - start.y) < STRAIGHTNESS * 2 * reach * STEP) continue;
      const label = labelBetween(text, start, middle, end);
      if (!isFree(label) || !accept(label)) continue;
      labels.push(label);
      twins.push(label);
    }
  }
  return labels;
}
