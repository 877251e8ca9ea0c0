import { distanceToSegment, projection } from './geometry/plane';
import type { Point } from './project';
import type { Along } from './schema-parts';

/** At the nearest point of the path, linear between its points. */
export function valueAlong(path: Point[], values: Along | undefined, at: Point): number {
  if (!Array.isArray(values)) return values ?? 0;
  const ranges = path.slice(1).map((end, i) => distanceToSegment(at, path[i], end));
  const leg = ranges.indexOf(Math.min(...ranges));
  return (
    values[leg] + Math.min(1, Math.max(0, projection(at, path[leg], path[leg + 1]))) * (values[leg + 1] - values[leg])
  );
}

/** What is wrong with the values that are given along a path, as the ends of sentences. */
export function valueFaults(path: Point[], values: Record<string, Along | undefined>): string[] {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  if (!given.length) return [`has no value; give it one of ${Object.keys(values).join(', ')}.`];
  return given.flatMap(([name, value]) =>
    Array.isArray(value) && value.length !== path.length
      ? [`has ${value.length} values of ${name} for ${path.length} points; give one for each, or a single one.`]
      : [],
  );
}
