import {
  constant,
  derivative,
  difference,
  lambda,
  meanOfProduct,
  meanOverSide,
  type Polynomial,
  product,
} from './barycentric-polynomial';

export type Order = 1 | 2;

/** A Lagrange triangle, with the functions of the next order up that estimate its error. */
export interface Element {
  order: Order;
  /** Corners first, then the middles of sides 0, 1, 2. */
  nodeCount: number;
  /** The shape functions, then one enrichment for each side, then for order 2 the interior bubble. */
  functions: Polynomial[];
  /**
   * The stiffness for a unit conductance on side k and a unit thickness at corner n is table 3 n + k. Its row a holds
   * the mean of λn Dφa Dφb for each shape function b, and last for b = a, where D = ∂/∂λk - ∂/∂λk+1.
   */
  stiffness: Float64Array[];
  /** The same for a uniform thickness: table k. */
  uniformStiffness: Float64Array[];
  /** Entry 9 a + 3 k + n is the mean over side k of λn φa. */
  sideMoments: Float64Array;
}

const SIDES = [0, 1, 2];
const sideBubble = (k: number): Polynomial => product(constant(4), lambda(k), lambda(k + 1));

function basis(order: Order): Polynomial[] {
  if (order === 1) return [...SIDES.map(lambda), ...SIDES.map(sideBubble)];
  return [
    ...SIDES.map((k) => difference(product(constant(2), lambda(k), lambda(k)), lambda(k))),
    ...SIDES.map(sideBubble),
    ...SIDES.map((k) => product(sideBubble(k), difference(lambda(k), lambda(k + 1)))),
    product(constant(27), lambda(0), lambda(1), lambda(2)),
  ];
}

function tabulate(order: Order): Element {
  const functions = basis(order);
  const nodeCount = 3 * order;
  const slopes = SIDES.map((k) => functions.map((phi) => difference(derivative(phi, k), derivative(phi, k + 1))));
  const tables = (thickness: Polynomial): Float64Array[] =>
    slopes.map((along) => {
      const rows = along.map((own) => {
        const weighted = product(thickness, own);
        return [...along.slice(0, nodeCount), own].map((other) => meanOfProduct(weighted, other));
      });
      return Float64Array.from(rows.flat());
    });
  const stiffness = SIDES.flatMap((n) => tables(lambda(n)));
  const uniformStiffness = tables(constant(1));
  const sideMoments = functions.flatMap((phi) =>
    SIDES.flatMap((k) => SIDES.map((n) => meanOverSide(product(lambda(n), phi), k))),
  );
  return { order, nodeCount, functions, stiffness, uniformStiffness, sideMoments: Float64Array.from(sideMoments) };
}

export const LAGRANGE_TRIANGLES: Record<Order, Element> = { 1: tabulate(1), 2: tabulate(2) };

/** The quarters of a triangle, by its corners 0 to 2 and the middles 3 to 5 of its sides. Each has the shape of the whole. */
export const QUARTERS = [0, 3, 5, 3, 1, 4, 5, 4, 2, 4, 5, 3];
