import { deformationLayout } from '../../model/deformation/layout';
import type { DeformationAnalysis, Load, Support } from '../../model/deformation/schema';
import { unlessFaulty } from '../../model/edits/faults';
import { boundingBox, segmentsOf } from '../../model/geometry/plane';
import { analysisOf, asSeepage } from '../../model/objects';
import type { Line, Point, Project, Region } from '../../model/project';
import { isPresent, lastStage, stageIndex, waterAt } from '../../model/stages';
import { momentOf, withInheritedLoads, type SourcedWater } from '../../model/water-sources';
import { boundaryPieces } from './boundaries';
import { groundOf, type Segment, type SoilMap } from './soil';
import { standingWater, type Water } from './water';

export interface Drawn<Item> {
  item: Item;
  /** Its symbols go on their left, which is the outside of the soil. */
  pieces: Segment[];
  /** False only if a stage is on show and it does not act in that. */
  acts: boolean;
}

/** What holds and loads the edges of the soil, in deformation and stability alike. */
export interface Conditions {
  standard: Drawn<Support>[];
  supports: Drawn<Support>[];
  loads: Drawn<Load>[];
}

/** What is drawn of a deformation analysis: all of it, or as it is at the end of one stage. */
export interface Setup extends Conditions {
  analysis: DeformationAnalysis;
  stage?: number;
  /** The regions that are not there, and the edges of the rest. */
  absent: string[];
  edges: Segment[];
  drains: Drawn<Line>[];
  waterTable?: Segment;
  ponds: Water[];
}

const standards = new WeakMap<Region[], { own: Support[]; standard: Support[] }>();

/** They give way to the analysis's own. None while the outlines make no sense. */
function standardOf(project: Project, analysis: DeformationAnalysis): Support[] {
  const own = analysis.supports;
  const known = standards.get(project.regions);
  if (known?.own === own) return known.standard;
  const layout = unlessFaulty(() => deformationLayout(project, { ...analysis, bodies: [], loads: [], drains: [] }));
  const standard = layout?.supports.slice(own.length) ?? [];
  standards.set(project.regions, { own, standard });
  return standard;
}

const reversed = ([a, b]: Segment): Segment => [b, a];

/** Within the soil a piece faces up. Clear of it, it faces as the rest of its path does, or else down. */
export function outwardPieces(path: Point[], soil: SoilMap): Segment[] {
  const pieces = segmentsOf(path)
    .flatMap((leg) => soil.split(leg))
    .map((segment) => ({ segment, sides: soil.sidesOf(segment) }));
  const outer = pieces.find(({ sides: [left, right] }) => !left !== !right);
  const runsRight = path[0][0] < path[path.length - 1][0];
  return pieces.map(({ segment, sides: [left, right] }) => {
    const turns = left && right ? !runsRight : left || right ? !!left : outer ? !!outer.sides[0] : runsRight;
    return turns ? reversed(segment) : segment;
  });
}

/** The open water of the seepage analysis behind some water. A critical moment has none until its time is known. */
function seepagePonds(project: Project, water: SourcedWater, critical?: number): Water[] {
  const { from, time } = momentOf(project, water, () => undefined);
  const source = asSeepage(analysisOf(project, from));
  const when = from === water.from ? (time ?? source?.time?.outputs.at(-1)) : critical;
  if (!source || (source.time && when === undefined)) return [];
  const { soil, edges } = groundOf(project.regions);
  const [box, leftLimit] = [boundingBox(edges.flat()), source.geometry === 'axisymmetric' ? 0 : -Infinity];
  // A level at the ground would be a line through whatever heaves there.
  return source.boundaries
    .flatMap((each) => standingWater(each, boundaryPieces(each, soil, true, when), box, leftLimit, when) ?? [])
    .filter(({ columns, level }) => columns.flat().some(([, y]) => y < level));
}

/** `time` is that of the stage's water, where it follows the critical moment of a stability analysis. */
export function buildSetup(project: Project, analysis: DeformationAnalysis, stageId?: string, time?: number): Setup {
  const { regions } = project;
  const stage = stageId === undefined ? undefined : stageIndex(analysis, stageId);
  const absentAt = (at?: number): string[] =>
    regions.flatMap(({ id }) => (at === undefined || isPresent(analysis, id, at) ? [] : [id]));
  const absent = absentAt(stage);
  const { soil, edges } = groundOf(regions, absent);

  /** What comes on in a stage lies on the ground of that stage. */
  function drawn<Item extends Line & { until?: string }>(item: Item, from?: number): Drawn<Item> {
    const ground = from === undefined ? soil : groundOf(regions, absentAt(from)).soil;
    const acts = stage === undefined || ((from ?? stage) <= stage && stage < lastStage(analysis, item));
    return { item, pieces: outwardPieces(item.path, ground), acts };
  }

  const onSoil = (item: Support): Drawn<Support> => ({
    item,
    pieces: outwardPieces(item.path, soil).filter((piece) => soil.sidesOf(piece).some(Boolean)),
    acts: true,
  });

  const water = stage === undefined ? analysis.water : waterAt(analysis, stage);
  const level = water && 'waterTable' in water && edges.length > 0 ? water.waterTable : undefined;
  const box = boundingBox(edges.flat());
  const shores = (): { segment: Segment; outer: boolean }[] =>
    edges.map((edge) => ({ segment: outwardPieces(edge, soil)[0], outer: soil.sidesOf(edge).includes(null) }));
  const tablePond =
    level !== undefined && standingWater({ id: '', type: 'head', value: level, path: [] }, shores(), box);
  return {
    analysis,
    stage,
    absent,
    edges,
    standard: analysis.standardSupports ? standardOf(project, analysis).map(onSoil) : [],
    supports: analysis.supports.map((support) =>
      drawn(support, support.type === 'motion' ? stageIndex(analysis, support.stage) : undefined),
    ),
    loads: withInheritedLoads(project, analysis).loads.map((load) => drawn(load, stageIndex(analysis, load.stage))),
    drains: analysis.drains.map((drain) => drawn(drain)),
    waterTable:
      level === undefined
        ? undefined
        : [
            [box.minX, level],
            [box.maxX, level],
          ],
    ponds: water && 'from' in water ? seepagePonds(project, water, time) : tablePond ? [tablePond] : [],
  };
}
