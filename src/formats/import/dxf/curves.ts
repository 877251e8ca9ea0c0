// Curves as chords, finer than will be kept: they are thinned once the size of the drawing is known.
import { distance, lerp, RADIANS } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import type { Entity } from './document';
import { damaged, DXF_LIMITS, tooMany } from './limits';

export const TURN = 2 * Math.PI;
const CHORDS_PER_SPAN = 48;

/** The anticlockwise angle from one to the other; a whole turn if they are alike. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-9 ? TURN : sweep;
}

/** centre + major cos t + minor sin t, a degree at a time. */
export function ellipticArc([x, y]: Point, major: Point, minor: Point, start: number, sweep: number): Point[] {
  const chords = Math.max(1, Math.ceil(Math.abs(sweep) / RADIANS - 1e-6));
  return Array.from({ length: chords + 1 }, (_, i) => {
    const angle = start + (sweep * i) / chords;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [x + major[0] * cos + minor[0] * sin, y + major[1] * cos + minor[1] * sin];
  });
}

/** A vertex's bulge is the tangent of a quarter of the angle that the arc to the next one sweeps. */
export function bulgedPath(vertices: Entity[], isClosed: boolean): Point[] {
  const path: Point[] = [];
  vertices.forEach((vertex, i) => {
    const [a, bulge] = [vertex.point(10), vertex.number(42)];
    path.push(a);
    if (Math.abs(bulge) < 1e-6 || (!isClosed && i === vertices.length - 1)) return;
    const b = vertices[(i + 1) % vertices.length].point(10);
    const [[x, y], offset] = [lerp(a, b, 0.5), (1 / bulge - bulge) / 4];
    const centre: Point = [x - offset * (b[1] - a[1]), y + offset * (b[0] - a[0])];
    const [dx, dy] = [a[0] - centre[0], a[1] - centre[1]];
    path.push(...ellipticArc(centre, [dx, dy], [-dy, dx], 0, 4 * Math.atan(bulge)).slice(1, -1));
    if (path.length > DXF_LIMITS.points) throw tooMany('points', DXF_LIMITS.points);
  });
  return isClosed && path.length ? [...path, path[0]] : path;
}

function sampled(spans: number[], at: (span: number, share: number) => Point): Point[] {
  if (spans.length * CHORDS_PER_SPAN > DXF_LIMITS.points) throw tooMany('points', DXF_LIMITS.points);
  return spans.flatMap((span, n) =>
    Array.from({ length: CHORDS_PER_SPAN + Number(n === spans.length - 1) }, (_, i) => at(span, i / CHORDS_PER_SPAN)),
  );
}

/** A rational B-spline, by de Boor's recurrence. */
export function spline(degree: number, knots: number[], controls: Point[], weights: number[]): Point[] {
  const isOrdered = knots.every((knot, i) => i === 0 || knot >= knots[i - 1]);
  const isDegree = Number.isInteger(degree) && degree >= 1 && degree <= DXF_LIMITS.splineDegree;
  if (!isDegree || !isOrdered || knots.length !== controls.length + degree + 1)
    throw damaged('the degree, knots and control points of a spline do not agree');
  const weighted = controls.map((point, i) => [...point, 1].map((value) => value * (weights[i] ?? 1)));
  const spans = [...controls.keys()].filter((k) => k >= degree && knots[k + 1] > knots[k]);
  return sampled(spans, (k, share) => {
    const t = knots[k] + share * (knots[k + 1] - knots[k]);
    const d = weighted.slice(k - degree, k + 1);
    for (let r = 1; r <= degree; r++) {
      for (let j = degree; j >= r; j--) {
        const alpha = (t - knots[j + k - degree]) / (knots[j + 1 + k - r] - knots[j + k - degree]);
        d[j] = d[j].map((value, axis) => (1 - alpha) * d[j - 1][axis] + alpha * value);
      }
    }
    const [x, y, w] = d[degree];
    return [x / w, y / w];
  });
}

/** The cubic spline through points, by chord length. An end with no tangent has no curvature. */
export function fittedSpline(given: Point[], first?: Point, last?: Point): Point[] {
  const points = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > 0);
  const n = points.length - 1;
  if (n < 1) return [];
  const h = points.slice(1).map((point, i) => distance(points[i], point));
  const slopes = [0, 1].map((axis) => {
    const chord = (i: number): number => (points[i + 1][axis] - points[i][axis]) / h[i];
    const unit = (tangent: Point): number => tangent[axis] / Math.hypot(...tangent);
    // Rows of a tridiagonal system: below, on and above the diagonal, and the right-hand side.
    const rows = points.map((_, i) => {
      if (i === 0) return first ? [0, 1, 0, unit(first)] : [0, 2, 1, 3 * chord(0)];
      if (i === n) return last ? [0, 1, 0, unit(last)] : [1, 2, 0, 3 * chord(n - 1)];
      return [h[i], 2 * (h[i - 1] + h[i]), h[i - 1], 3 * (h[i] * chord(i - 1) + h[i - 1] * chord(i))];
    });
    for (let i = 1; i <= n; i++) {
      const factor = rows[i][0] / rows[i - 1][1];
      rows[i][1] -= factor * rows[i - 1][2];
      rows[i][3] -= factor * rows[i - 1][3];
    }
    const slope = new Float64Array(n + 2);
    for (let i = n; i >= 0; i--) slope[i] = (rows[i][3] - rows[i][2] * slope[i + 1]) / rows[i][1];
    return slope;
  });
  return sampled([...h.keys()], (i, t) => {
    const [x, y] = lerp(points[i], points[i + 1], t * t * (3 - 2 * t));
    const bend = (axis: number): number => h[i] * t * (1 - t) * ((1 - t) * slopes[axis][i] - t * slopes[axis][i + 1]);
    return [x + bend(0), y + bend(1)];
  });
}
