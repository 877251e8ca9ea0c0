// Lines of the section as they are printed: in pixels, cut to the view, and without detail that no printer could show.
import simplify from 'simplify-js';
import type { Point } from '../../model/project';
import { toPixel, type Camera, type Pixel } from '../scene/camera';

/** Points, or x, y pairs. */
export type SectionLine = Point[] | ArrayLike<number>;

/** Half a dot at 600 dpi, in pixels. */
export const RESOLUTION = 0.1;
/** Lines are cut this far outside the view, so that the joins along the cut are never seen. */
const BLEED = 20;

/** Sutherland and Hodgman's step: keeps the side on which `depth` is positive. */
function cut(line: Pixel[], depth: (pixel: Pixel) => number, isClosed: boolean): Pixel[] {
  if (line.every((pixel) => depth(pixel) >= 0)) return line;
  const kept: Pixel[] = [];
  line.forEach((b, i) => {
    const a = i > 0 ? line[i - 1] : isClosed ? line[line.length - 1] : b;
    const t = depth(a) / (depth(a) - depth(b));
    if (depth(a) >= 0 !== depth(b) >= 0) kept.push({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
    if (depth(b) >= 0) kept.push(b);
  });
  return kept;
}

const flatLine = (line: SectionLine): ArrayLike<number> =>
  Array.isArray(line[0]) ? (line as Point[]).flat() : (line as ArrayLike<number>);

export function trace(camera: Camera, lines: SectionLine[], isClosed = false, tolerance = RESOLUTION): number[][] {
  const sides: ((pixel: Pixel) => number)[] = [
    ({ x }) => x + BLEED,
    ({ y }) => y + BLEED,
    ({ x }) => camera.width + BLEED - x,
    ({ y }) => camera.height + BLEED - y,
  ];
  const traced: number[][] = [];
  for (const line of lines.map(flatLine)) {
    const whole: Pixel[] = [];
    for (let i = 0; i < line.length; i += 2) whole.push(toPixel(camera, [line[i], line[i + 1]]));
    const pixels = simplify(
      sides.reduce((left, side) => cut(left, side, isClosed), whole),
      tolerance,
      true,
    );
    const isSpeck = pixels.every(({ x, y }) => Math.abs(x - pixels[0].x) + Math.abs(y - pixels[0].y) < 2 * tolerance);
    if (isSpeck && (isClosed || pixels.length === 0 || whole.length > 2)) continue;
    const flat: number[] = [];
    for (const { x, y } of pixels) flat.push(x, y);
    traced.push(flat);
  }
  return traced;
}
