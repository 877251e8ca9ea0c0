import type { Support } from '../../model/deformation/schema';
import { valueNear, VALUE_KEYS, type ValuedPath } from '../../model/edits/path-values';
import { distance, lerp } from '../../model/geometry/plane';
import { pixelDistance, pixelText, toPixel, type Camera, type Pixel } from './camera';
import type { Segment } from './soil';
import { labelAlong, markData, marksAlong, onScreen } from './symbols';

export type Hold = Exclude<Support['type'], 'motion'>;

const wheel = Array.from({ length: 17 }, (_, i) => [
  3.5 * Math.sin((i * Math.PI) / 8),
  4.2 - 3.5 * Math.cos((i * Math.PI) / 8),
]);

/** Marks in pixels along the edge and out from it, and how far out a line runs behind them. */
// prettier-ignore
const HOLDS: Record<Hold, { spacing: number; mark: number[][]; rail?: number }> = {
  fixed: { spacing: 7, mark: [[-3, 0], [3, 7]] },
  roller: { spacing: 18, mark: wheel, rail: 8.4 },
  friction: { spacing: 8, mark: [[-4, 1], [0, 7], [4, 1]] },
};

export function holdData(camera: Camera, type: Hold, pieces: Segment[]): string {
  const { spacing, mark, rail } = HOLDS[type];
  const rails = pieces.map((piece) => {
    const { start, along, length } = onScreen(camera, piece);
    return rail
      ? markData(
          [0, length].map((s) => [s, rail]),
          start,
          along,
        )
      : '';
  });
  return marksAlong(camera, pieces, spacing, (at, along) => markData(mark, at, along)) + rails.join('');
}

/** The transform of a label outside the longest piece. */
export function labelOutside(camera: Camera, pieces: Segment[], offset: number): string {
  const longest = pieces.reduce((best, piece) => (distance(...piece) > distance(...best) ? piece : best));
  return labelAlong(camera, longest, pieces, offset);
}

/** In pixels. */
export const ARROW = { length: 26, head: 7, spacing: 22 };
const MOST_ARROWS = 200;

export function arrowData(tail: Pixel, tip: Pixel): string {
  const length = pixelDistance(tail, tip);
  if (length < 3) return '';
  const along = { x: (tip.x - tail.x) / length, y: (tip.y - tail.y) / length };
  const head = Math.min(ARROW.head, length);
  // prettier-ignore
  const places = [[-length, 0], [-head, 0], [-head, 0.4 * head], [0, 0], [-head, -0.4 * head], [-head, 0]];
  return markData(places, tip, along);
}

/**
 * The arrows of a load or a motion, in proportion to its values, and the line through their outer ends. They stay
 * outside the soil, by `lift` pixels more. `reach` is how far out they go.
 */
export function arrowsAlong(
  camera: Camera,
  line: ValuedPath,
  pieces: Segment[],
  lift: number,
): { arrows: string; envelope: string; reach: number } {
  const stations = pieces.map((piece) => {
    const { along, length } = onScreen(camera, piece);
    const out = { x: along.y, y: -along.x };
    const count = Math.min(MOST_ARROWS, Math.max(1, Math.round(length / ARROW.spacing)));
    return Array.from({ length: count + 1 }, (_, i) => {
      const point = lerp(...piece, i / count);
      const [pressure, normal, x, y] = VALUE_KEYS.map((key) => valueNear(line.path, line[key] ?? 0, point));
      const inward = pressure + normal;
      return { at: toPixel(camera, point), out, vector: { x: x - inward * out.x, y: -y - inward * out.y } };
    });
  });
  const greatest = stations.flat().reduce((most, { vector }) => Math.max(most, Math.hypot(vector.x, vector.y)), 0);
  const scale = ARROW.length / (greatest || 1);
  let [arrows, envelope, reach] = ['', '', 0];
  let last: Pixel | undefined;
  for (const piece of stations) {
    const ends = piece.map(({ at, out, vector }) => {
      const outward = scale * (vector.x * out.x + vector.y * out.y);
      // An arrow that lies along the edge stands off from it.
      const gap = lift + Math.max(1, 6 - Math.abs(outward));
      const near = { x: at.x + gap * out.x, y: at.y + gap * out.y };
      const sense = outward > 0 ? scale : -scale;
      const far = { x: near.x + sense * vector.x, y: near.y + sense * vector.y };
      reach = Math.max(reach, gap + Math.abs(outward));
      const isCrowded = last && pixelDistance(last, at) < ARROW.spacing / 2;
      if (!isCrowded) [arrows, last] = [arrows + (outward > 0 ? arrowData(near, far) : arrowData(far, near)), at];
      return far;
    });
    envelope += `M${ends.map(pixelText).join('L')}`;
  }
  return { arrows, envelope, reach };
}
