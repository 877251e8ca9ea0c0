import type { Shape } from './shape';

/** What a stress point carries: xx, yy, zz and xy of the effective stress, and then these. */
export const PLASTIC_STRAIN = 4;
/** The volumetric strain by which grains have come apart. It must close before they bear again. */
export const OPENING = 5;
export const STATE = 6;

/**
 * Node-smoothed triangles. Every stress point of a cell takes the cell's mean strain, plus a deviation of its own in
 * the two shear strains of the plane. So the volume has one constraint to a node and does not lock, while the
 * deviations, which yield like any other strain, stiffen the saw-tooth modes without raising the collapse load.
 */
export interface Element {
  readonly shape: Shape;
  /** Each triangle has a displacement of its own, numbered after the nodes'. */
  readonly hasBubbles: boolean;
  /** The stress points of cell c are pointStart[c] to pointStart[c + 1] - 1. */
  readonly pointStart: Int32Array;
  place(points: Float64Array): void;
  /** The share of its cell's volume that a point stands for. */
  share(cell: number, point: number): number;
  /** The weight of a sub-cell's shear strains in a point's deviation. */
  deviation(cell: number, point: number, sub: number): number;
  /**
   * Four strains for each point, and the angle that each cell turns. With `lag` ½ the nodes were placed at the end of
   * the increment, and the strains are still those of its middle.
   */
  strains(increment: Float64Array, lag: number, strains: Float64Array, spins: Float64Array): void;
  /** Adds the nodal forces of the points' stresses less a pressure in each cell. */
  addForces(states: Float64Array, pressures: Float64Array, forces: Float64Array): void;
}
