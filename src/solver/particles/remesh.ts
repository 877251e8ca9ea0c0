import { type HalfEdges, nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { alphaShape, type ShapeRules } from './alpha-shape';
import { boundaryEdges, type Cloud, twiceArea } from './cloud';
import { Outline } from './outline';
import { respace, type Respaced, type Surroundings } from './respace';

/** A node that no triangle holds any more, with the area that went with it. */
export interface Stray {
  at: Point;
  values: Float64Array;
  area: number;
}

export interface Remeshing {
  cloud: Cloud;
  strays: Stray[];
  /** For each node, the two of the old cloud that it is the mean of. */
  parents: Int32Array;
}

/** A stray with less area than this, in spacings squared, leaves it with the nodes that it came from. */
const LEAST_STRAY = 0.01;

/** The edges in only one of two outlines form closed loops. Returns the nodes of each, and the area lost within it. */
function changedLoops(points: Float64Array, before: Outline, after: Outline): { nodes: number[]; lost: number }[] {
  const leaders = new Map<number, number>();
  function leaderOf(node: number): number {
    let leader = node;
    while (leaders.has(leader) && leaders.get(leader) !== leader) leader = leaders.get(leader) as number;
    leaders.set(node, leader);
    return leader;
  }
  const changes: [number, number][] = [];
  before.from.forEach((a, edge) => after.has(a, before.to[edge]) || changes.push([a, before.to[edge]]));
  after.from.forEach((a, edge) => before.has(a, after.to[edge]) || changes.push([after.to[edge], a]));
  for (const [a, b] of changes) leaders.set(leaderOf(a), leaderOf(b));
  const loops = new Map<number, { nodes: number[]; lost: number }>();
  for (const [a, b] of changes) {
    const leader = leaderOf(a);
    const loop = loops.get(leader) ?? { nodes: [], lost: 0 };
    loops.set(leader, loop);
    loop.lost += twiceArea(points, leader, a, b) / 2;
    loop.nodes.push(a);
  }
  return [...loops.values()];
}

/** Charges each change of area to the nodes where it happened. */
function settle(nodes: Respaced, shape: HalfEdges, isHeld: (node: number) => boolean): void {
  const { owed, spacings, isGone } = nodes;
  const outline = new Outline(owed.length);
  for (const edge of boundaryEdges(shape)) outline.add(shape.corners[edge], shape.corners[nextEdge(edge)]);
  for (const loop of changedLoops(nodes.points, nodes.before, outline)) {
    const members = [...new Set(loop.nodes)];
    const held = members.filter(isHeld);
    const loose = members.filter((node) => !isHeld(node) && !isGone[node]);
    let area = loop.lost;
    for (const node of members.filter((member) => !isHeld(member))) [area, owed[node]] = [area + owed[node], 0];
    const isSpray = loose.length > 0 && area > LEAST_STRAY * spacings[loose[0]] ** 2;
    const heirs = held.length && !isSpray ? held : [loose[loose.length >> 1] ?? members[0]];
    for (const node of heirs) owed[node] += area / heirs.length;
  }
}

/**
 * Respaces the nodes of a cloud that has moved, and triangulates them again. No area goes unaccounted for: the area
 * of the triangles, what is owed and that of the strays add up as before.
 */
export function remesh(cloud: Cloud, boundary: Int32Array, rules: Surroundings & ShapeRules): Remeshing {
  const nodes = respace(cloud, boundary, rules);
  const { corners, twins } = alphaShape(nodes, rules);
  const { stride } = nodes;
  // Numbering the nodes in the order of the triangles keeps neighbours close in memory.
  const numbers = new Int32Array(nodes.owed.length).fill(-1);
  let count = 0;
  for (let edge = 0; edge < corners.length; edge++) if (numbers[corners[edge]] < 0) numbers[corners[edge]] = count++;
  settle(nodes, { corners, twins }, (node) => numbers[node] >= 0);
  for (let edge = 0; edge < corners.length; edge++) corners[edge] = numbers[corners[edge]];

  const next: Cloud = {
    corners,
    twins,
    stride,
    points: new Float64Array(2 * count),
    values: new Float64Array(stride * count),
    spacings: new Float64Array(count),
    owed: new Float64Array(count),
  };
  const strays: Stray[] = [];
  const parents = new Int32Array(2 * count);
  for (let node = 0; node < numbers.length; node++) {
    const number = numbers[node];
    if (number >= 0) {
      next.points[2 * number] = nodes.points[2 * node];
      next.points[2 * number + 1] = nodes.points[2 * node + 1];
      for (let k = 0; k < stride; k++) next.values[stride * number + k] = nodes.values[stride * node + k];
      for (let k = 0; k < 2; k++) parents[2 * number + k] = nodes.parents[2 * node + k];
      next.spacings[number] = nodes.spacings[node];
      next.owed[number] = nodes.owed[node];
    } else if (nodes.owed[node] !== 0) {
      const values = nodes.values.slice(stride * node, stride * (node + 1));
      strays.push({ at: [nodes.points[2 * node], nodes.points[2 * node + 1]], values, area: nodes.owed[node] });
    }
  }
  return { cloud: next, strays, parents };
}
