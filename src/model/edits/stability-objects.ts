import { distance } from '../geometry/plane';
import { freshId, PIEZOMETRIC_LINE, seepagesOf, STABILITY_LISTS, type Named } from '../objects';
import type { ObjectRef, StabilityObjectKind } from '../problem';
import type { Point, Project, Units } from '../project';
import { capacityDimension } from '../quantity';
import {
  stabilityAnalysis,
  type Reinforcement,
  type StabilityAnalysis,
  type StabilitySupport,
} from '../stability/schema';
import { hasStandardSupports } from '../stability/settings';
import { CONDITION_NAMES, firstPressure, lineOn, roundIn } from './deformation-objects';
import { rounded } from './flow-settings';
import { pathLength } from './geometry-runs';
import type { Segment } from './geometry-shapes';

/** It may have as many supports and loads as a deformation analysis. */
export const STABILITY_LIMITS = { footing: 20, reinforcement: 200, piezometricLine: 1 };

export const BAR_NAMES: Record<Reinforcement['type'], string> = {
  anchor: 'Anchor',
  nail: 'Nail',
  geotextile: 'Geotextile',
};

/** Placeholders, in kN and m. */
const FIRST = {
  bearingPressure: 100,
  capacity: { anchor: 400, nail: 100, geotextile: 40 },
  bond: { anchor: 80, nail: 20 },
  spacing: 2,
  bondedShare: 0.4,
};

/** Dry soil is stronger, so it takes its water from a seepage analysis if it can: from `wanted`, or else the first. */
export function addStabilityAnalysis(draft: Project, wanted?: string): string {
  const id = freshId(draft.analyses, 'Stability');
  const sources = seepagesOf(draft).filter(({ geometry, boundaries }) => geometry === 'plane' && boundaries.length > 0);
  const source = sources.find((each) => each.id === wanted) ?? sources.at(0);
  draft.analyses.push(
    stabilityAnalysis.parse({ id, type: 'stability', ...(source && { water: { from: source.id } }) }),
  );
  return id;
}

const parsed = (kind: StabilityObjectKind, parts: object): Named =>
  stabilityAnalysis.shape[STABILITY_LISTS[kind]].unwrap().element.parse(parts);

function add(analysis: StabilityAnalysis, kind: StabilityObjectKind, stem: string, parts: object): ObjectRef {
  const list: Named[] = analysis[STABILITY_LISTS[kind]];
  const id = freshId(list, stem);
  list.push(parsed(kind, { ...parts, id }));
  return { kind, id, analysis: analysis.id };
}

/** The standard supports stay as they were, though a file that leaves them unsaid would lose them with its first support. */
export function addSupport(analysis: StabilityAnalysis, type: StabilitySupport['type'], path: Point[]): ObjectRef {
  const twin = lineOn(
    analysis.supports.filter((other) => other.type === type),
    path,
  );
  if (twin) return { kind: 'support', id: twin.id, analysis: analysis.id };
  if (hasStandardSupports(analysis)) analysis.standardSupports = true;
  return add(analysis, 'support', CONDITION_NAMES[type], { type, path });
}

export const addLoad = (analysis: StabilityAnalysis, units: Units, path: Point[]): ObjectRef =>
  add(analysis, 'load', CONDITION_NAMES.load, { path, pressure: firstPressure(units) });

export function addFooting(analysis: StabilityAnalysis, units: Units, path: Point[]): ObjectRef {
  const weight = rounded(roundIn(units, 'pressure', FIRST.bearingPressure) * pathLength(path));
  return add(analysis, 'footing', 'Footing', { path, force: [0, -weight] });
}

/** The values of the last of its type, or else placeholders. */
function barParts(
  { reinforcement }: StabilityAnalysis,
  units: Units,
  type: Reinforcement['type'],
  path: Segment,
): object {
  const last = reinforcement.findLast((other) => other.type === type);
  const length = distance(...path);
  const fits = last?.type === 'anchor' && last.bondLength <= length;
  const bonded = type === 'anchor' && !fits && { bondLength: rounded(FIRST.bondedShare * length) || 1 };
  const first = {
    capacity: roundIn(units, capacityDimension({ type }), FIRST.capacity[type]),
    ...(type !== 'geotextile' && {
      bond: roundIn(units, 'forcePerWidth', FIRST.bond[type]),
      spacing: roundIn(units, 'length', FIRST.spacing),
    }),
  };
  return { ...(last ?? first), ...bonded, type, path };
}

export const addBar = (
  analysis: StabilityAnalysis,
  units: Units,
  type: Reinforcement['type'],
  path: Segment,
): ObjectRef => add(analysis, 'reinforcement', BAR_NAMES[type], barParts(analysis, units, type, path));

/** Anchors and nails keep the values that they share. Those of a geotextile are per unit width, so they are not kept. */
export function retypeBar(analysis: StabilityAnalysis, units: Units, id: string, type: Reinforcement['type']): void {
  const index = analysis.reinforcement.findIndex((bar) => bar.id === id);
  const old = analysis.reinforcement[index];
  if (old.type === type) return;
  const kept = old.type !== 'geotextile' &&
    type !== 'geotextile' && { capacity: old.capacity, bond: old.bond, spacing: old.spacing };
  const parts = { ...barParts(analysis, units, type, old.path), ...kept, id };
  analysis.reinforcement[index] = parsed('reinforcement', parts) as Reinforcement;
}

/** It takes the place of whatever water the analysis had. */
export function setPiezometricLine(analysis: StabilityAnalysis, path: Point[]): ObjectRef {
  analysis.water = { piezometricLine: path[0][0] > path[path.length - 1][0] ? path.toReversed() : path };
  return { kind: 'piezometricLine', id: PIEZOMETRIC_LINE, analysis: analysis.id };
}
