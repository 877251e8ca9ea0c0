import type { HalfEdges } from '../../model/geometry/triangulation';

export interface RegionMesh extends HalfEdges {
  points: Float64Array;
  /** For each triangle. */
  regions: Int32Array;
}

/**
 * Edge midpoints and the centroid cut a triangle into three sub-cells, each numbered as the half-edge that leaves its
 * corner. A cell is the sub-cells of one region round one node, so that a material boundary stays sharp.
 */
export class Cells {
  readonly count: number;
  /** For each sub-cell, its cell. */
  readonly of: Int32Array;
  readonly nodes: Int32Array;
  readonly regions: Int32Array;
  /** The sub-cells of cell c are members[start[c]] to members[start[c + 1] - 1], in ascending order. */
  readonly start: Int32Array;
  readonly members: Int32Array;
  /** For each half-edge, whether it has another region or nothing on its right. */
  readonly isOpen: Uint8Array;
  /** A node's first cell has the node's number. This chains its others, and ends with -1. */
  readonly next: Int32Array;

  constructor({ points, corners, twins, regions }: RegionMesh) {
    const nodeCount = points.length / 2;
    const nodes = new Int32Array(corners.length + nodeCount);
    const cellRegions = new Int32Array(nodes.length).fill(-1);
    const next = new Int32Array(nodes.length).fill(-1);
    const sizes = new Int32Array(nodes.length + 1);
    const of = (this.of = new Int32Array(corners.length));
    this.isOpen = new Uint8Array(corners.length);
    let count = nodeCount;
    for (let edge = 0; edge < corners.length; edge++) {
      const region = regions[(edge / 3) | 0];
      let cell = corners[edge];
      while (cellRegions[cell] >= 0 && cellRegions[cell] !== region) {
        if (next[cell] < 0) next[cell] = count++;
        cell = next[cell];
      }
      nodes[cell] = corners[edge];
      cellRegions[cell] = region;
      of[edge] = cell;
      sizes[cell + 1]++;
      this.isOpen[edge] = Number(twins[edge] < 0 || regions[(twins[edge] / 3) | 0] !== region);
    }
    for (let cell = 0; cell < count; cell++) sizes[cell + 1] += sizes[cell];
    this.count = count;
    this.nodes = nodes.slice(0, count);
    this.regions = cellRegions.slice(0, count);
    this.next = next.slice(0, count);
    this.start = sizes.slice(0, count + 1);
    this.members = new Int32Array(corners.length);
    for (let edge = 0; edge < corners.length; edge++) this.members[sizes[of[edge]]++] = edge;
  }

  /** A node's cell in a region, or -1. */
  find(node: number, region: number): number {
    let cell = node;
    while (cell >= 0 && this.regions[cell] !== region) cell = this.next[cell];
    return cell;
  }
}
