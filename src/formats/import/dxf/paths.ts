import { type Box, boundingBox, distanceToSegment } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import type { Stroke } from './strokes';

export const boxOf = (strokes: Stroke[]): Box => boundingBox(strokes.flatMap(({ paths }) => paths.flat()));

export function isClosed(path: Point[], tolerance: number): boolean {
  const [first, last] = [path[0], path[path.length - 1]];
  const isNear = ([x, y]: Point): boolean => Math.hypot(x - first[0], y - first[1]) <= tolerance;
  return path.length > 3 && isNear(last) && !path.every(isNear);
}

/** Douglas and Peucker's rule. Long runs are split near their middle, so that a zigzag cannot take quadratic time. */
export function thinned(path: Point[], tolerance: number): Point[] {
  const kept = new Uint8Array(path.length);
  const runs = [[0, path.length - 1]];
  for (let run = runs.pop(); run; run = runs.pop()) {
    const [first, last] = run;
    kept[first] = kept[last] = 1;
    let [farthest, most] = [-1, tolerance];
    for (let i = first + 1; i < last; i++) {
      const offset = distanceToSegment(path[i], path[first], path[last]);
      if (offset > most) [farthest, most] = [i, offset];
    }
    if (farthest < 0) continue;
    const margin = last - first > 1000 ? (last - first) >> 4 : 0;
    const split = Math.min(last - margin, Math.max(first + margin, farthest));
    runs.push([first, split], [split, last]);
  }
  return path.filter((_, i) => kept[i]);
}

/** Joins open paths where just two of them end, and drops those that are drawn again. */
export function joined(given: Point[][], grain: number): { paths: Point[][]; repeats: number } {
  const key = ([x, y]: Point): string => `${Math.round(x / grain)} ${Math.round(y / grain)}`;
  const seen = new Set<string>();
  const meeting = new Map<string, number[]>();
  // End 2i is the start of path i, and 2i + 1 its finish.
  const ends: number[][] = [];
  const unique = given.filter((path) => {
    const keys = path.map(key);
    const tips = [keys[0], keys[keys.length - 1]];
    if (keys.length === 2 && tips[0] === tips[1]) return false;
    const whole = (tips[0] < tips[1] ? keys : keys.reverse()).join();
    if (seen.has(whole)) return false;
    seen.add(whole);
    for (const tip of tips) {
      const here = meeting.get(tip) ?? [];
      meeting.set(tip, here);
      here.push(ends.push(here) - 1);
    }
    return true;
  });
  const used = new Uint8Array(unique.length);
  const paths: Point[][] = [];
  function follow(start: number): void {
    const path: Point[] = [];
    for (let end = start; !used[end >> 1];) {
      used[end >> 1] = 1;
      path.pop();
      for (const point of end & 1 ? unique[end >> 1].toReversed() : unique[end >> 1]) path.push(point);
      const next = ends[end ^ 1];
      if (next.length === 2) end = next[0] === (end ^ 1) ? next[1] : next[0];
    }
    if (path.length) paths.push(path);
  }
  ends.forEach((here, end) => here.length !== 2 && follow(end));
  ends.forEach((_, end) => follow(end));
  return { paths, repeats: given.length - unique.length };
}
