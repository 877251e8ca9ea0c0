import { range } from 'd3-array';
import { pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';

/** SVG path data measured from `origin`, for use under `localTransform`. It is built once, and outlasts the camera. */
export function localPathData(lines: { points: ArrayLike<number> }[], origin: Point): string {
  const local = (value: number, i: number): string => (value - origin[i % 2]).toPrecision(8);
  return lines.map(({ points }) => `M${Array.from(points, local).join(' ')}`).join('');
}

/** The same, of closed rings. */
export const localRingData = (rings: ArrayLike<number>[], origin: Point): string =>
  rings.map((points) => (points.length > 0 ? `${localPathData([{ points }], origin)}Z` : '')).join('');

export const pointsIn = (flat: Float64Array): Point[] => range(flat.length / 2).map((i) => pointAt(flat, i));
