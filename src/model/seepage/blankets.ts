import { rotated } from '../geometry/tensor';
import type { Project } from '../project';
import { resolveSection } from '../section';

/** Whether any of a region lies on soil of greater vertical conductivity. Only there is uplift checked. */
export function isBlanket(project: Project, regionId: string): boolean {
  const vertical = project.regions.map(({ material }) => {
    const soil = project.materials.find(({ id }) => id === material)?.hydraulic;
    return soil ? rotated(soil.k, soil.k * soil.kyOverKx, soil.angle).yy : NaN;
  });
  const { points, edges } = resolveSection(project);
  return edges.some(({ from, to, left, right }) => {
    const run = points[to][0] - points[from][0];
    const [above, below] = run > 0 ? [left, right] : [right, left];
    return run !== 0 && project.regions[above]?.id === regionId && vertical[above] < vertical[below];
  });
}
