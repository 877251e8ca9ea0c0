import { nextEdge } from '../../model/geometry/triangulation';
import { type AssemblyPattern, assemblyPattern } from '../fem/pattern';
import { analyse, Factorisation } from '../linalg';
import { type Cloud, nodeCount } from '../particles/cloud';
import type { Coupling } from './coupling';
import { FREE, type Wetting } from './wetting';

/**
 * Gives water with no free surface a pressure level. The first is far too small to change any other; the rest
 * are for the rare step in which round-off in a sliver swamps it.
 */
const ANCHORS = [1e-11, 1e-8, 1e-5];
const SIXTH = 1 / 6;

/**
 * The discrete pressure force d and its Poisson matrix, on linear triangles with lumped areas a:
 *
 *     d_ij = -∫ Ni ∇Nj + ∮ Ni Nj n  over the free surface only
 *     A    = Σ dᵀ P d / a  +  (∫ ∇N·∇N - Σ gᵀ g / a),   g_ij = ∫ Ni ∇Nj
 *
 * The bracket is the stabilisation, which a linear pressure does not feel. Inside, d = -g and A is the plain Laplacian.
 * Zero pressure on the surface is thus a natural condition: its nodes keep their equation of continuity, and the sum of
 * all those equations says exactly that the water keeps its area.
 */
export class PressureOperator {
  readonly pattern: AssemblyPattern;
  /** x, y of d for each place in the pattern. */
  readonly force: Float64Array;
  readonly areas: Float64Array;
  /** The diagonal of the plain Laplacian. */
  readonly scales: Float64Array;
  private readonly matrix: Float64Array;
  private readonly normals = new Float64Array(6);
  private readonly factorisation: Factorisation;
  readonly isFactored: boolean;

  constructor(
    private readonly cloud: Cloud,
    wetting: Wetting,
    couplings: Coupling[],
    /** Among pores, the flux at each node for a unit impulse. A triangle has the mean, so that still water stays exact. */
    readonly mobilities?: Float64Array,
  ) {
    const { corners, points } = cloud;
    const count = nodeCount(cloud);
    const outer = new Set(Array.from(wetting.boundary, (edge) => corners[edge]));
    this.pattern = assemblyPattern(count, withRings(cloud, wetting.boundary), 3);
    this.matrix = new Float64Array(this.pattern.columns.length);
    this.force = new Float64Array(2 * this.matrix.length);
    this.areas = new Float64Array(count);
    for (let triangle = 0; 3 * triangle < corners.length; triangle++) this.addTriangle(triangle);

    const { diagonal } = this.pattern;
    const scales = (this.scales = this.areas.map((_, node) => this.matrix[diagonal[node]]));

    for (const node of outer) this.addSquare(node, -1, 0, -1);
    wetting.boundary.forEach((edge, i) => wetting.members[i] === FREE && this.addSurface(edge));
    for (const { node, projection } of couplings) {
      outer.delete(node);
      this.addSquare(node, projection[0], projection[1], projection[2]);
    }
    for (const node of outer) this.addSquare(node, 1, 0, 1);

    this.factorisation = new Factorisation(analyse(this.pattern, points), 'cholesky', { singularityThreshold: 0 });
    this.isFactored = ANCHORS.some((anchor) => {
      for (let node = 0; node < count; node++) this.matrix[diagonal[node]] += anchor * scales[node];
      return this.factorisation.factor(this.matrix).status === 'factored';
    });
  }

  solve(load: Float64Array): Float64Array {
    return this.factorisation.solve(load);
  }

