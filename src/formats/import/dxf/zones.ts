// Gives each face of the network its material and its outline.
import { chains } from '../../../model/geometry/chains';
import { signedTwiceArea } from '../../../model/geometry/moments';
import { distance, lerp, orientation } from '../../../model/geometry/plane';
import { windings } from '../../../model/geometry/winding';
import type { Point } from '../../../model/project';
import { least } from './gaps';
import type { Network } from './network';

/** Null is a void, and undefined is not known. */
type Filling = string | null | undefined;

export interface DrawnPath {
  points: Point[];
  material: Filling;
  /** Of a closed path. Those of one group fill what lies within an odd number of them. */
  group?: number;
  isFill?: boolean;
}

export interface Zone {
  material: Filling;
  outline: Point[];
  inside: Point;
  /** Its material is only that of the lines round it, or it is a void only for being a hole in a hatch. */
  isGuessed: boolean;
}

interface Face extends Omit<Zone, 'outline'> {
  area: number;
  perimeter: number;
  largestTriangle: number;
  isClaimed: boolean;
  /** The length of edge shared with each other face, and drawn with each material's open lines. */
  neighbours: Map<number, number>;
  votes: Map<string | null, number>;
}

const add = <Key>(sums: Map<Key, number>, key: Key, value: number): void =>
  void sums.set(key, (sums.get(key) ?? 0) + value);
const greatest = <Key>(sums: Iterable<[Key, number]>): [Key, number] | undefined => least([...sums], ([, sum]) => -sum);

function measuredFaces(network: Network, paths: DrawnPath[]): Face[] {
  const { points, pieces, sides, faceAt, outside, segments, triangulation } = network;
  const faces: Face[] = [];
  faceAt.forEach((number, triangle) => {
    const face = (faces[number] ??= {
      area: 0,
      perimeter: 0,
      largestTriangle: 0,
      inside: [0, 0],
      neighbours: new Map(),
      votes: new Map(),
      material: undefined,
      isClaimed: false,
      isGuessed: false,
    });
    if (number === outside) return;
    const [a, b, c] = [0, 1, 2].map((i) => points[triangulation.corners[3 * triangle + i]]);
    const area = orientation(a, b, c) / 2;
    face.area += area;
    if (area > face.largestTriangle) [face.largestTriangle, face.inside] = [area, lerp(lerp(a, b, 0.5), c, 1 / 3)];
  });
  pieces.forEach(({ from, to, sources }, piece) => {
    if (sides[piece][0] === sides[piece][1]) return;
    const length = distance(points[from], points[to]);
    const open = sources
      .map(({ segment }) => paths[segments[segment].path])
      .filter((path) => path?.group === undefined);
    sides[piece].forEach((number, side) => {
      faces[number].perimeter += length;
      add(faces[number].neighbours, sides[piece][1 - side], length);
      for (const material of new Set(open.map((path) => path?.material)))
        if (material !== undefined) add(faces[number].votes, material, length);
    });
  });
  return faces;
}

/** A void's outline comes first, then the smallest hatch, the smallest closed outline, and the lines round the face. */
function fill(faces: Face[], network: Network, paths: DrawnPath[]): void {
  const areas = paths.map(({ points }) => Math.abs(signedTwiceArea(points)));
  const around = windings(network, network.triangulation, (segment) => {
    const { path } = network.segments[segment];
    return paths[path]?.group === undefined || paths[path].material === undefined ? -1 : path;
  });
  const smallest = (list: number[]): number | undefined => least(list, (path) => areas[path]);
  for (const [number, triangle] of new Map(Array.from(network.faceAt, (face, i) => [face, i]))) {
    const [face, rings] = [faces[number], [...around[triangle].keys()]];
    const depths = new Map<number | undefined, number>();
    for (const ring of rings) add(depths, paths[ring].group, 1);
    const isFilled = (ring: number): boolean => (depths.get(paths[ring].group) ?? 0) % 2 === 1;
    const hole = smallest(rings.filter((ring) => !isFilled(ring)));
    const filled = rings.filter(isFilled);
    const claim =
      filled.find((ring) => paths[ring].material === null) ??
      smallest(filled.filter((ring) => paths[ring].isFill)) ??
      smallest(filled.filter((ring) => hole === undefined || areas[ring] < 1.01 * areas[hole]));
    const [voted, length] = greatest(face.votes) ?? [undefined, 0];
    const isOutvoted = length > face.perimeter / 2 && (claim === undefined || !paths[claim].isFill);
    face.isClaimed = claim !== undefined;
    if (claim !== undefined && !isOutvoted) face.material = paths[claim].material;
    else [face.material, face.isGuessed] = [hole !== undefined && !isOutvoted ? null : voted, true];
  }
}

/** Splits a closed chain where it touches itself. */
function simpleLoops(chain: number[]): number[][] {
  const [loops, open, places] = [[] as number[][], [] as number[], new Map<number, number>()];
  for (const point of chain) {
    const place = places.get(point);
    if (place !== undefined && open[place] === point) loops.push(open.splice(place));
    places.set(point, open.push(point) - 1);
  }
  return loops;
}

/** Zones come largest first, so that an island lies on top of what surrounds it. */
export function zonesOf(network: Network, paths: DrawnPath[], gap: number): { zones: Zone[]; sliversAt: Point[] } {
  const { points, pieces, sides, outside } = network;
  const faces = measuredFaces(network, paths);
  fill(faces, network, paths);
  const isThin = ({ area, perimeter }: Face): boolean => 2 * area < gap * perimeter;
  const sliversAt: Point[] = [];
  const owners = faces.map((face, number) => {
    if (number === outside || !isThin(face)) return number;
    const hosts = [...face.neighbours].filter(([other]) => other !== outside && !isThin(faces[other]));
    // A thin zone with a material of its own is a liner or a seam.
    const twins = hosts.filter(([other]) => face.material === undefined || faces[other].material === face.material);
    const host = greatest(face.material === null && !face.isClaimed ? hosts : twins);
    if (host) sliversAt.push(face.inside);
    return host?.[0] ?? number;
  });
  const rims = faces.map((): [number, number][] => []);
  pieces.forEach(({ from, to }, piece) => {
    const [left, right] = sides[piece].map((face) => owners[face]);
    if (left === right) return;
    rims[left].push([from, to]);
    rims[right].push([to, from]);
  });
  const zones = faces
    .flatMap(({ material, inside, isGuessed }, number) =>
      (number === outside ? [] : chains(rims[number]).flatMap(simpleLoops))
        .map((loop) => loop.map((point) => points[point]))
        .map((outline) => ({ material, inside, isGuessed, outline, size: signedTwiceArea(outline) })),
    )
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  return { zones, sliversAt };
}
