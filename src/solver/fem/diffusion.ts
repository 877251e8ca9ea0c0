import type { Tensor } from '../../model/geometry/tensor';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Space } from './space';

function scatter(matrix: Float64Array, slots: Int32Array, triangle: number, local: Float64Array, n: number): void {
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < n; b++) matrix[slots[(triangle * n + a) * n + b]] += local[a * (n + 1) + b];
  }
}

/** The bilinear form a(u, v) = ∫ t ∇u·K∇v on a space, where t is the thickness out of the plane. */
export class Diffusion {
  /** For each half-edge ab, -area ∇λa·K∇λb: half the cotangent of the opposite angle when K = 1. */
  readonly conductances: Float64Array;
  private readonly isUniform: boolean;
  private assembled?: Float64Array;
  private readonly local: Float64Array;

  constructor(
    readonly space: Space,
    /** One for each region. */
    readonly tensors: Tensor[],
    /** At each corner node: 1, or 2πr round an axis. */
    readonly thickness: Float64Array,
  ) {
    const { mesh, element } = space;
    this.isUniform = thickness.every((value) => value === thickness[0]);
    this.local = new Float64Array(element.stiffness[0].length);
    const { points, corners, regions } = mesh;
    this.conductances = new Float64Array(corners.length);
    for (let edge = 0; edge < corners.length; edge++) {
      const { xx, xy, yy } = tensors[regions[triangleOf(edge)]];
      const a = 2 * corners[edge];
      const b = 2 * corners[nextEdge(edge)];
      const c = 2 * corners[previousEdge(edge)];
      const ux = points[a] - points[c];
      const uy = points[a + 1] - points[c + 1];
      const vx = points[b] - points[c];
      const vy = points[b + 1] - points[c + 1];
      this.conductances[edge] = (yy * ux * vx - xy * (ux * vy + uy * vx) + xx * uy * vy) / (2 * (ux * vy - uy * vx));
    }
  }

  /** Rows `first` to `end` of a triangle's matrix, laid out like Element.stiffness. They last until the next call. */
  stiffness(triangle: number, first: number, end: number): Float64Array {
    const { element, mesh } = this.space;
    const { local, thickness, conductances } = this;
    const width = element.nodeCount + 1;
    const tables = this.isUniform ? element.uniformStiffness : element.stiffness;
    for (let n = 0; 3 * n < tables.length; n++) {
      const t = thickness[mesh.corners[3 * triangle + n]];
      const a = t * conductances[3 * triangle];
      const b = t * conductances[3 * triangle + 1];
      const c = t * conductances[3 * triangle + 2];
      const x = tables[3 * n];
      const y = tables[3 * n + 1];
      const z = tables[3 * n + 2];
      for (let i = first * width; i < end * width; i++) local[i] = (n && local[i]) + a * x[i] + b * y[i] + c * z[i];
    }
    return local;
  }

  /** a(u, φa) over a triangle, given row a of its stiffness. Differences let a tiny gradient survive a large u. */
  action(triangle: number, stiffness: Float64Array, a: number, u: Float64Array): number {
    const { nodes, element } = this.space;
    const n = element.nodeCount;
    const datum = u[nodes[n * triangle]];
    let sum = 0;
    for (let b = 1; b < n; b++) sum += stiffness[a * (n + 1) + b] * (u[nodes[n * triangle + b]] - datum);
    return sum;
  }

  /** a(u, u) over a triangle, for the linear function through its corner values. */
  linearEnergy(triangle: number, u: Float64Array): number {
    const { corners } = this.space.mesh;
    let sum = 0;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      sum += this.conductances[edge] * (u[corners[edge]] - u[corners[nextEdge(edge)]]) ** 2;
    }
    return this.meanThickness(triangle) * sum;
  }

  /** The matrix, in the order of the space's pattern. It is assembled once, and must not be changed. */
  get matrix(): Float64Array {
    if (this.assembled) return this.assembled;
    const { pattern, element, mesh } = this.space;
    const n = element.nodeCount;
    this.assembled = new Float64Array(pattern.columns.length);
    for (let triangle = 0; triangle < mesh.regions.length; triangle++) {
      scatter(this.assembled, pattern.slots, triangle, this.stiffness(triangle, 0, n), n);
    }
    return this.assembled;
  }

  /** ∫ t φa along a half-edge, per unit of its length. */
  sideMean(edge: number, a: number): number {
    const { corners } = this.space.mesh;
    const side = edge % 3;
    let sum = 0;
    for (let n = 0; n < 3; n++) {
      sum += this.thickness[corners[edge - side + n]] * this.space.element.sideMoments[9 * a + 3 * side + n];
    }
    return sum;
  }

  meanThickness(triangle: number): number {
    const { corners } = this.space.mesh;
    const { thickness } = this;
    return (
      (thickness[corners[3 * triangle]] + thickness[corners[3 * triangle + 1]] + thickness[corners[3 * triangle + 2]]) /
      3
    );
  }
}
