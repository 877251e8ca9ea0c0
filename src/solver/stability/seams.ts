import { endsOf } from '../../model/edge-paths';
import { diagonal, distance } from '../../model/geometry/plane';
import type { Section } from '../../model/section';
import { EUCLIDEAN, type Metric } from '../mesh/metric';

/** A seam's first triangles are about this share of the section long. */
const SEAM_SIZE = 0.01;
/** A region that would be stretched less than this is no seam. */
const LEAST_STRETCH = 2;

/** Well-shaped triangles in a thin seam would force their size on all its length, so it is meshed with long ones. */
export function seamMetric(section: Section, region: number): Metric {
  let [twiceArea, xx, xy, yy] = [0, 0, 0, 0];
  for (const edge of section.edges) {
    const side = Number(edge.left === region) - Number(edge.right === region);
    if (!side) continue;
    const [a, b] = endsOf(section, edge);
    const [dx, dy, length] = [b[0] - a[0], b[1] - a[1], distance(a, b)];
    twiceArea += side * (a[0] * b[1] - a[1] * b[0]);
    [xx, xy, yy] = [xx + (dx * dx) / length, xy + (dx * dy) / length, yy + (dy * dy) / length];
  }
  // The principal values of that tensor share out the perimeter, along the seam and across it.
  const [perimeter, spread] = [xx + yy, Math.hypot(xx - yy, 2 * xy)];
  const thickness = twiceArea / perimeter;
  const straightness = Math.sqrt((perimeter + spread) / (perimeter - spread));
  const stretch = Math.min(straightness, (SEAM_SIZE * diagonal(section.box)) / thickness);
  if (!(stretch >= LEAST_STRETCH)) return EUCLIDEAN;
  const [mean, half] = [(stretch + 1 / stretch) / 2, (stretch - 1 / stretch) / 2];
  const [cos, sin] = [(xx - yy) / spread, (2 * xy) / spread];
  return { xx: mean - half * cos, xy: -half * sin, yy: mean + half * cos };
}
