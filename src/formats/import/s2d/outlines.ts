// The regions and slits of a mesh. Nodes at one point are one "place", named by the first of them.
import { bisector, group, range } from 'd3-array';
import { chains } from '../../../model/geometry/chains';
import { signedTwiceArea } from '../../../model/geometry/moments';
import { boundingBox, diagonal, distanceToSegment } from '../../../model/geometry/plane';
import { inputError, pointText } from '../../../model/problem';
import type { Point } from '../../../model/project';
import type { Deck } from './cards';

export type Pair = [number, number];

interface Edge {
  ends: Pair;
  element: number;
}

export interface Outlines {
  /** Largest first, so that each lies on top of the one round it. A void has no soil. */
  zones: { soil: number | null; outline: Point[] }[];
  walls: Point[][];
  /** The edges of the mesh's outside and holes, by their nodes, with the soil on the left. */
  rim: Pair[];
  /** The edges between two soils, and those within one, each once. */
  seams: Pair[];
  inner: Pair[];
  /** Whether a path goes straight on at a point. */
  isStraight(before: Point, at: Point, after: Point): boolean;
}

export const keyOf = (from: number, to: number): number => from * 100_000 + to;

function edgesOf({ nodes, elements }: Deck): Edge[] {
  return elements.flatMap(({ nodes: all }, element) => {
    const corners = [...new Set(all)];
    const area = signedTwiceArea(corners.map((node) => nodes[node].at));
    if (area === 0) throw inputError(`Element ${element + 1} has no area; mend the mesh in its own program.`);
    if (area < 0) corners.reverse();
    return corners.map((node, i): Edge => ({ ends: [node, corners[(i + 1) % corners.length]], element }));
  });
}

function indexed(edges: Edge[], points: Point[]): (edge: Edge) => Edge | undefined {
  const byEnds = new Map<number, Edge>();
  for (const edge of edges) {
    if (byEnds.has(keyOf(...edge.ends)))
      throw inputError(`Elements overlap at ${pointText(points[edge.ends[0]])}; mend the mesh in its own program.`);
    byEnds.set(keyOf(...edge.ends), edge);
  }
  return ({ ends: [from, to] }) => byEnds.get(keyOf(to, from));
}

/** Finds the places along an edge, as the two sides of a slit need not have their nodes in step. */
function splitter(places: number[], points: Point[], tolerance: number): (ends: Pair) => Pair[] {
  const sorted = [0, 1].map((axis) => places.toSorted((p, q) => points[p][axis] - points[q][axis]));
  return ([from, to]) => {
    const [a, b] = [points[from], points[to]];
    const axis = Number(Math.abs(b[1] - a[1]) > Math.abs(b[0] - a[0]));
    const { left, right } = bisector((place: number) => points[place][axis]);
    const list = sorted[axis];
    const between = list
      .slice(right(list, Math.min(a[axis], b[axis])), left(list, Math.max(a[axis], b[axis])))
      .filter((place) => distanceToSegment(points[place], a, b) <= tolerance);
    const path = [from, ...(a[axis] < b[axis] ? between : between.reverse()), to];
    return path.slice(1).map((place, i) => [path[i], place]);
  };
}

/** Cuts a closed chain into loops that pass no place twice. */
function simpleLoops(chain: number[]): number[][] {
  const [loops, open, seen] = [[] as number[][], [] as number[], new Map<number, number>()];
  for (const place of chain) {
    const index = seen.get(place);
    if (index !== undefined) {
      loops.push(open.splice(index));
      for (const passed of loops[loops.length - 1]) seen.delete(passed);
    }
    seen.set(place, open.push(place) - 1);
  }
  return loops.filter((loop) => loop.length > 2);
}

