import { type DeformationLayout } from '../../model/deformation/layout';
import { edgesAlong } from '../../model/edge-paths';
import type { Along, DeformationAnalysis } from '../../model/deformation/schema';
import { distanceToSegment, pointAt, projection } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import { LIMITS } from '../../model/limits';
import { inputError } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import { type Section, toLocal } from '../../model/section';
import { INITIAL, isPresent } from '../../model/stages';
import { edgeLength, type Mesh } from '../mesh/mesh';
import { LONGEST_EDGE, Mesher } from '../mesh/mesher';
import { twiceArea } from '../particles/cloud';
import type { Obstacle, Pose } from './obstacles';
import type { Mark } from './soil';
import { bodySpacing, type MeshedAnalysis, soilSpacing } from './spacing';

/** The mesh of all the regions as drawn. */
export interface FirstMesh extends Mesh {
  spacings: Float64Array;
  /** For the supports, the loads and the drains, in that order. */
  marks: Mark[];
}

const SMOOTHING_PASSES = 4;
/** Edges this much shorter than was asked are there for a thin layer or a small feature, and remeshing keeps them so. */
const CROWDED = 0.7;

/** Moves each inner node to the centroid of the triangles round it, which evens out Ruppert's mesh. */
function smooth({ points, corners, segments }: Mesh): void {
  const isKept = new Uint8Array(points.length / 2);
  segments.forEach((segment, edge) => segment >= 0 && (isKept[corners[edge]] = isKept[corners[nextEdge(edge)]] = 1));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    const sums = new Float64Array(3 * isKept.length);
    for (let first = 0; first < corners.length; first += 3) {
      const [a, b, c] = corners.subarray(first, first + 3);
      const area = twiceArea(points, a, b, c);
      for (const node of [a, b, c]) {
        for (let k = 0; k < 2; k++)
          sums[3 * node + k] += (area * (points[2 * a + k] + points[2 * b + k] + points[2 * c + k])) / 3;
        sums[3 * node + 2] += area;
      }
    }
    const moved = points.map((value, i) =>
      isKept[i >> 1] ? value : sums[3 * (i >> 1) + (i & 1)] / sums[3 * (i >> 1) + 2],
    );
    for (let first = 0; first < corners.length; first += 3) {
      const [a, b, c] = corners.subarray(first, first + 3);
      if (twiceArea(moved, a, b, c) < 0.2 * twiceArea(points, a, b, c)) return;
    }
    points.set(moved);
  }
}

/** Regions of one material that come and go together need no seam, unless something acts along the inside of the soil. */
function joinRegions(mesh: Mesh, { regions }: Project, analysis: DeformationAnalysis, section: Section): void {
  const { supports, loads, drains, stages } = analysis;
  const keys = regions.map(({ id, material }) =>
    JSON.stringify([material, ...[INITIAL, ...stages.keys()].map((stage) => isPresent(analysis, id, stage))]),
  );
  const edges = [...supports, ...loads, ...drains].flatMap(({ path }) => edgesAlong(section, path));
  if (edges.some(({ left, right }) => keys[left] === keys[right])) return;
  mesh.regions = mesh.regions.map((region) => keys.indexOf(keys[region]));
}

/** The nodes along a path, each with three values that are given at the path's points. */
function markOf(mesh: Mesh, section: Section, path: Point[], given: (Along | undefined)[]): Mark {
  const edges = new Set(edgesAlong(section, path));
  const found = new Set<number>();
  mesh.segments.forEach((segment, edge) => {
    if (edges.has(section.edges[segment])) found.add(mesh.corners[edge]).add(mesh.corners[nextEdge(edge)]);
  });
  const local = path.map((point) => toLocal(section, point));
  const values = [...found].flatMap((node) => {
    const point = pointAt(mesh.points, node);
    const ranges = local.slice(1).map((end, i) => distanceToSegment(point, local[i], end));
    const leg = ranges.indexOf(Math.min(...ranges));
    const t = Math.min(1, Math.max(0, projection(point, local[leg], local[leg + 1])));
    return [0, 1, 2].map((k) => {
      const value = given[k] ?? 0;
      return Array.isArray(value) ? (1 - t) * value[leg] + t * value[leg + 1] : value;
    });
  });
  return { nodes: Int32Array.from(found), values: Float64Array.from(values) };
}

export function firstMesh(
  project: Project,
  analysis: MeshedAnalysis,
  layout: DeformationLayout,
  obstacles: Obstacle[],
): FirstMesh {
  const { section, supports } = layout;
  const ofSoil = soilSpacing(project, analysis, layout);
  const ofBodies = bodySpacing(
    analysis,
    obstacles,
    obstacles.map(({ centre }): Pose => [...centre, 0]),
  );
  const wanted = (point: Point): number => Math.min(ofSoil(point), ofBodies(point));
  const mesher = new Mesher(section, { sizeField: (x, y) => LONGEST_EDGE * wanted([x, y]) });
  const { status, mesh } = mesher.refine(LIMITS.defaultMeshNodes);
  if (status === 'node-limit') {
    const limit = LIMITS.defaultMeshNodes.toLocaleString('en');
    throw inputError(`Analysis "${analysis.id}" needs over ${limit} nodes; raise its spacing or its maxSpacing.`, {
      object: { kind: 'analysis', id: analysis.id },
      analysis: analysis.id,
    });
  }
  smooth(mesh);
  joinRegions(mesh, project, analysis, section);

  const lengths = new Float64Array(mesh.points.length / 2);
  const counts = new Int32Array(lengths.length);
  mesh.corners.forEach((from, edge) => {
    for (const node of [from, mesh.corners[nextEdge(edge)]])
      [lengths[node], counts[node]] = [lengths[node] + edgeLength(mesh, edge), counts[node] + 1];
  });
  const spacings = lengths.map((sum, node) => {
    const point = pointAt(mesh.points, node);
    return sum / counts[node] < CROWDED * wanted(point) ? sum / counts[node] / CROWDED : ofSoil(point);
  });
  const marks = [
    ...supports.map((each) =>
      markOf(mesh, section, each.path, each.type === 'motion' ? [each.normal, each.x, each.y] : []),
    ),
    ...analysis.loads.map(({ path, pressure, x, y }) => markOf(mesh, section, path, [pressure, x, y])),
    ...analysis.drains.map(({ path }) => markOf(mesh, section, path, [])),
  ];
  return { ...mesh, spacings, marks };
}
