import { range } from 'd3-array';
import type { Tie } from '../../model/flow/schema';
import { pixelText, toPixel, type Camera, type Pixel } from './camera';
import type { Segment } from './soil';
import { discData, markData, onScreen } from './symbols';

/** Path data through places given in pixels along a segment and to its left. */
function alongData(camera: Camera, segment: Segment, places: (length: number) => number[][]): string {
  const { start, along, length } = onScreen(camera, segment);
  return length > 0 ? markData(places(length), start, along) : '';
}

const COILS = [0, 1, -1, 1, -1, 1, -1, 1, -1, 0];

/** A mooring line is straight, and a spring has coils at its middle. */
export const tieData = (camera: Camera, { type, path }: Tie): string =>
  alongData(camera, path, (length) => {
    const pitch = Math.min(4.5, length / 16);
    const coils = COILS.map((side, i) => [length / 2 + (i - (COILS.length - 1) / 2) * pitch, 5 * side]);
    return [[0, 0], ...(type === 'spring' ? coils : []), [length, 0]];
  });

/** A support, on the side away from its tie. */
export function anchorData(anchor: Pixel, from: Pixel): string {
  const drop = anchor.y < from.y ? -8 : 8;
  return `M${pixelText(anchor)}l5 ${drop}h-10zm-8 ${drop}h16`;
}

/** A sine between two pixels on one level, which dies away towards the second. */
export function dyingWaveData(from: Pixel, toX: number): string {
  const waves = Math.min(12, Math.max(2, Math.round(Math.abs(toX - from.x) / 26)));
  const pixels = Array.from({ length: 12 * waves + 1 }, (_, i): Pixel => {
    const share = i / (12 * waves);
    return { x: from.x + share * (toX - from.x), y: from.y - 6 * (1 - share) * Math.sin((i * Math.PI) / 6) };
  });
  return `M${pixels.map(pixelText).join('L')}`;
}

/** About the centre of mass: the ways in which a body is driven. */
export const DRIVE_MARKS = {
  x: 'M-17 0H-8M8 0H17M-13 -3.5L-17 0L-13 3.5M13 -3.5L17 0L13 3.5',
  y: 'M0 -17V-8M0 8V17M-3.5 -13L0 -17L3.5 -13M-3.5 13L0 17L3.5 13',
  rotation: 'M-9 -9A12.7 12.7 0 0 1 9 -9M-9 -14V-9H-4M9 -14V-9H4',
};

/** In pixels. */
const LEAST_DROP = 1;

/** Each drop is a disc of its own area. */
export const dropsData = (camera: Camera, drops: ArrayLike<number>): string =>
  range(0, drops.length, 3)
    .map((i) => {
      const radius = Math.max(LEAST_DROP, camera.scale * Math.sqrt(drops[i + 2] / Math.PI));
      return discData(toPixel(camera, [drops[i], drops[i + 1]]), radius);
    })
    .join('');

/** About a gauge's point: a dart for speed, and a square with a cross for displacement. */
export const GAUGE_MARKS = {
  speed: 'M6 0L-5 -5L-2 0L-5 5Z',
  displacement: 'M-4 -4V4H4V-4ZM-4 0H4M0 -4V4',
};
