import type { Element } from './element';

/** The mean over a sub-cell of the gradient of 27 N1 N2 N3, in gradients of its corner's N. */
const BUBBLE_GRADIENT = -33 / 16;
/** The mean of the bubble that balances that gradient under a uniform hoop stress. */
const BUBBLE_HOOP = -BUBBLE_GRADIENT / 12;
/** Likewise under a stress that grows with depth: the share of its triangle's weight that a bubble carries. */
export const BUBBLE_WEIGHT = -BUBBLE_GRADIENT / 3;

/** The strain matrices B of one cell at a time. */
export class Stencil {
  /** The most nodes and bubbles that a cell depends on. */
  readonly width: number;
  /** `width` of them for each cell; the first is repeated to fill the room. */
  readonly nodes: Int32Array;
  readonly sizes: Int32Array;
  /** Entry (strain, column) of the cell's point q is at (4 q + strain) × 2 width + column. */
  readonly rows: Float64Array;
  private readonly places: Int32Array;

  constructor(
    private readonly element: Element,
    private readonly nodeCount: number,
  ) {
    const { cells, corners } = element.shape;
    const seenIn = new Int32Array(nodeCount + corners.length / 3).fill(-1);
    const lists = Array.from({ length: cells.count }, (_, cell) => {
      const list: number[] = [];
      for (let i = cells.start[cell]; i < cells.start[cell + 1]; i++) {
        for (let k = 0; k < (element.hasBubbles ? 4 : 3); k++) {
          const node = this.nodeOf(cells.members[i], k);
          if (seenIn[node] !== cell) list.push(node);
          seenIn[node] = cell;
        }
      }
      return list;
    });
    this.sizes = Int32Array.from(lists, ({ length }) => length);
    this.width = this.sizes.reduce((most, size) => Math.max(most, size), 0);
    this.nodes = new Int32Array(this.width * cells.count);
    lists.forEach((list, cell) => {
      for (let i = 0; i < this.width; i++) this.nodes[this.width * cell + i] = list[i] ?? list[0];
    });
    this.rows = new Float64Array(8 * this.width * Math.max(4, this.width));
    this.places = seenIn;
  }

  fill(cell: number): void {
    const { element, rows, places, width } = this;
    const { cells, gradients, subVolumes, volumes, radii, axis } = element.shape;
    const first = element.pointStart[cell];
    const count = element.pointStart[cell + 1] - first;
    const n = 2 * width;
    rows.fill(0, 0, 4 * n * count);
    for (let i = 0; i < this.sizes[cell]; i++) places[this.nodes[width * cell + i]] = 2 * i;
    for (let i = cells.start[cell]; i < cells.start[cell + 1]; i++) {
      const sub = cells.members[i];
      const mean = subVolumes[sub] / volumes[cell];
      for (let q = 0; q < count; q++) {
        const own = element.deviation(cell, first + q, sub);
        for (let k = 0; k < (element.hasBubbles ? 4 : 3); k++) {
          const corner = k < 3 ? sub - (sub % 3) + k : sub;
          const gx = (k < 3 ? 1 : BUBBLE_GRADIENT) * gradients[2 * corner];
          const gy = (k < 3 ? 1 : BUBBLE_GRADIENT) * gradients[2 * corner + 1];
          const at = 4 * n * q + places[this.nodeOf(sub, k)];
          rows[at] += (mean + own / 2) * gx;
          rows[at + 1] -= (own / 2) * gy;
          rows[at + n] -= (own / 2) * gx;
          rows[at + n + 1] += (mean + own / 2) * gy;
          if (axis !== null)
            rows[at + 2 * n] += (mean * (k === 3 ? BUBBLE_HOOP : corner === sub ? 0.5 : 0.25)) / radii[sub];
          rows[at + 3 * n] += (mean + own) * gy;
          rows[at + 3 * n + 1] += (mean + own) * gx;
        }
      }
    }
  }

  /** Corner k of a sub-cell's triangle, or for 3 its bubble. */
  private nodeOf(sub: number, k: number): number {
    return k < 3 ? this.element.shape.corners[sub - (sub % 3) + k] : this.nodeCount + ((sub / 3) | 0);
  }
}
