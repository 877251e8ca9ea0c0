import type { Point } from '../../model/project';
import { addScaled, dot, invert } from '../linalg/dense';
import { type Cloud, nodeCount } from '../particles/cloud';
import { type Contact, resolveContacts } from './contact';
import { type Coupling, couple, overWettedEdges } from './coupling';
import { appliedLoads } from './drive';
import type { Pores } from './pores';
import { predict } from './predictor';
import { PressureOperator } from './pressure-operator';
import type { FlowProblem } from './problem';
import { type Projection, repayments } from './repayment';
import { levelSealedWater } from './sealed-water';
import { P, STRIDE, U, V } from './state';
import { applyWallFriction } from './wall-friction';
import type { Wetting } from './wetting';

/** One step's equations. Masses and forces are divided by the water's density. */
class Equations {
  constructor(
    private readonly problem: FlowProblem,
    private readonly cloud: Cloud,
    private readonly wetting: Wetting,
    private readonly couplings: Coupling[],
    private readonly operator: PressureOperator,
  ) {}

  /** Takes from nodal vectors what the solids do not leave free. */
  restrict(vectors: Float64Array): Float64Array {
    for (const {
      node,
      projection: [xx, xy, yy],
    } of this.couplings) {
      const [x, y] = [vectors[2 * node], vectors[2 * node + 1]];
      vectors[2 * node] = xx * x + xy * y;
      vectors[2 * node + 1] = xy * x + yy * y;
    }
    return vectors;
  }

  /** The nodal accelerations that a pressure gives. */
  accelerations(pressure: Float64Array): Float64Array {
    const { areas, mobilities } = this.operator;
    const forces = this.operator.forces(pressure);
    for (let i = 0; i < forces.length; i++) forces[i] *= (mobilities?.[i >> 1] ?? 1) / areas[i >> 1];
    return forces;
  }

  overWettedEdges(visit: (freedom: number, node: number, flux: number) => void): void {
    overWettedEdges(this.problem, this.cloud, this.wetting, visit);
  }

  /** Adds to a vector the divergence that the members' velocities make, through their faces and the particles they hold. */
  addSolidDivergence(target: Float64Array, velocities: Float64Array): Float64Array {
    this.overWettedEdges((freedom, node, flux) => (target[node] += flux * velocities[freedom]));
    for (const coupling of this.couplings)
      this.operator.addDivergence(target, coupling.node, ...carried(coupling, velocities));
    return target;
  }
}

/** The part of a held particle's velocity that the members give it. */
function carried({ columns }: Coupling, velocities: Float64Array): Point {
  let [x, y] = [0, 0];
  for (const column of columns) {
    x += column.x * velocities[column.freedom];
    y += column.y * velocities[column.freedom];
  }
  return [x, y];
}

/**
 * Finds the pressure and the new velocities of the water and the free bodies together, and writes them into the cloud
 * and `velocities`. Null if the equations are singular.
 *
 *     dt A p + C V = -div u*          continuity
 *     M V = M V0 + dt (F + Cᵀ p)      the bodies, with the particles that they hold
 *
 * Each free freedom costs one more solve with the factors of A. Eliminating p leaves M + Cᵀ A⁻¹ C: the added mass is in
 * the matrix, so a body may be as light as it likes. Among `pores`, u is the flux and not the water's own velocity.
 */