  /** Σ_j d_ij p_j at each node, as x, y pairs. */
  forces(pressure: Float64Array): Float64Array {
    const { size, rowStart, columns } = this.pattern;
    const { force } = this;
    const forces = new Float64Array(2 * size);
    for (let node = 0; node < size; node++) {
      let x = 0;
      let y = 0;
      for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
        x += force[2 * slot] * pressure[columns[slot]];
        y += force[2 * slot + 1] * pressure[columns[slot]];
      }
      forces[2 * node] = x;
      forces[2 * node + 1] = y;
    }
    return forces;
  }

  /** Adds d_ij·(x, y), for one node i, to entry j of a vector: the divergence that a velocity there makes. */
  addDivergence(target: Float64Array, node: number, x: number, y: number): void {
    const { rowStart, columns } = this.pattern;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
      target[columns[slot]] += this.force[2 * slot] * x + this.force[2 * slot + 1] * y;
    }
  }

  release(): void {
    this.factorisation.release();
  }

  private addTriangle(triangle: number): void {
    const { corners, points } = this.cloud;
    const { matrix, force, areas } = this;
    const { slots } = this.pattern;
    const { normals } = this;
    const first = 3 * triangle;
    const a = 2 * corners[first];
    const b = 2 * corners[first + 1];
    const c = 2 * corners[first + 2];
    // Twice the area times ∇N is the opposite side turned a quarter.
    normals[0] = points[b + 1] - points[c + 1];
    normals[1] = points[c] - points[b];
    normals[2] = points[c + 1] - points[a + 1];
    normals[3] = points[a] - points[c];
    normals[4] = -normals[0] - normals[2];
    normals[5] = -normals[1] - normals[3];
    const doubled = normals[0] * normals[3] - normals[1] * normals[2];
    const { mobilities: m } = this;
    const scale = (m ? (m[a >> 1] + m[b >> 1] + m[c >> 1]) / 3 : 1) / (2 * doubled);
    for (let j = 0; j < 3; j++) {
      const x = normals[2 * j];
      const y = normals[2 * j + 1];
      areas[corners[first + j]] += doubled * SIXTH;
      for (let i = 0; i < 3; i++) {
        const slot = slots[3 * (first + i) + j];
        matrix[slot] += scale * (x * normals[2 * i] + y * normals[2 * i + 1]);
        force[2 * slot] -= x * SIXTH;
        force[2 * slot + 1] -= y * SIXTH;
      }
    }
  }

  private addSurface(edge: number): void {
    const { corners, points } = this.cloud;
    const ends = [edge, nextEdge(edge)];
    const nx = points[2 * corners[ends[1]] + 1] - points[2 * corners[edge] + 1];
    const ny = points[2 * corners[edge]] - points[2 * corners[ends[1]]];
    for (const a of ends) {
      for (const b of ends) {
        const slot = this.pattern.slots[3 * a + (b % 3)];
        this.force[2 * slot] += nx / (a === b ? 3 : 6);
        this.force[2 * slot + 1] += ny / (a === b ? 3 : 6);
      }
    }
  }

  /** Adds dᵀ W d / a for one node, with the d that it has so far and a symmetric W. */
  private addSquare(node: number, xx: number, xy: number, yy: number): void {
    const { rowStart, columns } = this.pattern;
    const { force, matrix } = this;
    const mass = this.areas[node] / (this.mobilities?.[node] ?? 1);
    for (let j = rowStart[node]; j < rowStart[node + 1]; j++) {
      const x = (xx * force[2 * j] + xy * force[2 * j + 1]) / mass;
      const y = (xy * force[2 * j] + yy * force[2 * j + 1]) / mass;
      if (x === 0 && y === 0) continue;
      let slot = rowStart[columns[j]];
      for (let k = rowStart[node]; k < rowStart[node + 1]; k++) {
        if (force[2 * k] === 0 && force[2 * k + 1] === 0) continue;
        while (columns[slot] < columns[k]) slot++;
        matrix[slot] += x * force[2 * k] + y * force[2 * k + 1];
      }
    }
  }
}

/** The triangles, and after them false ones that join each two neighbours of a node on the outline. */
function withRings(cloud: Cloud, boundary: Int32Array): Int32Array {
  const { corners, twins } = cloud;
  const rings = new Map<number, number[]>();
  for (const first of boundary) {
    const ring = rings.get(corners[first]) ?? [];
    rings.set(corners[first], ring);
    ring.push(corners[nextEdge(first)]);
    for (let edge = first; edge >= 0; edge = twins[nextEdge(nextEdge(edge))])
      ring.push(corners[nextEdge(nextEdge(edge))]);
  }
  const pairs: number[] = [];
  for (const ring of rings.values()) {
    for (let j = 2; j < ring.length; j++) {
      for (let k = 0; k < j - 1; k += 2) pairs.push(ring[j], ring[k], ring[k + 1]);
    }
    // The fans of a pinched node do not share an edge where they follow each other.
    for (let j = 1; j < ring.length; j++) pairs.push(ring[j - 1], ring[j], ring[j]);
  }
  const joined = new Int32Array(corners.length + pairs.length);
  joined.set(corners);
  joined.set(pairs, corners.length);
  return joined;
}
