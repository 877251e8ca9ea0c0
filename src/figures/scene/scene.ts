import { ownShapes } from '../../model/edits/geometry-shapes';
import type { FlowAnalysis } from '../../model/flow/schema';
import { boundingBox, diagonal, type Box } from '../../model/geometry/plane';
import { asFlow, asSeepage, geometryOf } from '../../model/objects';
import type { Analysis, Boundary, Material, Point, Project, Region, SeepageAnalysis } from '../../model/project';
import { boundaryPieces, type BoundaryPiece } from './boundaries';
import { buildSetup, type Setup } from './deformation-setup';
import { materialColour } from './materials';
import { groundOf, type Segment, type SoilMap } from './soil';
import { buildStabilitySetup, type StabilitySetup } from './stability-setup';
import { atHighest, standingWater, type Water } from './water';

export interface SceneBoundary {
  boundary: Boundary;
  pieces: BoundaryPiece[];
  water: Water | null;
}

/** What is drawn of a project, in section coordinates. It is built once for each edit, not for each camera. */
export interface Scene {
  project: Project;
  soil: SoilMap;
  /** From bottom to top. A void has no colour. */
  fills: { region: Region; colour: string | null; hatch: Material['hatch'] }[];
  edges: Segment[];
  boundaries: SceneBoundary[];
  /** The time for which the boundaries are drawn. Without one their water is as at the start. */
  time?: number;
  /** The water table from which a transient analysis starts, where that is given and no time is shown. */
  firstWaterTable?: Point[];
  flow?: FlowAnalysis;
  deformation?: Setup;
  stability?: StabilitySetup;
  /** Whether x = 0 is an axis of symmetry. */
  hasAxis: boolean;
  box: Box;
}

const BLANK_SHEET: Box = { minX: 0, minY: -15, maxX: 100, maxY: 25 };

function firstWaterTableOf({ time, initial }: SeepageAnalysis, { minX, maxX }: Box): Point[] | undefined {
  if (!time || !initial || !('waterTable' in initial) || !(maxX > minX)) return undefined;
  const { waterTable } = initial;
  return Array.isArray(waterTable) ? waterTable : [minX, maxX].map((x) => [x, waterTable]);
}

/**
 * With `stageId`, a deformation analysis is drawn as it is at the end of that stage. With `time`, so are the boundaries of
 * a seepage analysis at that time, and the water that another analysis takes from one. The box is the same at all times.
 */
export function buildScene(project: Project, analysis: Analysis | undefined, stageId?: string, time?: number): Scene {
  const { soil, edges } = groundOf(project.regions);
  const soilBox = boundingBox(edges.flat());
  const [seepage, flow] = [asSeepage(analysis), asFlow(analysis)];
  const deformation = analysis?.type === 'deformation' ? buildSetup(project, analysis, stageId, time) : undefined;
  const stability = analysis?.type === 'stability' ? buildStabilitySetup(project, analysis, time) : undefined;
  const hasAxis = geometryOf(analysis) === 'axisymmetric';
  const hasGravity = seepage?.geometry !== 'plan';
  const waterOn = (boundary: Boundary, pieces: BoundaryPiece[]): Water | null =>
    hasGravity ? standingWater(boundary, pieces, soilBox, hasAxis ? 0 : -Infinity, time) : null;
  const boundaries = (seepage?.boundaries ?? []).map((boundary) => {
    const pieces = boundaryPieces(boundary, soil, hasGravity, time);
    return { boundary, pieces, water: waterOn(boundary, pieces) };
  });
  const drawn: Point[] = [
    ...project.regions.flatMap((region) => region.outline),
    ...project.walls.flatMap((wall) => wall.path),
    ...boundaries.flatMap(({ boundary, pieces }) => waterOn(atHighest(boundary), pieces)?.surface.flat() ?? []),
    ...(deformation?.ponds.flatMap(({ surface }) => surface.flat()) ?? []),
    ...(stability?.highWater ?? []),
    ...(analysis && !seepage ? ownShapes(analysis).flatMap(({ points }) => points) : []),
  ];
  const fills = project.regions.map((region) => ({
    region,
    colour: region.material === null ? null : materialColour(project.materials, region.material),
    hatch: project.materials.find(({ id }) => id === region.material)?.hatch,
  }));
  const box = boundingBox(drawn);
  return {
    project,
    soil,
    fills,
    edges,
    boundaries,
    time,
    firstWaterTable: seepage && time === undefined ? firstWaterTableOf(seepage, soilBox) : undefined,
    flow,
    deformation,
    stability,
    hasAxis,
    box: diagonal(box) > 0 && drawn.length > 0 ? box : BLANK_SHEET,
  };
}