/** The loops round each patch of elements that are joined across their edges, with one of its elements. */
function loopsOf(edges: Edge[], count: number, across: (edge: Edge) => Edge | undefined): [number, number[]][] {
  const parent = range(count);
  const root = (element: number): number => {
    while (parent[element] !== element) element = parent[element] = parent[parent[element]];
    return element;
  };
  for (const edge of edges) parent[root(edge.element)] = root((across(edge) ?? edge).element);
  const patches = group(
    edges.filter((edge) => !across(edge)),
    ({ element }) => root(element),
  );
  return [...patches].flatMap(([element, own]) =>
    chains(own.map(({ ends }) => ends))
      .flatMap(simpleLoops)
      .map((loop): [number, number[]] => [element, loop]),
  );
}

export function traceOutlines(deck: Deck): Outlines {
  const points = deck.nodes.map(({ at }) => at);
  const tolerance = 1e-9 * diagonal(boundingBox(points));
  const firstAt = new Map(points.map((at, node) => [at.join(), node] as const).reverse());
  const placeOf = points.map((at, node) => firstAt.get(at.join()) ?? node);
  const meshEdges = edgesOf(deck);
  const neighbour = indexed(meshEdges, points);
  const free = new Set(meshEdges.filter((edge) => !neighbour(edge)));
  const split = splitter([...new Set([...free].map(({ ends }) => placeOf[ends[0]]))], points, tolerance);
  const pieces = meshEdges.flatMap((whole) => {
    const ends: Pair = [placeOf[whole.ends[0]], placeOf[whole.ends[1]]];
    const parts = ends[0] === ends[1] ? [] : free.has(whole) ? split(ends) : [ends];
    return parts.map((part) => ({ ends: part, element: whole.element, whole }));
  });
  const twin = indexed(pieces, points);
  const soilOf = ({ element }: Edge): number => deck.elements[element].soil;
  const sameSoil = (edge: Edge): Edge | undefined => {
    const other = twin(edge);
    return other && soilOf(other) === soilOf(edge) ? other : undefined;
  };
  const isStraight: Outlines['isStraight'] = (before, at, after) => distanceToSegment(at, before, after) <= tolerance;
  const ringOf = (loop: number[]): Point[] =>
    loop
      .map((place) => points[place])
      .filter((at, i, all) => !isStraight(all[(i || all.length) - 1], at, all[(i + 1) % all.length]));
  const count = deck.elements.length;
  const soils = loopsOf(pieces, count, sameSoil).map(([element, loop]) => ({
    soil: deck.elements[element].soil,
    outline: ringOf(loop),
  }));
  const holes = loopsOf(pieces, count, twin).map(([, loop]) => ({ soil: null, outline: ringOf(loop).reverse() }));
  const zones = [...soils, ...holes]
    .map((zone) => ({ ...zone, area: signedTwiceArea(zone.outline) }))
    .filter(({ area }) => area > 0)
    .sort((p, q) => q.area - p.area);

  const slits = pieces.filter((piece) => free.has(piece.whole) && twin(piece));
  const inSlit = new Set(slits.map(({ whole }) => whole));
  // Of a slit's two sides, the one that runs down or to the right.
  const sides = slits.filter(({ ends: [p, q] }) => (points[p][1] - points[q][1] || points[q][0] - points[p][0]) > 0);
  const walls = chains(sides.map(({ ends }) => ends)).map((chain) =>
    chain
      .map((place) => points[place])
      .filter((at, i, all) => i === 0 || i === all.length - 1 || !isStraight(all[i - 1], at, all[i + 1])),
  );
  const shared = meshEdges.filter((edge) => !free.has(edge) && edge.ends[0] < edge.ends[1]);
  const isSeam = (edge: Edge): boolean => soilOf(neighbour(edge) ?? edge) !== soilOf(edge);
  const endsOf = (edges: Edge[]): Pair[] => edges.map(({ ends }) => ends).filter(([p, q]) => placeOf[p] !== placeOf[q]);
  const [seams, inner] = [shared.filter(isSeam), shared.filter((edge) => !isSeam(edge))].map(endsOf);
  return { zones, walls, rim: endsOf([...free].filter((edge) => !inSlit.has(edge))), seams, inner, isStraight };
}
