import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { numberEdges, slit } from '../mesh/mesh';
import type { Action } from './problem';
import { along, type Statics } from './statics';

/** A direction in which a node can move, and the equation of virtual work for it. */
interface Way {
  vector: Point;
  equation: number;
}

/**
 * Quadratic velocities in Bernstein's form: each edge has a node at its start, its middle and its end. The basis is
 * positive, so what holds for every node of an edge holds all along it.
 */
export class Velocities {
  private readonly vertices: Int32Array;
  private readonly middles: Int32Array;
  private readonly ways: Way[][];

  constructor(
    private readonly statics: Statics,
    canSlip: (edge: number) => boolean,
  ) {
    const { ground } = statics;
    const parted = slit(ground.mesh, canSlip);
    const edges = numberEdges(parted);
    this.vertices = parted.corners;
    this.middles = edges.of.map((number) => parted.parents.length + number);
    const free = Array.from({ length: parted.parents.length + edges.count }, (): Point[] => [
      [1, 0],
      [0, 1],
    ]);
    ground.mesh.twins.forEach((twin, edge) => {
      if (twin >= 0 || ground.role(edge)?.hold !== 'roller') return;
      const { tangent, normal } = ground.frame(edge);
      for (const node of this.along(edge)) {
        const isAlong = ([x, y]: Point): boolean => Math.abs(x * normal[0] + y * normal[1]) < 1e-9;
        free[node] = free[node].length === 2 ? [tangent] : free[node].filter(isAlong);
      }
    });
    this.ways = free.map((vectors) => vectors.map((vector) => ({ vector, equation: statics.equation() })));
  }

  along(edge: number): [number, number, number] {
    return [this.vertices[edge], this.middles[edge], this.vertices[nextEdge(edge)]];
  }

  /** Adds the work that (unknown − porePressure) does on the node's velocity dotted with (x, y). */
  work(node: number, x: number, y: number, point: number, unknown: number, porePressure = 0): void {
    for (const { vector, equation } of this.ways[node])
      this.statics.add(equation, point, unknown, x * vector[0] + y * vector[1], porePressure);
  }

  load(node: number, force: Action<Point>, scale: number): void {
    for (const { vector, equation } of this.ways[node])
      this.statics.load(equation, along(force, [scale * vector[0], scale * vector[1]]));
  }

  /** A node's velocity, given the rate of each equation. */
  of(node: number, rates: Float64Array): Point {
    const sum: Point = [0, 0];
    for (const { vector, equation } of this.ways[node]) for (const k of [0, 1]) sum[k] += rates[equation] * vector[k];
    return sum;
  }
}
