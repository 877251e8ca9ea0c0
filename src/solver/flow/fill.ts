import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import { linearGradients } from '../fem/gradient';
import { triangleArea } from '../mesh/mesh';
import { nodeCount } from '../particles/cloud';
import type { Pores } from './pores';
import type { FlowProblem } from './problem';
import { type FlowState, P, STRIDE } from './state';
import type { Forcing } from './triangle-terms';

/** The water's drag and buoyancy, −(1 − n) ∇p, on each third of each triangle of the fill. */
export function dragOnFill(
  { analysis }: FlowProblem,
  { cloud: water }: FlowState,
  fill: FlowState,
  pores: Pores,
): Forcing {
  const { points, corners } = fill.cloud;
  const forcing = { forces: new Float64Array(points.length), dampings: new Float64Array(points.length / 2) };
  if (!water.corners.length) return forcing;
  const locator = new TriangleLocator(water.points, water.corners);
  const gradients = linearGradients(
    water,
    new Float64Array(nodeCount(water)).map((_, node) => water.values[STRIDE * node + P]),
  );
  const drags = pores.drags(water);
  corners.forEach((node, corner) => {
    const at = (axis: number): number =>
      (4 * points[2 * node + axis] +
        points[2 * corners[nextEdge(corner)] + axis] +
        points[2 * corners[previousEdge(corner)] + axis]) /
      6;
    const wet = locator.locate([at(0), at(1)]);
    if (!wet) return;
    const porosity = analysis.porous?.[fill.ground?.phases[triangleOf(corner)] ?? 0].porosity ?? 1;
    const area = triangleArea(fill.cloud, triangleOf(corner)) / 3;
    for (let axis = 0; axis < 2; axis++)
      forcing.forces[2 * node + axis] +=
        area * (locator.interpolate(wet, drags, 2, axis) - (1 - porosity) * gradients[2 * wet.triangle + axis]);
    forcing.dampings[node] += area * porosity * locator.interpolate(wet, pores.stiffnesses);
  });
  return forcing;
}
