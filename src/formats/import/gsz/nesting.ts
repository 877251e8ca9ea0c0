import { isWithin, signedTwiceArea } from '../../../model/geometry/moments';
import { beside, boundingBox, type Box, distance, segmentsOf } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { type Geometry, outlineOf } from './model';

export interface Nested {
  id: string;
  outline: Point[];
  /** The ids of the regions round it. */
  within: string[];
}

const holds = (outer: Box, inner: Box): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;

/** Just inside the middle of its longest edge. */
function pointIn(outline: Point[]): Point | undefined {
  const longest = segmentsOf(outline, true).reduce((best, edge) =>
    distance(...edge) > distance(...best) ? edge : best,
  );
  const sides = [1e-6, -1e-6].map((share) => beside(longest, share * distance(...longest)));
  return sides.find((point) => isWithin([outline], point));
}

/** A region inside another cuts into it, whichever was drawn first. Here the later lies on top, so the inner come last. */
export function nestedRegions(geometry: Geometry): Nested[] {
  const all = [...geometry.regions].map(([id, ring]) => {
    const outline = outlineOf(geometry, ring);
    return { id, outline, box: boundingBox(outline), area: Math.abs(signedTwiceArea(outline)) };
  });
  const nested = all.map(({ id, outline, box, area }) => {
    const at = pointIn(outline);
    const round = all.filter(
      (other) => at && other.area > area && holds(other.box, box) && isWithin([other.outline], at),
    );
    return { id, outline, within: round.map((other) => other.id) };
  });
  return nested.sort((a, b) => a.within.length - b.within.length);
}
