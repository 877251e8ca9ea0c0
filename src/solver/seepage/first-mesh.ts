import { shorterSide } from '../../model/geometry/plane';
import { LIMITS } from '../../model/limits';
import { toLocal } from '../../model/section';
import { TRANSIENT_TOLERANCE } from '../../model/seepage/conditions';
import type { Order } from '../fem/element';
import { meshArea } from '../mesh/mesh';
import { Mesher, type Meshing } from '../mesh/mesher';
import { spotSize } from '../mesh/sizing';
import { isotropicMetrics, type SeepageProblem } from './problem';

/** Triangles across a square section before anything is known about the flow. */
const FIRST_DIVISIONS = 6;
/** Triangles at a probe, as a share of the section's thickness times √tolerance, so that its gradient is sharp. */
const PROBE_SIZE = 1;

/** `coarseness` multiplies the sizes. */
function sizeField(
  { project, analysis, section }: SeepageProblem,
  coarseness: () => number,
): ((x: number, y: number) => number) | undefined {
  const probeSize =
    PROBE_SIZE *
    shorterSide(section.box) *
    Math.sqrt(analysis.time ? (analysis.time.tolerance ?? TRANSIENT_TOLERANCE) : analysis.tolerance);
  const spots = [
    ...(analysis.mesh?.localSizes ?? []),
    ...project.probes.map(({ at }) => ({ at, radius: 0, size: probeSize })),
  ].map(({ at, radius, size }) => ({ at: toLocal(section, at), radius, size }));
  const maxSize = analysis.mesh?.maxSize;
  if (!spots.length && maxSize === undefined) return undefined;
  return (x, y) => coarseness() * Math.min(maxSize ?? Infinity, spotSize(spots, x, y));
}

/** Quadratic triangles have four nodes for each vertex. */
export const vertexLimit = ({ analysis }: SeepageProblem, order: Order): number =>
  Math.floor((analysis.mesh?.maxNodes ?? LIMITS.defaultMeshNodes) / order ** 2);

/** The mesh that adaptation starts from, and the mesher that will refine it. */
export function firstMesh(problem: SeepageProblem, coarseness = (): number => 1): { mesher: Mesher; meshing: Meshing } {
  const mesher = new Mesher(problem.section, {
    metrics: isotropicMetrics(problem.project),
    sizeField: sizeField(problem, coarseness),
  });
  const { mesh } = mesher.refine(vertexLimit(problem, 2));
  const sizes = new Float64Array(mesh.points.length / 2).fill(Math.sqrt(meshArea(mesh)) / FIRST_DIVISIONS);
  return { mesher, meshing: mesher.refine(vertexLimit(problem, 2), sizes) };
}
