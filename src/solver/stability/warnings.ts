import { nextEdge } from '../../model/geometry/triangulation';
import { pointText } from '../../model/problem';
import type { Point } from '../../model/project';
import { toWorld } from '../../model/section';
import { waterSource } from '../../model/stability/settings';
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
export function runWarnings({ status, bounds: { ground } }: Adaptation): string[] {
  const sealed =
    waterSource(ground.problem.analysis) &&
    surfacePoint(
      ground,
      (edge, corner) => !ground.role(edge)?.isWetted && ground.porePressures[corner] > 0.01 * ground.stress,
    );
  return [
    sealed &&
      `There is pore pressure at the surface near ${roughly(sealed)}, where the seepage analysis is sealed and nothing holds the soil down; give it a boundary there, or draw what seals it.`,
    status === 'mesh-limit' &&
      'The mesh reached its limit before the bounds met their tolerance; raise mesh.maxElements or tolerance.',
    status === 'stalled' &&
      'Refinement stopped narrowing the bounds. What was proved still holds, but falls short of the tolerance.',
    status === 'not-converged' &&
      'Neither bound could be proved; look for extreme strengths or slivers in the section.',
  ].filter((warning) => typeof warning === 'string');
}
