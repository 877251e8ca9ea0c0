import { flowAnalysis, type Body, type FlowAnalysis, type Gauge, type Tie } from '../flow/schema';
import { areaOf, isWithin } from '../geometry/moments';
import { distance, distanceToSegment, segmentsOf } from '../geometry/plane';
import { FLOW_LISTS, freshId, type PartKind } from '../objects';
import type { FlowObjectKind, ObjectRef } from '../problem';
import type { Point, Project } from '../project';
import { unitSize } from '../quantity';
import { waterUnitWeight } from '../units';
import { FIRST_POROSITY, firstGrainSize, materialFor } from './flow-parts';
import { rounded, suitedSettings, suitIfUntouched } from './flow-settings';
import type { Segment } from './geometry-shapes';

export const FLOW_LIMITS: Partial<Record<FlowObjectKind, number>> = {
  body: 50,
  gauge: 100,
  porous: 50,
  mass: 20,
  structure: 20,
};

export const PART_NAMES: Record<PartKind, string> = { porous: 'Porous zone', mass: 'Mass', structure: 'Structure' };
export const TIE_NAMES: Record<Tie['type'], string> = { mooring: 'Mooring line', spring: 'Spring' };
export const GAUGE_NAMES: Record<Gauge['type'], string> = {
  pressure: 'Pressure gauge',
  level: 'Level gauge',
  speed: 'Speed gauge',
  displacement: 'Displacement gauge',
};

/** In kg/m³: a new body floats half under. */
const FIRST_DENSITY = 500;
/** In m: about that of concrete. */
const FIRST_ROUGHNESS = 1e-3;

export const firstDensity = ({ units }: Project): number => rounded(FIRST_DENSITY / unitSize('density', units));

export const firstRoughness = ({ units }: Project): number => rounded(FIRST_ROUGHNESS / unitSize('length', units));

export function addFlowAnalysis(draft: Project): string {
  const id = freshId(draft.analyses, 'Flow');
  draft.analyses.push(flowAnalysis.parse({ id, type: 'flow', ...suitedSettings(draft) }));
  return id;
}

/** Adds an object under a fresh name, with the defaults of the file format. */
function add(analysis: FlowAnalysis, kind: FlowObjectKind, stem: string, parts: object): ObjectRef {
  const list: { id: string }[] = (analysis[FLOW_LISTS[kind]] ??= []);
  const id = freshId(list, stem);
  list.push(flowAnalysis.shape[FLOW_LISTS[kind]].unwrap().element.parse({ id, ...parts }));
  return { kind, id, analysis: analysis.id };
}

export const addWater = (draft: Project, analysis: FlowAnalysis, outline: Point[]): ObjectRef =>
  suitIfUntouched(draft, analysis, () => add(analysis, 'water', 'Water', { outline }));

export const addBody = (draft: Project, analysis: FlowAnalysis, outline: Point[]): ObjectRef =>
  suitIfUntouched(draft, analysis, () => add(analysis, 'body', 'Body', { outline, density: firstDensity(draft) }));

/** A porous zone starts fixed, and so needs no material. */
export function addPart(draft: Project, analysis: FlowAnalysis, kind: PartKind, outline: Point[]): ObjectRef {
  const values =
    kind === 'porous'
      ? { porosity: FIRST_POROSITY, grainSize: firstGrainSize(draft.units) }
      : { material: materialFor(draft, kind, analysis[FLOW_LISTS[kind]]?.at(-1)?.material) };
  return suitIfUntouched(draft, analysis, () => add(analysis, kind, PART_NAMES[kind], { outline, ...values }));
}

/** The topmost body that has all the corners of a ring in its material. */
export const bodyAround = ({ bodies }: FlowAnalysis, ring: Point[]): Body | undefined =>
  bodies.findLast(({ outline, holes = [] }) => ring.every((point) => isWithin([outline, ...holes], point)));

export function addHole(analysis: FlowAnalysis, body: Body, ring: Point[]): ObjectRef {
  body.holes = [...(body.holes ?? []), ring];
  return { kind: 'body', id: body.id, analysis: analysis.id, hole: body.holes.length - 1 };
}

/** Whether a point is within an outline, or on it to within round-off. */
export const touches = ({ outline }: { outline: Point[] }, point: Point): boolean =>
  isWithin([outline], point) ||
  segmentsOf(outline, true).some((edge) => distanceToSegment(point, ...edge) <= 1e-5 * distance(...edge));

export const bodyAt = ({ bodies }: FlowAnalysis, point: Point): Body | undefined =>
  bodies.findLast((body) => touches(body, point));

/** It starts so stiff that the weight of water that the body can displace would double its length. */
export function addTie(
  draft: Project,
  analysis: FlowAnalysis,
  type: Tie['type'],
  body: Body,
  path: Segment,
): ObjectRef {
  const buoyancy = waterUnitWeight(draft.units) * areaOf({ outline: body.outline });
  const stiffness = rounded(buoyancy / distance(...path)) || 1;
  return add(analysis, 'tie', TIE_NAMES[type], { type, body: body.id, path, stiffness });
}

export const addInlet = (draft: Project, analysis: FlowAnalysis, path: Segment): ObjectRef =>
  suitIfUntouched(draft, analysis, () => add(analysis, 'inlet', 'Inlet', { path, velocity: 1 }));

export const addOutlet = (analysis: FlowAnalysis, path: Point[]): ObjectRef =>
  add(analysis, 'outlet', 'Outlet', { path });

export const addBeach = (analysis: FlowAnalysis, path: Segment): ObjectRef => add(analysis, 'beach', 'Beach', { path });

export const addGauge = (analysis: FlowAnalysis, type: Gauge['type'], at: Point): ObjectRef =>
  add(analysis, 'gauge', GAUGE_NAMES[type], { type, at });
