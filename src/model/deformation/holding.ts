// Whether the supports and bodies of a stage keep each piece of ground from moving as a rigid body.
import { bodyRing, type DeformationLayout } from './layout';
import { edgesAlong } from '../edge-paths';
import type { DeformationAnalysis, Support } from './schema';
import { diagonal, distance, lerp } from '../geometry/plane';
import type { Point, Project } from '../project';
import { type SectionEdge, toWorld } from '../section';
import { driveAt, isPresent, lastStage, stageIndex } from '../stages';

export interface Looseness {
  region: string;
  at: Point;
  way: 'sideways' | 'up or down' | 'round';
}

/** Which ways an edge is held: along x, along y, or square to itself. */
type Hold = 'x' | 'y' | 'normal';

function holdsOf(analysis: DeformationAnalysis, support: Support, stage: number): Hold[] {
  if (stage >= lastStage(analysis, support)) return [];
  if (support.type === 'fixed') return ['x', 'y'];
  if (support.type === 'roller') return ['normal'];
  if (support.type === 'friction') return support.friction + support.adhesion > 0 ? ['x', 'y'] : ['normal'];
  if (stage < stageIndex(analysis, support.stage)) return [];
  return (['x', 'y', 'normal'] as const).filter((way) => support[way] !== undefined);
}

/** The first motion, of x, y and rotation, that the rows' Gram matrix leaves undetermined. */
function freeMotion(rows: number[][]): number {
  const gram = [0, 1, 2].map((i) => [0, 1, 2].map((j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
  return gram.findIndex((pivotRow, k) => {
    if (pivotRow[k] <= 1e-10 * rows.length) return true;
    for (const row of gram.slice(k + 1)) {
      const multiple = row[k] / pivotRow[k];
      row.forEach((_, j) => (row[j] -= multiple * pivotRow[j]));
    }
    return false;
  });
}

/** Returns a test of any stage. */
export function loosenessFinder(
  { regions }: Project,
  analysis: DeformationAnalysis,
  { section, supports }: DeformationLayout,
): (stage: number) => Looseness | undefined {
  const { points, box } = section;
  const supported = supports.map(({ path }) => edgesAlong(section, path));
  const touched = analysis.bodies.map((body) => {
    const ring = bodyRing(body, analysis.spacing);
    return edgesAlong(section, [...ring, ring[0]]);
  });
  const middle = lerp([box.minX, box.minY], [box.maxX, box.maxY], 0.5);

  function rowsOf({ from, to }: SectionEdge, hold: Hold): number[][] {
    const [a, b] = [points[from], points[to]];
    const normal = [(a[1] - b[1]) / distance(a, b), (b[0] - a[0]) / distance(a, b)];
    const [x, y] = hold === 'x' ? [1, 0] : hold === 'y' ? [0, 1] : normal;
    return [a, b].map((at) => [x, y, (y * (at[0] - middle[0]) - x * (at[1] - middle[1])) / diagonal(box)]);
  }

  return (stage) => {
    const isThere = (region: number): boolean => region >= 0 && isPresent(analysis, regions[region].id, stage);
    // The points of the section that soil joins, by union and find.
    const leaders = points.map((_, point) => point);
    const pieceOf = (point: number): number => {
      while (leaders[point] !== point) point = leaders[point] = leaders[leaders[point]];
      return point;
    };
    const edges = section.edges.filter(({ left, right }) => isThere(left) || isThere(right));
    const firstPoints = new Map<string, number>();
    for (const { from, to, left, right, leftPart, rightPart } of edges) {
      leaders[pieceOf(from)] = pieceOf(to);
      for (const key of [isThere(left) && `${left} ${leftPart}`, isThere(right) && `${right} ${rightPart}`]) {
        if (key) leaders[pieceOf(from)] = pieceOf(firstPoints.get(key) ?? from);
        if (key) firstPoints.set(key, from);
      }
    }

    const holds = [
      ...supports.map((support) => holdsOf(analysis, support, stage)),
      ...analysis.bodies.map((body): Hold[] => {
        const locked = (['x', 'y'] as const).filter(
          (axis) => driveAt(analysis, body, axis, stage)?.control !== 'force',
        );
        return body.contact === 'smooth' || stage < 0 ? (locked.length === 2 ? ['normal'] : []) : locked;
      }),
    ];
    const rows = new Map<number, number[][]>();
    [...supported, ...touched].forEach((held, i) => {
      for (const edge of held.filter(({ left, right }) => isThere(left) || isThere(right))) {
        const piece = rows.get(pieceOf(edge.from)) ?? [];
        piece.push(...holds[i].flatMap((hold) => rowsOf(edge, hold)));
        rows.set(pieceOf(edge.from), piece);
      }
    });
    // A ring can neither move sideways nor turn without straining.
    const ring = analysis.geometry === 'axisymmetric';
    for (const piece of new Set(edges.map(({ from }) => pieceOf(from)))) {
      const own = rows.get(piece) ?? [];
      const motion = ring ? (own.some(([, y]) => Math.abs(y) > 1e-5) ? -1 : 1) : freeMotion(own);
      const edge = edges.find(({ from }) => pieceOf(from) === piece) as SectionEdge;
      if (motion < 0) continue;
      const { id } = regions[isThere(edge.left) ? edge.left : edge.right];
      return {
        region: id,
        at: toWorld(section, points[edge.from]),
        way: (['sideways', 'up or down', 'round'] as const)[motion],
      };
    }
    return undefined;
  };
}
