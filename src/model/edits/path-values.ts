// Loads, motions and heads may have a value for each point of their path, which must stay in step with it.
import type { Along } from '../deformation/schema';
import { distanceToSegment, projection } from '../geometry/plane';
import type { Point } from '../project';
import { tidy } from '../quantity';

export const VALUE_KEYS = ['pressure', 'normal', 'x', 'y'] as const;

export type ValueKey = (typeof VALUE_KEYS)[number];
export type ValuedPath = { path: Point[] } & Partial<Record<ValueKey | 'along', Along>>;

export const varies = (line: ValuedPath): boolean => VALUE_KEYS.some((key) => Array.isArray(line[key]));

export function changeValues(
  line: ValuedPath,
  change: (value: number) => number,
  keys: readonly ValueKey[] = VALUE_KEYS,
): void {
  for (const key of keys) {
    const values = line[key];
    if (values !== undefined) line[key] = Array.isArray(values) ? values.map(change) : change(values);
  }
}

/** The value at the nearest place on the path. A list that a file left too short goes on with its last. */
export function valueNear(path: Point[], values: Along, point: Point): number {
  if (!Array.isArray(values)) return values;
  const offsets = path.slice(1).map((end, i) => distanceToSegment(point, path[i], end));
  const leg = offsets.indexOf(Math.min(...offsets));
  const t = Math.min(1, Math.max(0, projection(point, path[leg], path[leg + 1])));
  const [from, to] = [leg, leg + 1].map((i) => values[Math.min(i, values.length - 1)]);
  return tidy((1 - t) * from + t * to);
}

/** Gives a line another path, whose points take the values that it had at `origins`. */
export function setPath(line: ValuedPath, path: Point[], origins = path): void {
  for (const key of [...VALUE_KEYS, 'along'] as const) {
    const values = line[key];
    if (Array.isArray(values)) line[key] = origins.map((origin) => valueNear(line.path, values, origin));
  }
  line.path = path;
}
