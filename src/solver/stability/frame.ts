import { triangleOf } from '../../model/geometry/triangulation';
import type { Field, Frame, LineSet } from '../../model/result';
import { unitLabels } from '../../model/units';
import { inherit, slit, triangleArea } from '../mesh/mesh';
import { edgeLines, wireframe, worldPoints } from '../mesh/wireframe';
import type { Ground } from './ground';
import type { Trial } from './limit-program';
import type { Mechanism } from './mechanism';
import { shearPower } from './shares';

/** The radius of Mohr's circle over the most that it could be, at the strength of the trial. */
function utilisations(ground: Ground, { stresses, safety }: Trial): Float64Array {
  return ground.levels.map((level, corner) => {
    const soil = ground.soil(triangleOf(corner));
    if (soil.isRigid) return 0;
    const [x, y, shear] = stresses.subarray(3 * corner, 3 * corner + 3);
    const { cohesion, tanFriction } = soil.strength(level, safety);
    const strength = (cohesion - ((x + y) / 2) * tanFriction) / Math.hypot(1, tanFriction);
    return Math.min(1, Math.hypot((x - y) / 2, shear) / Math.max(strength, 1e-4 * ground.stress));
  });
}

/** Singular points would take the whole scale, so it ends where seven tenths of the power is accounted for. */
function dissipations(mechanism: Mechanism): Float64Array {
  const { statics } = mechanism.bound;
  const { mesh } = statics.ground;
  const most = mechanism.quantile(0.7, (triangle) => mechanism.density(triangle));
  return Float64Array.from(mesh.corners, (_, corner) => {
    const density = (3 * shearPower(statics, mechanism.trial, corner)) / triangleArea(mesh, triangleOf(corner));
    return Math.min(1, density / most) || 0;
  });
}

function velocities({ velocities: values, typicalSpeed }: Mechanism): Float64Array {
  return values.map((value, i) => value / Math.max(typicalSpeed, Math.hypot(value, values[i ^ 1])) || 0);
}

/** Every field may jump across every edge, so no two triangles share a point. */
export function stabilityFrame(
  ground: Ground,
  lower: Trial | undefined,
  mechanism: Mechanism | undefined,
  lines: LineSet[],
): Frame {
  const { mesh, problem } = ground;
  const { origin } = problem.section;
  const apart = slit(mesh, () => true);
  const shared = wireframe(mesh, origin);
  const cornerAt = new Uint32Array(mesh.points.length / 2);
  mesh.corners.forEach((node, corner) => (cornerAt[node] = corner));
  const fields: Field[] = [];
  const add = (name: string, label: string, values: Float64Array, unit = ''): void => {
    fields.push({ name, label, unit, components: values.length > mesh.corners.length ? 2 : 1, values });
  };
  if (mechanism) {
    add('dissipation', 'Shear dissipation', dissipations(mechanism));
    add('velocity', 'Velocity at collapse', velocities(mechanism));
  }
  if (lower && Number.isFinite(lower.value)) add('utilisation', 'Strength used', utilisations(ground, lower));
  if (problem.analysis.water)
    add('porePressure', 'Pore pressure', ground.porePressures, unitLabels(problem.project.units).pressure);
  const slips = mechanism ? edgeLines(mesh, shared.points, mechanism.slipping()) : [];
  return {
    mesh: {
      points: worldPoints(inherit(mesh.points, apart.parents, 2), origin),
      edges: shared.edges.map((node) => cornerAt[node]),
      triangles: new Uint32Array(apart.corners),
      regions: mesh.regions,
    },
    fields,
    lines: [
      ...lines,
      ...(slips.length ? [{ name: 'slip' as const, label: 'Slip along an interface', polylines: slips }] : []),
    ],
  };
}
