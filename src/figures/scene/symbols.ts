import { boundingBox, diagonal } from '../../model/geometry/plane';
import { midpoint, pixelText, toPixel, type Camera, type Pixel } from './camera';
import type { BoundarySymbol } from './boundaries';
import type { Segment } from './soil';

interface Glyph {
  tone: string;
  fill: 'solid' | 'hollow';
  /** Pixels along the edge and out from it. */
  outline: number[][];
  /** Pixels from one to the next, if not the usual. */
  spacing?: number;
}

const disc = Array.from({ length: 12 }, (_, i) => [Math.cos, Math.sin].map((f) => 2.6 * f((i * Math.PI) / 6)));

/** Three quarters of a ring, and a tip. */
const drop = [...disc.slice(5), ...disc.slice(0, 2)].map(([s, n]) => [s, n + 5.6]).concat([[0, 12]]);

// prettier-ignore
export const GLYPHS: Record<BoundarySymbol, Glyph> = {
  head: { tone: 'tone-head', fill: 'solid', outline: disc },
  'pressure-head': { tone: 'tone-head', fill: 'hollow', outline: disc },
  'seepage-face': { tone: 'tone-seepage-face', fill: 'hollow', outline: [[-3.2, 0], [3.2, 0], [0, 6]] },
  drain: { tone: 'tone-drain', fill: 'hollow', outline: [[-2.5, -2.5], [2.5, -2.5], [2.5, 2.5], [-2.5, 2.5]] },
  inflow: { tone: 'tone-flux', fill: 'solid', outline: [[0, 1], [2.3, 6], [0, 6], [0, 12], [0, 6], [-2.3, 6]] },
  outflow: { tone: 'tone-flux', fill: 'solid', outline: [[0, 12], [2.3, 7], [0, 7], [0, 1], [0, 7], [-2.3, 7]] },
  rainfall: { tone: 'tone-water', fill: 'hollow', outline: drop },
  'free-drainage': { tone: 'tone-drain', fill: 'hollow', outline: [[0, 12], [3, 6], [0, 6], [0, 1], [0, 6], [-3, 6]] },
  well: { tone: 'tone-water', fill: 'solid', outline: [[0, -4], [0, 4]], spacing: 5 },
  casing: { tone: 'tone-muted', fill: 'solid', outline: [[-1, -1.3], [1, -1.3], [1, 1.3], [-1, 1.3]], spacing: 2 },
  'well-row': { tone: 'tone-drain', fill: 'solid', outline: [[-3.6, 0], [0, -3.6], [3.6, 0], [0, 3.6]], spacing: 13 },
};

const SPACING = 20;

/** The least size, in pixels, of a line that a label can run along. */
const LABEL_ROOM = 40;

/** Path data through places given in pixels from `at`: along the unit direction `along`, and out to its left. */
export function markData(places: number[][], at: Pixel, along: Pixel): string {
  const corners = places.map(([s, n]) =>
    pixelText({ x: at.x + s * along.x + n * along.y, y: at.y + s * along.y - n * along.x }),
  );
  return `M${corners.join('L')}`;
}

export function discData({ x, y }: Pixel, radius: number): string {
  const r = Number(radius.toFixed(2));
  return `M${pixelText({ x: x - r, y })}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
}

/** Path data for a glyph at `at`, on an edge with unit direction `along`; it points to the edge's left. */
export const glyphData = (symbol: BoundarySymbol, at: Pixel, along: Pixel): string =>
  `${markData(GLYPHS[symbol].outline, at, along)}Z`;

/** A segment as the screen shows it. */
export function onScreen(camera: Camera, segment: Segment): { start: Pixel; along: Pixel; length: number } {
  const [start, end] = segment.map((point) => toPixel(camera, point));
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  return { start, along: { x: (end.x - start.x) / length, y: (end.y - start.y) / length }, length };
}

/** Path data for marks spread evenly over segments. Those far off the screen are skipped, so zooming costs nothing. */
export function marksAlong(
  camera: Camera,
  segments: Segment[],
  spacing: number,
  mark: (at: Pixel, along: Pixel) => string,
): string {
  const shown = segments.map((segment) => onScreen(camera, segment));
  const total = shown.reduce((sum, { length }) => sum + length, 0);
  const step = total / Math.max(1, Math.round(total / spacing));
  const radius = Math.hypot(camera.width, camera.height) / 2;
  let data = '';
  let first = step / 2;
  for (const { start, along, length } of shown) {
    const nearest = (camera.width / 2 - start.x) * along.x + (camera.height / 2 - start.y) * along.y;
    const skipped = Math.max(0, Math.ceil((nearest - radius - first) / step));
    for (let s = first + skipped * step; s < Math.min(length, nearest + radius); s += step) {
      data += mark({ x: start.x + s * along.x, y: start.y + s * along.y }, along);
    }
    first = (((first - length) % step) + step) % step;
  }
  return data;
}

export const glyphsAlong = (camera: Camera, symbol: BoundarySymbol, segments: Segment[]): string =>
  marksAlong(camera, segments, GLYPHS[symbol].spacing ?? SPACING, (at, along) => glyphData(symbol, at, along));

/** The transform of a label to the left of a segment and along it, or level above a line that is too small for that. */
export function labelAlong(camera: Camera, segment: Segment, line: Segment[], offset: number): string {
  const box = boundingBox(line.flat());
  if (diagonal(box) * camera.scale < LABEL_ROOM) {
    const { x, y } = toPixel(camera, [(box.minX + box.maxX) / 2, box.maxY]);
    return `translate(${pixelText({ x, y: y - offset })})`;
  }
  const { along } = onScreen(camera, segment);
  const middle = toPixel(camera, midpoint(...segment));
  const at = { x: middle.x + offset * along.y, y: middle.y - offset * along.x };
  const degrees = (((Math.atan2(along.y, along.x) * 180) / Math.PI + 270) % 180) - 90;
  return `translate(${pixelText(at)}) rotate(${degrees})`;
}
