import { quantile } from 'd3-array';
import { inputText, withUnit } from '../../model/number-text';
import type { Point } from '../../model/project';
import type { Field } from '../../model/result';
import { pixelText, toPixel, toSection, type Camera, type Pixel } from '../scene/camera';

export interface Arrow {
  tail: Pixel;
  tip: Pixel;
  /** The vector is larger than the reference, and is drawn no longer than it. */
  capped: boolean;
}

export interface VectorLayout {
  arrows: Arrow[];
  /** The round magnitude that is drawn `ARROW_LENGTH` pixels long. */
  reference: number;
}

export const ARROW_LENGTH = 24;
const SPACING = 28;
/** The reference covers this share of the arrows, so that a singular corner does not shrink all the rest. */
const COVERED = 0.85;
const SHORTEST = 2;
/** Below this share of its greatest speed, the ground of a mechanism stands still. */
const STILL = 0.02;

/** The velocity of a mechanism has a direction and a shape, but no size. */
export const isRelative = ({ name, unit }: Field): boolean => name === 'velocity' && !unit;

export const arrowKey = (field: Field, reference: number): string =>
  isRelative(field) ? 'Movement at collapse' : `${field.label} ${withUnit(inputText(reference), field.unit)}`;

function roundUp(value: number): number {
  const power = Math.floor(Math.log10(value));
  const candidates = [1, 1.5, 2, 3, 5, 7, 10].map((mantissa) => Number(`${mantissa}e${power}`));
  return candidates.find((candidate) => candidate >= value * (1 - 1e-6)) ?? value;
}

/**
 * Arrows centred on a grid that is fixed to the section, so that they hold still while panning. Their lengths are in
 * proportion to the vectors, and they follow the flow lines under any exaggeration. `vectorAt` is null off the field.
 * With `largest`, that sets the reference and not the vectors in view. In a mechanism, only the ground that moves does.
 */
export function layOutVectors(
  vectorAt: (point: Point) => Point | null,
  camera: Camera,
  largest = 0,
  isMechanism = false,
): VectorLayout {
  const [stepX, stepY] = [SPACING / camera.scale, SPACING / (camera.scale * camera.exaggeration)];
  const [left, top] = toSection(camera, { x: 0, y: 0 });
  const [firstColumn, firstRow] = [Math.floor(left / stepX), Math.floor(top / stepY)];
  const samples: { at: Pixel; vector: Point; size: number }[] = [];
  for (let row = 0; row <= camera.height / SPACING + 1; row++) {
    for (let column = 0; column <= camera.width / SPACING + 1; column++) {
      const point: Point = [(firstColumn + column + 0.5) * stepX, (firstRow - row + 0.5) * stepY];
      const vector = vectorAt(point);
      const size = vector ? Math.hypot(...vector) : 0;
      if (vector && size > (isMechanism ? STILL : 0)) samples.push({ at: toPixel(camera, point), vector, size });
    }
  }
  if (samples.length === 0 && (largest === 0 || isMechanism)) return { arrows: [], reference: 0 };

  const reference = roundUp(
    (!isMechanism && largest) || (quantile(samples, isMechanism ? 1 : COVERED, ({ size }) => size) ?? 0),
  );
  const arrows = samples.flatMap(({ at, vector, size }): Arrow[] => {
    const length = ARROW_LENGTH * Math.min(1, size / reference);
    if (length < SHORTEST) return [];
    const [dx, dy] = [vector[0], -vector[1] * camera.exaggeration];
    const half = length / 2 / Math.hypot(dx, dy);
    const end = (side: number): Pixel => ({ x: at.x + side * half * dx, y: at.y + side * half * dy });
    return [{ tail: end(-1), tip: end(1), capped: size > reference * (1 + 1e-6) }];
  });
  return { arrows, reference };
}

/** SVG path data. A capped arrow has two heads. */
export function arrowData({ tail, tip, capped }: Arrow): string {
  const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
  const [ux, uy] = [(tip.x - tail.x) / length, (tip.y - tail.y) / length];
  const size = Math.min(5, 0.6 * length);
  const at = (back: number, aside: number): string =>
    pixelText({ x: tip.x - back * ux - aside * uy, y: tip.y - back * uy + aside * ux });
  const head = (back: number): string => `M${at(back + size, size / 2)}L${at(back, 0)}L${at(back + size, -size / 2)}`;
  return `M${pixelText(tail)}L${pixelText(tip)}${head(0)}${capped ? head(size) : ''}`;
}
