import { distance, orientation, projection } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { addScaled, dot } from '../linalg/dense';
import { leverage } from './coupling';
import type { FlowProblem } from './problem';
import type { Solid } from './solid';

/** A corner of one member that is on a face of another, or may reach it within the step. */
export interface Contact {
  /** Dotted with the velocities of all the members, these give the speed of parting and that of sliding. */
  normal: Float64Array;
  tangent: Float64Array;
  members: [number, number];
  /** The line of the face, whichever way it runs. */
  facing: Point;
  gap: number;
  friction: number;
}

const MAX_SWEEPS = 200;
/** The share of an overlap that one step pushes out. */
const RECOVERY = 0.2;

/** The corners that may press on another solid. A body's come with a point just inside it, to tell which side it is on. */
function pressingCorners(solid: Solid, depth: number): { at: Point; inside?: Point }[] {
  if (!solid.rings.length) return solid.corners.map((at) => ({ at }));
  return solid.faces.flatMap(({ a, b }) => {
    const [dx, dy] = [(b[0] - a[0]) / distance(a, b), (b[1] - a[1]) / distance(a, b)];
    const before = solid.faces.find((face) => face.b[0] === a[0] && face.b[1] === a[1])?.a ?? b;
    const [ex, ey] = [(a[0] - before[0]) / distance(a, before), (a[1] - before[1]) / distance(a, before)];
    const scale = depth / Math.hypot(dx + ex, dy + ey);
    const inside: Point = [a[0] - scale * (dy + ey), a[1] + scale * (dx + ex)];
    return orientation(before, a, b) > 0 ? [{ at: solid.toSection(a), inside: solid.toSection(inside) }] : [];
  });
}

/** `reach` is the farthest that two solids can close in the step. */
export function findContacts(problem: FlowProblem, reach: number): Contact[] {
  const { members, analysis } = problem;
  const solids = problem.solids.filter((solid) => problem.structures.every((structure) => structure.solid !== solid));
  const frictionOf = (member: number): number =>
    members[member].kind === 'body' ? analysis.bodies[members[member].index].friction : Infinity;
  const isFree = (solid: Solid): boolean =>
    members.some((member) => member.solid === solid && member.masses.some(Boolean));
  const contacts: Contact[] = [];
  for (const solid of solids) {
    const others = solids.filter((other) => other !== solid && (isFree(solid) || isFree(other)));
    for (const { at, inside } of others.length ? pressingCorners(solid, analysis.spacing / 2) : []) {
      for (const other of others) {
        const own = other.toOwn(at);
        for (const { a, b, member } of other.facesNear(own, own, reach)) {
          const along = projection(own, a, b) * distance(a, b);
          // A wall's corner only meets the body of a face, or it would trip a body that slides past it.
          const margin = inside ? -problem.skin : 100 * problem.skin;
          if (along < margin || along > distance(a, b) - margin) continue;
          const side = other.rings.length || !inside ? -1 : Math.sign(orientation(a, b, other.toOwn(inside)));
          const gap = (side * orientation(a, b, own)) / distance(a, b);
          const isBehind = inside && side * (orientation(a, b, other.toOwn(inside)) - orientation(a, b, own)) <= 0;
          if (gap > reach || gap < -analysis.spacing / 4 || isBehind) continue;
          const [p, q] = [other.toSection(a), other.toSection(b)];
          const tangent: Point = [(q[0] - p[0]) / distance(a, b), (q[1] - p[1]) / distance(a, b)];
          const presser = solid.nearest(at, problem.skin)?.face.member ?? 0;
          const relative = (direction: Point): Float64Array => {
            const row = new Float64Array(3 * members.length);
            row.set(leverage(problem, presser, at, direction), 3 * presser);
            row.set(leverage(problem, member, at, [-direction[0], -direction[1]]), 3 * member);
            return row;
          };
          const friction = Math.min(frictionOf(presser), frictionOf(member));
          contacts.push({
            normal: relative([-side * tangent[1], side * tangent[0]]),
            tangent: relative(tangent),
            members: [presser, member],
            facing: [Math.abs(tangent[0]), tangent[0] * tangent[1]],
            gap,
            friction,
          });
        }
      }
    }
  }
  return contacts;
}

/**
 * Adds to `velocities` the inelastic impulses, with Coulomb friction, that keep solids out of each other, by projected
 * Gauss-Seidel. `respond` gives the change of velocities for an impulse, with the water's added mass in it.
 * Returns the whole impulse.
 */
export function resolveContacts(
  contacts: Contact[],
  velocities: Float64Array,
  respond: (impulse: Float64Array) => Float64Array,
  dt: number,
): Float64Array {
  const rows = contacts.map(({ normal, tangent }) =>
    [normal, tangent].map((row) => ({ row, response: respond(row), impulse: 0 })),
  );
  for (let sweep = 0, change = Infinity; sweep < MAX_SWEEPS && change > 1e-9; sweep++) {
    change = 0;
    contacts.forEach(({ gap, friction }, i) => {
      rows[i].forEach((axis, k) => {
        const mobility = dot(axis.row, axis.response);
        if (!(mobility > 0)) return;
        const allowed = k === 0 ? -(gap > 0 ? gap : RECOVERY * gap) / dt : 0;
        const wanted = axis.impulse + (allowed - dot(axis.row, velocities)) / mobility;
        const limit = friction * rows[i][0].impulse;
        const impulse = k === 0 ? Math.max(0, wanted) : Math.min(limit, Math.max(-limit, wanted));
        addScaled(velocities, impulse - axis.impulse, axis.response);
        change = Math.max(change, Math.abs(impulse - axis.impulse) * mobility);
        axis.impulse = impulse;
      });
    });
  }
  const whole = new Float64Array(contacts[0]?.normal.length ?? 0);
  for (const { row, impulse } of rows.flat()) addScaled(whole, impulse, row);
  return whole;
}
