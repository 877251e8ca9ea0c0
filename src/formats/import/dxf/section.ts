// From strokes, in the project's unit and near the origin, to zones and walls.
import { chains } from '../../../model/geometry/chains';
import { distance, nearestOnSegment } from '../../../model/geometry/plane';
import { SegmentIndex } from '../../../model/geometry/segment-index';
import type { LayerUse } from '../../../model/importing';
import { LIMITS } from '../../../model/limits';
import type { Point } from '../../../model/project';
import { least, piecesAtPoints } from './gaps';
import { byLayer } from './layers';
import { tooMany } from './limits';
import { type Network, repairedNetwork } from './network';
import { isClosed, joined, thinned } from './paths';
import type { Stroke } from './strokes';
import { type DrawnPath, type Zone, zonesOf } from './zones';

export interface Settings {
  uses: Map<string, LayerUse>;
  gap: number;
  /** Lines closer than this are one line. */
  tolerance: number;
  /** In Phreatic's own export, an outline within another of its layer is a hole. */
  isOwnExport: boolean;
}

export interface TracedSection {
  zones: Zone[];
  walls: Point[][];
  strays: Point[][];
  looseAt: Point[];
  closedAt: Point[];
  trimmedAt: Point[];
  sliversAt: Point[];
  repeats: number;
  /** How far thinning may have moved a line, or 0 if no point was dropped. */
  thinning: number;
}

/** Thinning is coarsened by these factors until the section fits. */
const COARSENING = [1, 4, 16];

const countOf = (paths: Point[][]): number => paths.reduce((sum, path) => sum + path.length, 0);

interface Drawn {
  paths: DrawnPath[];
  walls: Point[][];
  repeats: number;
}

function drawnPaths(strokes: Stroke[], { uses, tolerance, isOwnExport }: Settings): Drawn {
  const [paths, walls] = [[] as DrawnPath[], [] as Point[][]];
  let [groups, repeats] = [0, 0];
  for (const [layer, own] of byLayer(strokes)) {
    const use = uses.get(layer);
    const material = use?.as === 'material' ? use.material : use?.as === 'void' ? null : undefined;
    const layerGroup = groups++;
    const loose: Point[][] = [];
    for (const { paths: rings, fill } of own) {
      const group = isOwnExport ? layerGroup : groups++;
      for (const points of rings) {
        if (use?.as === 'wall' && isOwnExport) walls.push(points);
        else if (use?.as === 'wall' || !(fill || isClosed(points, tolerance))) loose.push(points);
        else paths.push({ points: [...points.slice(0, -1), points[0]], material, group, isFill: Boolean(fill) });
      }
    }
    const lines = joined(loose, tolerance / 1000);
    repeats += lines.repeats;
    for (const points of lines.paths) {
      if (use?.as === 'wall') walls.push(points);
      else paths.push({ points, material, group: isClosed(points, tolerance) ? groups++ : undefined });
    }
  }
  return { paths, walls, repeats };
}

/** Water would pour through the gap above a wall that stops just short of the ground. */
function wallsToEdges(
  walls: Point[][],
  { points, pieces, sides }: Network,
  { gap, tolerance }: Settings,
): { walls: Point[][]; movedTo: Point[] } {
  const edges = pieces
    .filter((_, piece) => sides[piece][0] !== sides[piece][1])
    .map(({ from, to }): [Point, Point] => [points[from], points[to]]);
  const index = new SegmentIndex(edges);
  const movedTo: Point[] = [];
  function snapped(end: Point): Point {
    const feet = index.near(end, end, gap).map((edge) => nearestOnSegment(end, ...edges[edge]));
    const foot = least(feet, (each) => distance(each, end));
    if (!foot || distance(foot, end) > gap) return end;
    if (distance(foot, end) > tolerance) movedTo.push(foot);
    return foot;
  }
  return { movedTo, walls: walls.map((path) => path.map((p, i) => (i % (path.length - 1) ? p : snapped(p)))) };
}

/** Undefined if there are no lines. */
export function traceSection(strokes: Stroke[], settings: Settings): TracedSection | undefined {
  const { gap, tolerance } = settings;
  const drawn = drawnPaths(strokes, settings);
  for (const factor of COARSENING) {
    const thinning = (factor * tolerance) / 2;
    const lines = drawn.paths.map(({ points }) => thinned(points, thinning));
    if (countOf(lines) > LIMITS.sectionPoints) continue;
    const repaired = repairedNetwork(lines, 2 * thinning, gap);
    if (!repaired) return undefined;
    const { network, closedAt, trimmedAt } = repaired;
    const { zones, sliversAt } = zonesOf(network, drawn.paths, gap);
    const thinWalls = drawn.walls.map((path) => thinned(path, thinning));
    const { walls, movedTo } = wallsToEdges(thinWalls, network, settings);
    if (countOf([...zones.map(({ outline }) => outline), ...walls]) > LIMITS.vertices) continue;
    const { points, pieces, sides } = network;
    const idle = pieces.filter((_, piece) => sides[piece][0] === sides[piece][1]);
    const meeting = piecesAtPoints(network);
    const before = countOf([...drawn.paths.map((path) => path.points), ...drawn.walls]);
    return {
      zones,
      walls,
      trimmedAt,
      sliversAt,
      repeats: drawn.repeats,
      closedAt: [...closedAt, ...movedTo],
      strays: chains(idle.map(({ from, to }) => [from, to])).map((chain) => chain.map((point) => points[point])),
      looseAt: points.filter((_, point) => meeting[point].length === 1),
      thinning: countOf([...lines, ...walls]) < before ? thinning : 0,
    };
  }
  throw tooMany('corners even with its curves simplified', LIMITS.vertices);
}
