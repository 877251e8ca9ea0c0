// Colour bands as polygons. Each is all that reaches its level, so that painting them in order can leave no gap.
import { isolines } from '../../model/contours';
import { outlineLoops, type Triangles } from './mesh-outline';

/** x, y pairs. */
type Line = number[];

/** The stretches of a loop of points along which the values reach a level. */
function stretchesAbove(loop: number[], points: Float64Array, values: Float64Array, level: number): Line[] {
  const stretches: Line[] = [[]];
  loop.forEach((b, i) => {
    const a = loop[Math.max(0, i - 1)];
    if (values[a] >= level !== values[b] >= level) {
      if (values[b] >= level) stretches.push([]);
      // The very arithmetic of an isoline's end, so that the two meet exactly.
      const t = (level - values[a]) / (values[b] - values[a]);
      for (const k of [0, 1])
        stretches[stretches.length - 1].push(points[2 * a + k] + t * (points[2 * b + k] - points[2 * a + k]));
    }
    if (values[b] >= level) stretches[stretches.length - 1].push(points[2 * b], points[2 * b + 1]);
  });
  return stretches.filter(({ length }) => length > 2);
}

/** Joins lines end to start. Where several meet, any choice winds round each place the same number of times. */
function ringsOf(lines: Line[]): Line[] {
  const keyAt = (line: Line, at: number): string => `${line.at(at)} ${line.at(at + 1)}`;
  const starts = new Map<string, Line[]>();
  const rings: Line[] = [];
  for (const line of lines) {
    // An isoline that closes does so only to within round-off.
    const isClosed = [0, 1].every((k) => Math.abs(line[k] - line[line.length - 2 + k]) <= 1e-14 * Math.abs(line[k]));
    if (isClosed) rings.push(line);
    else starts.set(keyAt(line, 0), [...(starts.get(keyAt(line, 0)) ?? []), line]);
  }
  for (const waiting of starts.values()) {
    while (waiting.length > 0) {
      const parts: Line[] = [];
      for (let line = waiting.pop(); line; line = starts.get(keyAt(line, -2))?.pop()) parts.push(line);
      rings.push(parts.flat());
    }
  }
  return rings;
}

export interface Banded {
  /** For each band, rings to fill by the non-zero rule. The first is the whole mesh, and each covers part of the last. */
  polygons: Line[][];
  /** Those at the levels, with the higher values on their left. */
  isolines: ReturnType<typeof isolines>;
}

/** Values beyond the first and last levels belong to the end bands. */
export function bandPolygons(mesh: Triangles, values: Float64Array, levels: number[]): Banded {
  const loops = outlineLoops(mesh);
  const lines = isolines(mesh, values, levels);
  const polygons = [-Infinity, ...levels.slice(1, -1)].map((level) =>
    ringsOf([
      ...lines.flatMap(({ value, points }) => (value === level ? [Array.from(points)] : [])),
      ...loops.flatMap((loop) => stretchesAbove(loop, mesh.points, values, level)),
    ]),
  );
  return { polygons, isolines: lines };
}