export function project(
  problem: FlowProblem,
  cloud: Cloud,
  wetting: Wetting,
  velocities: Float64Array,
  contacts: Contact[],
  dt: number,
  pores?: Pores,
): Projection | null {
  const count = nodeCount(cloud);
  const couplings = wetting.holds.map((hold) => couple(problem, cloud.points, hold));
  const operator = new PressureOperator(cloud, wetting, couplings, pores?.mobilities());
  try {
    if (!operator.isFactored) return null;
    const { areas } = operator;
    const equations = new Equations(problem, cloud, wetting, couplings, operator);
    const masses = problem.members.flatMap((member) => member.masses.map((mass) => mass / problem.density));
    const free = [...masses.keys()].filter((freedom) => masses[freedom] > 0);
    const momenta = velocities.map((velocity, freedom) => masses[freedom] * velocity);
    addScaled(momenta, dt, appliedLoads(problem, velocities));
    for (const freedom of free) velocities[freedom] = 0;

    const predicted = predict(problem, cloud, wetting.holds, areas, dt);
    const loads = new Float64Array(velocities.length);
    applyWallFriction(problem, cloud.points, wetting.holds, areas, predicted, loads, dt);
    pores?.toFluxes(predicted);
    const divergence = equations.addSolidDivergence(new Float64Array(count), velocities);
    const unheld = equations.restrict(predicted.slice());
    for (let node = 0; node < count; node++)
      operator.addDivergence(divergence, node, unheld[2 * node], unheld[2 * node + 1]);
    // It is minus dt p.
    const impulse = operator.solve(divergence);

    if (free.length) {
      const units = free.map((freedom) => velocities.map((_, other) => Number(other === freedom)));
      const columns = units.map((unit) => equations.addSolidDivergence(new Float64Array(count), unit));
      const responses = columns.map((column) => operator.solve(column));
      const matrix = columns.map((column, i) =>
        Float64Array.from(responses, (response, j) => dot(column, response) + (i === j ? masses[free[i]] : 0)),
      );
      const right = columns.map((column, i) => momenta[free[i]] - dot(column, impulse));
      for (const coupling of couplings) {
        const { node } = coupling;
        if (!coupling.columns.some(({ freedom }) => masses[freedom] > 0)) continue;
        const given = carried(coupling, velocities);
        const shapes = units.map((unit) => carried(coupling, unit));
        shapes.forEach((shape, i) => {
          right[i] += areas[node] * dot(shape, [predicted[2 * node] - given[0], predicted[2 * node + 1] - given[1]]);
          shapes.forEach((other, j) => (matrix[i][j] += areas[node] * dot(shape, other)));
        });
      }
      const inverse = invert(matrix);
      free.forEach((freedom, i) => (velocities[freedom] = dot(inverse[i], right)));
      const respond = (push: Float64Array): Float64Array => {
        const change = new Float64Array(push.length);
        const onFree = free.map((freedom) => push[freedom]);
        free.forEach((freedom, i) => (change[freedom] = dot(inverse[i], onFree)));
        return change;
      };
      resolveContacts(contacts, velocities, respond, dt);
      free.forEach((freedom, i) => addScaled(impulse, velocities[freedom], responses[i]));
    }

    const pressure = impulse;
    for (let node = 0; node < count; node++) pressure[node] /= -dt;
    levelSealedWater(cloud, wetting, operator.scales, pressure);
    addScaled(predicted, dt, equations.accelerations(pressure));
    equations.overWettedEdges((freedom, node, flux) => (loads[freedom] += flux * pressure[node]));
    const next = equations.restrict(predicted.slice());
    for (const coupling of couplings) {
      const { node } = coupling;
      const [x, y] = carried(coupling, velocities);
      // The momentum that a held particle loses goes to what holds it.
      const lostX = predicted[2 * node] - (next[2 * node] += x);
      const lostY = predicted[2 * node + 1] - (next[2 * node + 1] += y);
      for (const column of coupling.columns)
        loads[column.freedom] +=
          ((pores?.inertias[node] ?? 1) * areas[node] * (column.x * lostX + column.y * lostY)) / dt;
    }
    pores?.toVelocities(next);
    for (let node = 0; node < count; node++) {
      cloud.values[STRIDE * node + U] = next[2 * node];
      cloud.values[STRIDE * node + V] = next[2 * node + 1];
      cloud.values[STRIDE * node + P] = pressure[node];
    }
    const repaid = repayments(cloud, operator.pattern, areas);
    const shifts = equations.restrict(equations.accelerations(operator.solve(pores?.water(repaid) ?? repaid)));
    if (pores) for (let i = 0; i < shifts.length; i++) shifts[i] /= pores.porosities[i >> 1];
    return { loads, repaid, shifts };
  } finally {
    operator.release();
  }
}
