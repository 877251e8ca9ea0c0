import { ownShapes } from '../../model/edits/geometry-shapes';
import type { FlowAnalysis } from '../../model/flow-schema';
import { boundingBox, diagonal, type Box } from '../../model/geometry/plane';
import { asFlow, asMeshed, asSeepage } from '../../model/objects';
import type { Analysis, Boundary, Material, Point, Project, Region } from '../../model/project';
import { boundaryPieces, type BoundaryPiece } from './boundaries';
import { buildSetup, type Setup } from './deformation-setup';
import { materialColour } from './materials';
import { groundOf, type Segment, type SoilMap } from './soil';
import { standingWater, type Water } from './water';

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
  flow?: FlowAnalysis;
  deformation?: Setup;
  /** Whether x = 0 is an axis of symmetry. */
  hasAxis: boolean;
  box: Box;
}

const BLANK_SHEET: Box = { minX: 0, minY: -15, maxX: 100, maxY: 25 };

/** With `stageId`, a deformation analysis is drawn as it is at the end of that stage. */
export function buildScene(project: Project, analysis: Analysis | undefined, stageId?: string): Scene {
  const { soil, edges } = groundOf(project.regions);
  const soilBox = boundingBox(edges.flat());
  const [seepage, flow] = [asSeepage(analysis), asFlow(analysis)];
  const deformation = analysis?.type === 'deformation' ? buildSetup(project, analysis, stageId) : undefined;
  const hasAxis = asMeshed(analysis)?.geometry === 'axisymmetric';
  const hasGravity = seepage?.geometry !== 'plan';
  const boundaries = (seepage?.boundaries ?? []).map((boundary) => {
    const pieces = boundaryPieces(boundary, soil, hasGravity);
    const water = hasGravity ? standingWater(boundary, pieces, soilBox, hasAxis ? 0 : -Infinity) : null;
    return { boundary, pieces, water };
  });
  const drawn: Point[] = [
    ...project.regions.flatMap((region) => region.outline),
    ...project.walls.flatMap((wall) => wall.path),
    ...boundaries.flatMap(({ water }) => water?.surface.flat() ?? []),
    ...(deformation?.pond?.surface.flat() ?? []),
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
    flow,
    deformation,
    hasAxis,
    box: diagonal(box) > 0 && drawn.length > 0 ? box : BLANK_SHEET,
  };
}
