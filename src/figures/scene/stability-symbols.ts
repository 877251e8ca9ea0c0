// The footings, reinforcement and seismic arrow of a stability analysis, as path data in pixels.
import { boundingBox, distance, lerp } from '../../model/geometry/plane';
import type { Point, Units } from '../../model/project';
import type { Footing } from '../../model/stability/schema';
import { pathData, toPixel, type Camera, type Pixel } from './camera';
import { DRIVE_LENGTH, markOf, type DriveSymbol } from './deformation-actions';
import type { Drawn } from './deformation-setup';
import { arrowData } from './deformation-symbols';
import type { Segment } from './soil';
import type { DrawnBar, StabilitySetup } from './stability-setup';
import { markData, marksAlong, onScreen } from './symbols';
import { amountText, footingText, seismicText } from './words';

/** An arrow with a solid head, and its value. `label` is on the baseline of the text. */
export interface ForceMark extends DriveSymbol {
  text: string;
}

/** In pixels. */
export const FOOTING_DEPTH = 9;
const SEISMIC_LENGTH = 44;

/** A block that stands on the pieces. */
export const footingData = (camera: Camera, pieces: Segment[]): string =>
  pieces
    .map((piece) => {
      const { start, along, length } = onScreen(camera, piece);
      // prettier-ignore
      return `${markData([[0, 0], [length, 0], [length, FOOTING_DEPTH], [0, FOOTING_DEPTH]], start, along)}Z`;
    })
    .join('');

function halfway(pieces: Segment[]): { at: Point; piece: Segment } {
  let left = pieces.reduce((sum, piece) => sum + distance(...piece), 0) / 2;
  const piece = pieces.find((each) => (left -= distance(...each)) <= 0) ?? pieces[0];
  return { at: lerp(piece[1], piece[0], -left / distance(...piece)), piece };
}

/** Its force, outside the block at its middle, and its moment, off its corner. */
export function footingForces(camera: Camera, { item, pieces }: Drawn<Footing>, units: Units): ForceMark[] {
  if (pieces.length === 0) return [];
  const marks: ForceMark[] = [];
  const size = Math.hypot(...item.force);
  if (size > 0) {
    const { at, piece } = halfway(pieces);
    const { along } = onScreen(camera, piece);
    const [middle, out] = [toPixel(camera, at), { x: along.y, y: -along.x }];
    const way = { x: item.force[0] / size, y: -item.force[1] / size };
    const outward = way.x * out.x + way.y * out.y;
    const sense = outward > 0 ? 1 : -1;
    // An arrow that lies along the block stands off from it.
    const gap = FOOTING_DEPTH + 1 + 4 * (1 - Math.abs(outward));
    const near = { x: middle.x + gap * out.x, y: middle.y + gap * out.y };
    const far = { x: near.x + sense * DRIVE_LENGTH * way.x, y: near.y + sense * DRIVE_LENGTH * way.y };
    const anchor = Math.abs(out.x) < 0.8 ? 'middle' : out.x > 0 ? 'start' : 'end';
    const label = { x: far.x + 4 * out.x, y: far.y - 6 };
    marks.push({
      arrow: sense > 0 ? arrowData(near, far) : arrowData(far, near),
      label,
      anchor,
      text: footingText(item, units),
    });
  }
  if (item.moment) {
    const box = boundingBox(item.path);
    box.maxY += FOOTING_DEPTH / (camera.scale * camera.exaggeration);
    const text = amountText(Math.abs(item.moment), 'momentPerWidth', units);
    marks.push({ ...markOf({ axis: 'rotation', value: item.moment }, box, camera), text });
  }
  return marks;
}

/** A fine `free` length, a heavy `bonded` one with fine `ribs` if it is a geotextile, and a heavy `plate`. */
export function barData(
  camera: Camera,
  { item, free, bonded, plate }: DrawnBar,
): Record<'free' | 'bonded' | 'ribs' | 'plate', string> {
  const isRibbed = item.type === 'geotextile' && distance(...bonded) > 0;
  // prettier-ignore
  const rib = (at: Pixel, along: Pixel): string => markData([[0, -3], [0, 3]], at, along);
  return {
    free: pathData(camera, free ? [free] : []),
    bonded: distance(...item.path) > 0 ? pathData(camera, [bonded]) : '',
    ribs: isRibbed ? marksAlong(camera, [bonded], 9, rib) : '',
    plate: pathData(camera, plate),
  };
}

/** It points the way of kh and kv together, and stands just above a top corner of the section. */
export function seismicMark(camera: Camera, { seismic, analysis }: StabilitySetup): ForceMark | undefined {
  if (!seismic) return undefined;
  const { kh = 0, kv = 0 } = analysis.find === 'seismic-coefficient' ? { kh: 1 } : (analysis.seismic ?? {});
  const half = SEISMIC_LENGTH / 2 / Math.hypot(kh, kv);
  const [dx, dy] = [(seismic.towards === 'left' ? -kh : kh) * half, kv * half];
  const corner = toPixel(camera, seismic.at);
  const isLeft = seismic.corner === 'left';
  const [x, y] = [corner.x + ((isLeft ? 1 : -1) * SEISMIC_LENGTH) / 2, corner.y - 8 - Math.abs(dy)];
  return {
    arrow: arrowData({ x: x - dx, y: y - dy }, { x: x + dx, y: y + dy }),
    label: { x: corner.x, y: y - Math.abs(dy) - 7 },
    anchor: isLeft ? 'start' : 'end',
    text: seismicText(analysis),
  };
}
