import { type Element, STATE } from './element';
import type { Shape } from './shape';
import { Stencil } from './stencil';

/**
 * Wang, Jin, Yin and Wang's selective element: a cubic bubble in each triangle, and a stress point with its own shear
 * strains in each sub-cell. Those points belong to the triangles, so it cannot be remeshed.
 */
export class BubbleElement implements Element {
  readonly hasBubbles = true;
  readonly pointStart: Int32Array;
  private readonly stencil: Stencil;

  constructor(
    readonly shape: Shape,
    nodeCount: number,
  ) {
    this.pointStart = shape.cells.start;
    this.stencil = new Stencil(this, nodeCount);
  }

  place(points: Float64Array): void {
    this.shape.place(points);
  }

  share(cell: number, point: number): number {
    const { subVolumes, volumes, cells } = this.shape;
    return subVolumes[cells.members[point]] / volumes[cell];
  }

  deviation(cell: number, point: number, sub: number): number {
    const { subVolumes, volumes, cells } = this.shape;
    return Number(cells.members[point] === sub) - subVolumes[sub] / volumes[cell];
  }

  strains(increment: Float64Array, _lag: number, strains: Float64Array, spins: Float64Array): void {
    const { corners, gradients, subVolumes, volumes, cells } = this.shape;
    const { rows, nodes, sizes, width } = this.stencil;
    this.eachRow((cell, point, k, row) => {
      let sum = 0;
      for (let i = 0; i < 2 * sizes[cell]; i++)
        sum += rows[row + i] * increment[2 * nodes[width * cell + (i >> 1)] + (i & 1)];
      strains[4 * point + k] = sum;
    });
    spins.fill(0);
    for (let sub = 0; sub < corners.length; sub++) {
      for (let corner = sub - (sub % 3), k = 0; k < 3; k++, corner++) {
        const node = 2 * corners[corner];
        const curl = increment[node + 1] * gradients[2 * corner] - increment[node] * gradients[2 * corner + 1];
        spins[cells.of[sub]] += (curl * subVolumes[sub]) / (2 * volumes[cells.of[sub]]);
      }
    }
  }

  addForces(states: Float64Array, pressures: Float64Array, forces: Float64Array): void {
    const { subVolumes, cells } = this.shape;
    const { rows, nodes, sizes, width } = this.stencil;
    this.eachRow((cell, point, k, row) => {
      const weighted = subVolumes[cells.members[point]] * (states[STATE * point + k] - (k < 3 ? pressures[cell] : 0));
      for (let i = 0; i < 2 * sizes[cell]; i++)
        forces[2 * nodes[width * cell + (i >> 1)] + (i & 1)] += weighted * rows[row + i];
    });
  }

  private eachRow(visit: (cell: number, point: number, strain: number, row: number) => void): void {
    const { pointStart, stencil } = this;
    for (let cell = 0; cell < this.shape.cells.count; cell++) {
      stencil.fill(cell);
      for (let point = pointStart[cell], row = 0; point < pointStart[cell + 1]; point++) {
        for (let k = 0; k < 4; k++, row += 2 * stencil.width) visit(cell, point, k, row);
      }
    }
  }
}
