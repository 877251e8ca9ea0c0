import { lerp, pointAt } from '../../model/geometry/plane';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { Mesh } from '../mesh/mesh';

export interface FannedMesh extends Mesh {
  /** For each triangle, the one that it was cut from. */
  parents: Int32Array;
}

/** A side of a triangle, with the nodes along it from its start to its end. */
interface Side {
  nodes: number[];
  segment: number;
}

/** Where rays from a hub, at most `widest` apart, cut the opposite side ab, as shares of the way from a. */
function rayCuts(hub: Point, a: Point, b: Point, widest: number): number[] {
  const [ax, ay, bx, by] = [a[0] - hub[0], a[1] - hub[1], b[0] - hub[0], b[1] - hub[1]];
  const angle = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  const count = Math.ceil(angle / widest - 1e-9);
  return Array.from({ length: Math.max(0, count - 1) }, (_, i) => {
    const turned = ((i + 1) * angle) / count;
    const before = Math.hypot(ax, ay) * Math.sin(turned);
    return before / (before + Math.hypot(bx, by) * Math.sin(angle - turned));
  });
}

/**
 * Cuts the triangles at some nodes into thin ones. A linear stress field can change at a point only by a jump on
 * each edge that meets there, so the number of rays limits a lower bound however small the triangles are.
 */
export function addFans(mesh: Mesh, widest: Map<number, number>): FannedMesh {
  const points = Array.from(mesh.points);
  const at = (edge: number): Point => pointAt(mesh.points, mesh.corners[edge]);
  const cuts = new Map<number, number[]>();
  mesh.corners.forEach((node, spoke) => {
    const edge = nextEdge(spoke);
    if (!widest.has(node) || cuts.has(edge)) return;
    const [a, b] = [at(edge), at(nextEdge(edge))];
    const added = rayCuts(at(spoke), a, b, widest.get(node) as number).map(
      (t) => points.push(...lerp(a, b, t)) / 2 - 1,
    );
    if (!added.length) return;
    cuts.set(edge, added);
    cuts.set(mesh.twins[edge], added.toReversed());
  });

  const [corners, segments, parents]: number[][] = [[], [], []];
  function divide(sides: Side[], parent: number): void {
    const isCut = ({ nodes }: Side): boolean => nodes.length > 2;
    const facingHub = sides.findIndex((side, k) => isCut(side) && widest.has(sides[(k + 2) % 3].nodes[0]));
    const k = facingHub >= 0 ? facingHub : sides.findIndex(isCut);
    if (k < 0) {
      corners.push(...sides.map(({ nodes }) => nodes[0]));
      segments.push(...sides.map(({ segment }) => segment));
      parents.push(parent);
      return;
    }
    const [{ nodes, segment }, after, before] = [0, 1, 2].map((turn) => sides[(k + turn) % 3]);
    const apex = before.nodes[0];
    for (let i = 1; i < nodes.length; i++) {
      const out = i + 1 === nodes.length ? after : { nodes: [nodes[i], apex], segment: -1 };
      const back = i === 1 ? before : { nodes: [apex, nodes[i - 1]], segment: -1 };
      divide([{ nodes: [nodes[i - 1], nodes[i]], segment }, out, back], parent);
    }
  }
  for (let first = 0; first < mesh.corners.length; first += 3) {
    const sides = [first, first + 1, previousEdge(first)].map((edge) => ({
      nodes: [mesh.corners[edge], ...(cuts.get(edge) ?? []), mesh.corners[nextEdge(edge)]],
      segment: mesh.segments[edge],
    }));
    divide(sides, triangleOf(first));
  }

  const key = (from: number, to: number): number => corners[from] * points.length + corners[to];
  const edges = new Map(corners.map((_, edge) => [key(edge, nextEdge(edge)), edge]));
  return {
    points: new Float64Array(points),
    corners: new Int32Array(corners),
    twins: new Int32Array(corners.map((_, edge) => edges.get(key(nextEdge(edge), edge)) ?? -1)),
    segments: new Int32Array(segments),
    regions: new Int32Array(parents.map((parent) => mesh.regions[parent])),
    parents: new Int32Array(parents),
  };
}
