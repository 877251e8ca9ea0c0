// Only loose ends are moved, so a thin zone that was drawn properly keeps its thickness.
import type { Arrangement } from '../../../model/geometry/arrangement';
import { distance, distanceToSegment, lerp, nearestOnSegment, orientation } from '../../../model/geometry/plane';
import { SegmentIndex } from '../../../model/geometry/segment-index';
import type { Point } from '../../../model/project';

export function piecesAtPoints({ points, pieces }: Arrangement): number[][] {
  const meeting = points.map((): number[] => []);
  pieces.forEach(({ from, to }, piece) => [from, to].forEach((end) => meeting[end].push(piece)));
  return meeting;
}

export const least = <T>(items: T[], measure: (item: T) => number): T | undefined =>
  items.reduce<T | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );

export interface Mending {
  /** The arrangement's points, with the loose ends moved. */
  points: Point[];
  /** The pieces that overshoot. */
  trimmed: Set<number>;
  closedAt: Point[];
  trimmedAt: Point[];
}

export function mendLooseEnds(arrangement: Arrangement, gap: number): Mending {
  const { pieces } = arrangement;
  const points = [...arrangement.points];
  const meeting = piecesAtPoints(arrangement);
  const endsOf = (piece: number): [Point, Point] => [points[pieces[piece].from], points[pieces[piece].to]];
  const across = (piece: number, point: number): number => pieces[piece].from + pieces[piece].to - point;
  const index = new SegmentIndex(pieces.map((_, piece) => endsOf(piece)));
  const mending: Mending = { points, trimmed: new Set(), closedAt: [], trimmedAt: [] };

  // The last stretch of the line up to each loose end, which the end must not be joined to.
  const tails = new Map<number, number[]>();
  meeting.forEach(([first, second], end) => {
    if (first === undefined || second !== undefined) return;
    const tail = [first];
    let [point, length] = [across(first, end), distance(...endsOf(first))];
    while (meeting[point].length === 2 && length <= 2 * gap) {
      const next = meeting[point][0] + meeting[point][1] - tail[tail.length - 1];
      tail.push(next);
      [point, length] = [across(next, point), length + distance(...endsOf(next))];
    }
    if (length > gap) tails.set(end, tail);
    else {
      for (const piece of tail) mending.trimmed.add(piece);
      mending.trimmedAt.push(points[end]);
    }
  });

  for (const [end, tail] of tails) {
    const [tip, behind] = [points[end], points[across(tail[0], end)]];
    const near = index
      .near(tip, tip, 2 * gap)
      .filter((piece) => !tail.includes(piece) && !mending.trimmed.has(piece))
      .filter((piece) => distanceToSegment(tip, ...endsOf(piece)) <= gap);
    const reach = (point: number): number => distance(tip, points[point]);
    const tipsOf = (piece: number): number[] => [pieces[piece].from, pieces[piece].to].filter((p) => reach(p) <= gap);
    // A line that stays where it is comes before another loose end.
    const firm = near.filter((piece) => !tipsOf(piece).some((point) => tails.has(point)));
    const target = least(firm.length ? firm : near, (piece) => distanceToSegment(tip, ...endsOf(piece)));
    if (target === undefined) continue;
    const [a, b] = endsOf(target);
    const [sideBehind, sideTip] = [orientation(a, b, behind), orientation(a, b, tip)];
    const ahead = lerp(behind, tip, sideBehind / (sideBehind - sideTip));
    const isAhead = distance(tip, ahead) <= gap;
    const corner = least(tipsOf(target), reach);
    if (corner === undefined) points[end] = nearestOnSegment(isAhead ? ahead : tip, a, b);
    else {
      if (tails.delete(corner) && isAhead && distance(points[corner], ahead) <= gap) points[corner] = ahead;
      points[end] = points[corner];
    }
    tails.delete(end);
    mending.closedAt.push(points[end]);
  }
  return mending;
}
