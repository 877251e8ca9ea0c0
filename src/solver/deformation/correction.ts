import { InaccurateSolveError } from '../linalg';
import { addScaled, dot, invert } from '../linalg/dense';
import type { Stiffness } from './stiffness';
import type { System } from './system';

/** A change of all the unknowns, or the forces that go with them. */
export interface Increment {
  nodes: Float64Array;
  /** Of excess pore pressure. It is empty without consolidation. */
  pressures: Float64Array;
  bodies: Float64Array;
}

export const newIncrement = (system: System, isCoupled: boolean): Increment => ({
  nodes: new Float64Array(2 * system.size),
  pressures: new Float64Array(isCoupled ? system.size : 0),
  bodies: new Float64Array(system.drives.travel.length),
});

/** In the matrix's order, with the balance of water times `sign`. */
function packed({ nodes, pressures }: Increment, scale: number, sign: number): Float64Array {
  if (!pressures.length) return nodes.map((value) => scale * value);
  return new Float64Array(3 * pressures.length).map((_, i) => {
    const node = (i / 3) | 0;
    return scale * (i % 3 === 2 ? sign * pressures[node] : nodes[2 * node + (i % 3)]);
  });
}

/** How contacts tie the free unknowns of the bodies to the nodes' (column, row) and to each other (own). */
function bodyCoupling(system: System, n: number): { column: Float64Array; row: Float64Array; own: Float64Array }[] {
  const { free } = system.drives;
  const units = free.map((unknown) => new Float64Array(system.drives.travel.length).fill(1, unknown, unknown + 1));
  return units.map((unit) => {
    const [column, row, own] = [n * system.size, n * system.size, free.length].map((size) => new Float64Array(size));
    for (const contact of system.contacts.filter(({ body }) => body >= 0)) {
      const { node, nx, ny, normalStiffness, shearStiffness, coupling } = contact;
      const split = (x: number, y: number): [number, number] => [nx * x + ny * y, ny * x - nx * y];
      const moved = (each: Float64Array): [number, number] => split(contact.carried(each, 0), contact.carried(each, 1));
      const form = ([p, q]: number[], [r, s]: number[]): number =>
        p * normalStiffness * r + q * (coupling * r + shearStiffness * s);
      [split(1, 0), split(0, 1)].forEach((axis, k) => {
        column[n * node + k] -= form(axis, moved(unit));
        row[n * node + k] -= form(moved(unit), axis);
      });
      units.forEach((other, j) => (own[j] += form(moved(unit), moved(other))));
    }
    return { column, row, own };
  });
}

/**
 * Newton's correction from an assembled tangent, or null if that is singular. Held unknowns change by `target`. Bodies
 * are eliminated last, by hand, so that the matrix keeps its pattern whatever touches them. `spring` restrains one
 * that touches nothing.
 */
export function correction(
  system: System,
  stiffness: Stiffness,
  residual: Increment,
  target: Increment,
  spring: number,
): Increment | null {
  const { factors, unknowns: n } = stiffness;
  const { free } = system.drives;
  const load = packed(residual, -1, -1);
  stiffness.hold(packed(target, 1, 1), load);
  if (factors.factor(stiffness.values).status !== 'factored') return null;
  const result = newIncrement(system, n === 3);
  let solution: Float64Array;
  try {
    solution = factors.solve(load);
    const couplings = bodyCoupling(system, n);
    const responses = couplings.map(({ column }) => factors.solve(column));
    const complement = couplings.map(({ row, own }, i) =>
      own.map((value, j) => value - dot(row, responses[j]) + (i === j ? spring : 0)),
    );
    const remaining = couplings.map(({ row }, i) => -residual.bodies[free[i]] - dot(row, solution));
    invert(complement).forEach((row, i) => (result.bodies[free[i]] = dot(row, remaining)));
    responses.forEach((response, i) => addScaled(solution, -result.bodies[free[i]], response));
  } catch (error) {
    if (error instanceof InaccurateSolveError) return null;
    throw error;
  }
  for (let node = 0; node < system.size; node++) {
    result.nodes[2 * node] = solution[n * node];
    result.nodes[2 * node + 1] = solution[n * node + 1];
    if (n === 3) result.pressures[node] = solution[3 * node + 2];
  }
  return result;
}
