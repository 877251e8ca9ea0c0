import { nextEdge } from '../../model/geometry/triangulation';
import { pointText } from '../../model/problem';
import type { Point } from '../../model/project';
import { toWorld } from '../../model/section';
import type { Adaptation } from './adapt';
import type { Ground } from './ground';

/** A point to a tenth of a unit, which is as well as a mechanism can be placed. */
export const roughly = (point: Point): string => pointText([Number(point[0].toFixed(1)), Number(point[1].toFixed(1))]);

/** The first end of a free half-edge that passes a test. */
function surfacePoint(ground: Ground, test: (edge: number, corner: number) => boolean): Point | undefined {
  for (const [edge, twin] of ground.mesh.twins.entries()) {
    const role = ground.role(edge);
    if (twin >= 0 || !role || role.hold || role.footing >= 0) continue;
    const corner = [edge, nextEdge(edge)].find((end) => test(edge, end));
    if (corner !== undefined) return toWorld(ground.problem.section, ground.point(corner));
  }
  return undefined;
}

/** Why a run ended as it did, and what its input may have overlooked. */
export function runWarnings({ status, bounds: { ground }, proved }: Adaptation): string[] {
  const sealed = surfacePoint(
    ground,
    (edge, corner) => !ground.role(edge)?.isWetted && ground.porePressures[corner] > 0.01 * ground.stress,
  );
  const isShort = status !== 'converged' || !Number.isFinite(proved.lower);
  const isBare = (edge: number): boolean => !ground.role(edge)?.loads.length;
  const bare = new Set([...ground.mesh.twins.keys()].filter((edge) => ground.mesh.twins[edge] < 0 && isBare(edge) && !ground.role(edge)?.hold).flatMap((edge) => [ground.mesh.corners[edge], ground.mesh.corners[nextEdge(edge)]]));
  const loadEnd = surfacePoint(ground, (edge, corner) => {
    const { fixed, live } = ground.traction(edge, Number(corner !== edge));
    const isLoaded = !isBare(edge) && Math.hypot(...fixed) + Math.hypot(...live) > ground.pond(edge, Number(corner !== edge));
    return isLoaded && bare.has(ground.mesh.corners[corner]) && ground.soil(Math.floor(edge / 3)).isCohesionless;
  });
  return [
    sealed &&
      `There is pore pressure at the surface near ${roughly(sealed)}, where the seepage analysis is sealed and nothing holds the soil down; give it a boundary there, or draw what seals it.`,
    isShort &&
      loadEnd &&
      `Cohesionless soil cannot carry the abrupt end of a load, as at ${roughly(loadEnd)}; let the load fall to zero there, make it a footing, or give the soil a little cohesion.`,
    status === 'mesh-limit' && 'The mesh reached its limit before the bounds met their tolerance; raise mesh.maxElements or tolerance.',
    status === 'stalled' && 'Refinement stopped narrowing the bounds. They still hold, but are farther apart than the tolerance.',
    status === 'not-converged' && 'Neither bound could be proved; look for extreme strengths or slivers in the section.',
  ].filter((warning) => typeof warning === 'string');
}
