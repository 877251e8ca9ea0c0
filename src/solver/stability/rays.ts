// Where clay has no strength at a crest, the stresses there look the same at every scale, and the coarsest ring of
// triangles limits the lower bound however small it is made. Rays that are edges of the mesh keep every ring fine.
import { endsOf, isOuter } from '../../model/edge-paths';
import { distanceToSegment } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { PlanarGraph } from '../mesh/delaunay';
import type { StabilityProblem } from './problem';

/** A ray goes this share of the way to the nearest other edge, so that those of two crests cannot cross. */
const REACH = 0.4;
/** Less than this share of the strength at the foot of a face is as bad as none. */
const WEAK = 0.02;

/** The upper ends of sloping ground in undrained soil that has no strength there. */
function weakCrests({ section: { edges, points, tolerance }, soils }: StabilityProblem): Set<number> {
  const crests = edges.flatMap((edge) => {
    const [low, high] = [edge.from, edge.to].sort((a, b) => points[a][1] - points[b][1]);
    const soil = soils[Math.max(edge.left, edge.right)];
    if (!isOuter(edge) || edge.hold || soil.isRigid || points[high][1] - points[low][1] <= tolerance) return [];
    const [top, foot] = [high, low].map((end) => soil.strength(points[end][1], 1));
    return top.tanFriction === 0 && top.cohesion < WEAK * foot.cohesion ? [high] : [];
  });
  return new Set(crests);
}

/** The section, and after its own edges rays that are at most `widest` apart. */
export function withRays(problem: StabilityProblem, widest: number): PlanarGraph {
  const { section } = problem;
  const points = [...section.points];
  const edges: PlanarGraph['edges'] = [...section.edges];
  for (const hub of weakCrests(problem)) {
    const [x, y] = points[hub];
    const others = section.edges.filter(({ from, to }) => from !== hub && to !== hub);
    const spokes = section.edges
      .filter((edge) => !others.includes(edge))
      .map(({ from, to, left, right }) => {
        const [farX, farY] = points[from === hub ? to : from];
        return { angle: Math.atan2(farY - y, farX - x), region: from === hub ? left : right };
      })
      .sort((a, b) => a.angle - b.angle);
    const length = REACH * Math.min(...others.map((edge) => distanceToSegment([x, y], ...endsOf(section, edge))));
    spokes.forEach(({ angle, region }, i) => {
      const wedge = (spokes[i + 1]?.angle ?? spokes[0].angle + 2 * Math.PI) - angle;
      const count = region < 0 ? 0 : Math.ceil(wedge / widest);
      for (let k = 1; k < count; k++) {
        const heading = angle + (k * wedge) / count;
        const tip: Point = [x + length * Math.cos(heading), y + length * Math.sin(heading)];
        edges.push({ from: hub, to: points.push(tip) - 1, left: region, right: region, wall: -1 });
      }
    });
  }
  return { points, edges };
}
