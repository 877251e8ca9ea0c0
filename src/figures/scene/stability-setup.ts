import { endsOf } from '../../model/edge-paths';
import { unlessFaulty } from '../../model/edits/faults';
import { boundingBox, distance, type Box } from '../../model/geometry/plane';
import { analysisOf, asSeepage, piezometricLines } from '../../model/objects';
import type { Boundary, Line, Point, Project } from '../../model/project';
import { toWorld } from '../../model/section';
import { bondedPath, stabilityLayout, type StabilityLayout } from '../../model/stability/layout';
import type { Footing, Reinforcement, Side, StabilityAnalysis } from '../../model/stability/schema';
import { waterSource } from '../../model/stability/settings';
import { boundaryPieces } from './boundaries';
import { outwardPieces, type Conditions, type Drawn } from './deformation-setup';
import { groundOf, type Ground, type Segment } from './soil';
import { atHighest, standingWater, waterUnder, type Water } from './water';

export interface DrawnBar {
  item: Reinforcement;
  /** The unbonded length of an anchor. */
  free?: Segment;
  bonded: Segment;
  /** The surface on which its head bears. */
  plate: Segment[];
}

/** What is drawn of a stability analysis. */
export interface StabilitySetup extends Conditions {
  analysis: StabilityAnalysis;
  footings: Drawn<Footing>[];
  bars: DrawnBar[];
  /** Run on level to the sides of the section. */
  piezometricLine?: Point[];
  /** Water that stands on the ground, under that line or on the boundaries of the seepage analysis. */
  ponds: Water[];
  /** Its surface at the highest that it ever is. */
  highWater: Point[];
  /** The way that a seismic force acts, and the top corner of the section, over the lower ground, where its arrow goes. */
  seismic?: { towards: Side; corner: Side; at: Point };
}

const layouts = new WeakMap<StabilityAnalysis, { parts: unknown[]; layout?: StabilityLayout }>();

/** None while the outlines make no sense. */
function layoutOf(project: Project, analysis: StabilityAnalysis): StabilityLayout | undefined {
  const parts = [project.regions, project.walls, project.materials];
  const known = layouts.get(analysis);
  if (known?.parts.every((part, i) => part === parts[i])) return known.layout;
  const layout = unlessFaulty(() => stabilityLayout(project, analysis)) ?? undefined;
  layouts.set(analysis, { parts, layout });
  return layout;
}

function drawnBar(item: Reinforcement, index: number, layout?: StabilityLayout): DrawnBar {
  const bonded = bondedPath(item);
  const section = layout?.section;
  const plate = section?.edges
    .filter(({ plates }) => plates.includes(index))
    .map((edge) => endsOf(section, edge).map((end) => toWorld(section, end)) as Segment);
  const free: Segment = [item.path[0], bonded[0]];
  return { item, bonded, plate: plate ?? [], ...(distance(...free) > 0 && { free }) };
}

function acrossSection(line: Point[], { minX, maxX }: Box): Point[] {
  const [first, last] = [line[0], line[line.length - 1]];
  const before: Point[] = minX < first[0] ? [[minX, first[1]]] : [];
  const after: Point[] = maxX > last[0] ? [[maxX, last[1]]] : [];
  return [...before, ...line, ...after];
}

/** The outer edges that face up, each from left to right. */
const bedsOf = ({ soil, edges }: Ground): Segment[] =>
  edges
    .filter((edge) => soil.sidesOf(edge).includes(null))
    .flatMap((edge) => outwardPieces(edge, soil))
    .filter(([a, b]) => b[0] > a[0]);

function seismicOf(towards: Side, edges: Segment[], { minX, maxX, maxY }: Box): StabilitySetup['seismic'] {
  const topAt = (side: number): number => boundingBox(edges.flat().filter(([x]) => x === side)).maxY;
  const fall = topAt(maxX) - topAt(minX);
  const corner = fall === 0 ? towards : fall > 0 ? 'left' : 'right';
  return { towards, corner, at: [corner === 'left' ? minX : maxX, maxY] };
}

/** `time` is that of the water, where the analysis takes it from every output of a transient seepage. */
export function buildStabilitySetup(project: Project, analysis: StabilityAnalysis, time?: number): StabilitySetup {
  const { water, find, seismic } = analysis;
  const ground = groundOf(project.regions);
  const { soil, edges } = ground;
  const box = boundingBox(edges.flat());
  const layout = layoutOf(project, analysis);
  const drawn = <Item extends Line>(item: Item): Drawn<Item> => ({
    item,
    pieces: outwardPieces(item.path, soil),
    acts: true,
  });

  const line = piezometricLines(analysis).map(({ path }) => acrossSection(path, box))[0];
  const given = water && 'from' in water ? water.time : undefined;
  const shores = asSeepage(analysisOf(project, waterSource(analysis)))?.boundaries ?? [];
  const waterOn = (boundary: Boundary): Water | never[] =>
    standingWater(boundary, boundaryPieces(boundary, soil, true, given ?? time), box, -Infinity, given ?? time) ?? [];
  const isShaken = find === 'seismic-coefficient' || !!seismic?.kh || !!seismic?.kv;
  return {
    analysis,
    standard: layout?.supports.slice(analysis.supports.length).map(drawn) ?? [],
    supports: analysis.supports.map(drawn),
    loads: analysis.loads.map(drawn),
    footings: analysis.footings.map(drawn),
    bars: analysis.reinforcement.map((bar, index) => drawnBar(bar, index, layout)),
    piezometricLine: line,
    ponds: line ? [waterUnder(line, bedsOf(ground)) ?? []].flat() : shores.flatMap(waterOn),
    highWater: (given === undefined ? shores.map(atHighest) : shores)
      .flatMap(waterOn)
      .flatMap(({ surface }) => surface.flat()),
    seismic: isShaken && layout ? seismicOf(layout.shaking, edges, box) : undefined,
  };
}
