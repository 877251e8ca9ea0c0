// GeoStudio's model in one shape, whichever version wrote it.
import type { ImportOptions } from '../../../model/importing';
import { LIMITS } from '../../../model/limits';
import { inputError } from '../../../model/problem';
import type { Point, Units } from '../../../model/project';
import { waterUnitWeight } from '../../../model/units';
import { inColumn, widened } from './columns';
import { byId, child, type Element, isOn, isPlaced, items, numberOf, pointOf, search, textOf } from './element';
import { GSZ_LIMITS } from './limits';
import { namer, type Notes } from './notes';

export interface Geometry {
  element: Element;
  points: Map<string, Point>;
  /** These two hold the ids of points. */
  lines: Map<string, [string, string]>;
  regions: Map<string, string[]>;
  /** It was drawn in one dimension. */
  isColumn?: boolean;
}

/** An object of the geometry, and the id of what an analysis puts on it. */
export interface Use {
  on: string;
  id: string;
  entry: string;
}

/** One of GeoStudio's analyses, with what other parts of the file say of it. */
export interface Study {
  /** Its id here. */
  id: string;
  name: string;
  kind: 'seepage' | 'stability' | 'other';
  element: Element;
  parent?: Study;
  geometry: Geometry;
  context?: Element;
  water?: Element;
  slope?: Element;
  /** The id of each active region's material. */
  materials: Map<string, string>;
  isTransient: boolean;
  start: number;
  /** On the clock that it shares with its parents. The results of step n are in the folder of that number. */
  steps: { time: number; isSaved: boolean }[];
}

export interface Model {
  root: Element;
  units: Units;
  /** Files before 2018 may state no unit system, and may hold their numbers in whatever units their author chose. */
  isOld: boolean;
  materials: Map<string, Element>;
  studies: Study[];
  geometries: Geometry[];
  notes: Notes;
}

function readGeometry(element: Element): Geometry {
  const points = new Map(
    [...byId(items(element, 'Points').filter(isPlaced))].map(([id, point]) => [id, pointOf(point)]),
  );
  const lines: Geometry['lines'] = new Map();
  for (const [id, line] of byId(items(element, 'Lines'))) {
    const ends: [string, string] = [textOf(line, 'PointID1'), textOf(line, 'PointID2')];
    if (ends.every((end) => points.has(end))) lines.set(id, ends);
  }
  const regions: Geometry['regions'] = new Map();
  let count = 0;
  for (const [id, region] of byId(items(element, 'Regions'))) {
    const ring = textOf(region, 'PointIDs').match(/\d+/g) ?? [];
    const missing = ring.find((point) => !points.has(point));
    if (missing)
      throw inputError(`Region ${id} uses point ${missing}, which the model lacks; save it again from GeoStudio.`);
    if (ring.length >= 3) regions.set(id, ring);
    count += ring.length;
  }
  if (count > LIMITS.vertices)
    throw inputError(`The regions have ${count} points and the limit is ${LIMITS.vertices}; simplify their outlines.`);
  return { element, points, lines, regions };
}

/** Newer files write `GeometryUsesX ID="Lines-8" Entry="7"`, and older ones `LineUsesX ID="8" UsesID="7"`. */
export function usesOf({ context, geometry }: Pick<Study, 'context' | 'geometry'>, what: RegExp): Use[] {
  return items(context)
    .filter(({ name }) => what.test(name))
    .flatMap(({ name, children }) =>
      children.map((use) => {
        const key = textOf(use, 'ID') || use.text;
        const [on, id] = key.includes('-') ? key.split('-') : [`${name.split('Uses')[0]}s`, key];
        const found = { on, id, entry: textOf(use, /^(Entry|UsesID)$/) };
        return geometry.isColumn ? inColumn(found) : found;
      }),
    );
}

const TIME_UNITS: [RegExp, Units['time']][] = [
  [/^s/i, 's'],
  [/^min/i, 'min'],
  [/^h/i, 'h'],
  [/^d/i, 'd'],
  [/^y/i, 'yr'],
];

/** The file version of GeoStudio 2018. */
const FIRST_IN_SECONDS = 9;

function readUnits(root: Element, options: ImportOptions, notes: Notes): Pick<Model, 'units' | 'isOld'> {
  const scale = child(root, 'Coordinates', 'EngCoords');
  const declared = textOf(scale, 'UnitSystem');
  const weight = numberOf(search(child(root, 'WaterItems') ?? root, /^Unit(WaterWeight|WeightOfWater|WeightWater)$/));
  if (items(root, 'WaterItems').some((item) => (numberOf(item, 'Entry', 'UnitWaterWeight') ?? weight) !== weight))
    notes.add('lost', `The analyses differ in the unit weight of water, and all have ${weight} here.`);
  const length = declared || textOf(scale, /^(Length)?Units?$/);
  const isStatedUs = /^(imp|us|eng|f)/i.test(length);
  // The weight of water shows what the numbers are in, whatever is displayed.
  const isNear = (usual: number): boolean => weight !== undefined && Math.abs(weight / usual - 1) < 0.05;
  const isUs = isNear(62.4) || (isStatedUs && !isNear(9.81));
  if (length && isUs !== isStatedUs)
    notes.add(
      'assumed',
      `The file says ${length}, but water weighs ${weight} in it, so it is read in ${isUs ? 'feet' : 'metres'}.`,
    );
  const units: Units = { system: isUs ? 'us' : 'si', time: 's' };
  if (length && !isUs && !isStatedUs && !/^(m|met(er|re)s?|metric|si)$/i.test(length))
    notes.add('lost', `The file's lengths are in ${length}. They are kept as numbers, but labelled as metres.`);
  if (!length) notes.add('assumed', `The file names no units, and is read in ${isUs ? 'feet' : 'metres'}.`);
  if (weight !== undefined && Math.abs(weight / waterUnitWeight(units) - 1) > 0.1)
    notes.add(
      'lost',
      `Water weighs ${weight} in this file, so its forces are not in ${isUs ? 'lbf' : 'kN'}. They are kept as numbers: heads and factors of safety are right, but stresses are wrongly labelled.`,
    );
  const isOld = !declared || Number.parseFloat(textOf(root, 'Version')) < FIRST_IN_SECONDS;
  if (isOld) {
    const stated = textOf(scale, /Time/);
    const time = TIME_UNITS.find(([pattern]) => pattern.test(stated))?.[1];
    units.time = options.time ?? time ?? 's';
    if (!time && !options.time) notes.add('assumed', 'No unit of time was found, so times are taken as seconds.');
  }
  return { units: weight ? { ...units, waterUnitWeight: weight } : units, isOld };
}

function readSteps(element: Element): Pick<Study, 'start' | 'steps'> {
  const listed = items(element, 'TimeIncrements', 'TimeSteps');
  const [elapsed, first] = [numberOf(listed[0], 'ElapsedTime'), numberOf(listed[0], 'Step')];
  const start = elapsed && first ? Math.max(0, elapsed - first) : (numberOf(element, 'TimeIncrements', 'Start') ?? 0);
  let time = start;
  const steps = listed.map((step, i) => {
    time = numberOf(step, 'ElapsedTime') ?? time + (numberOf(step, 'Step') ?? 0);
    return { time, isSaved: isOn(step, 'Save') || i === listed.length - 1 };
  });
  const duration = numberOf(element, 'TimeIncrements', 'Duration');
  return { start, steps: time > start || !duration ? steps : [{ time: start + duration, isSaved: true }] };
}

function kindOf(element: Element): Study['kind'] {
  const kind = textOf(element, 'Kind');
  if (/3D/i.test(kind)) return 'other';
  return /seep/i.test(kind) ? 'seepage' : /slope/i.test(kind) ? 'stability' : 'other';
}

export function readModel(root: Element, options: ImportOptions, notes: Notes): Model {
  const drawn = child(root, 'Geometries')?.children ?? [child(root, 'GeometryItems') ?? root];
  const geometries = drawn.map(readGeometry).map((geometry) => widened(geometry) ?? geometry);
  if (!geometries.some(({ regions }) => regions.size))
    throw inputError('The model has no two-dimensional regions; choose a file with a section drawn in regions.');
  const listed = byId(items(root, 'Analyses').filter((analysis) => textOf(analysis, 'Kind')));
  if (listed.size > GSZ_LIMITS.analyses)
    throw inputError(`The model has over ${GSZ_LIMITS.analyses} analyses; delete some from a copy of it.`);
  const materials = byId(items(root, 'Materials'));
  const [contexts, waters, slopes] = ['Contexts', 'WaterItems', /^(Stability|Slope)Items$/].map((list) =>
    byId(items(root, list), 'AnalysisID'),
  );
  const name = namer(options.into?.analyses);
  const studies = new Map<string, Study>();
  for (const [key, element] of listed) {
    const geometry = geometries[(numberOf(element, 'GeometryId') ?? 1) - 1] ?? geometries[0];
    const [context, kind] = [contexts.get(key), kindOf(element)];
    const isActive = (material?: Element): boolean =>
      !!material && !/^(None)?$/.test(textOf(material, kind === 'seepage' ? 'SeepModel' : 'SlopeModel'));
    const assigned = usesOf({ context, geometry }, /UsesMaterials$/).filter(
      ({ on, id, entry }) => on === 'Regions' && geometry.regions.has(id) && isActive(materials.get(entry)),
    );
    studies.set(key, {
      id: name(textOf(element, 'Name')),
      name: textOf(element, 'Name'),
      kind,
      element,
      geometry,
      context,
      water: child(waters.get(key), 'Entry'),
      slope: child(slopes.get(key), 'Entry'),
      materials: new Map(assigned.map(({ id, entry }) => [id, entry])),
      isTransient: kind === 'seepage' && /transient/i.test(textOf(element, 'Method')),
      ...readSteps(element),
    });
  }
  const linked = [...studies.values()];
  for (const study of linked) {
    const parent = studies.get(textOf(study.element, 'ParentID'));
    if (parent && !lineage(parent).includes(study)) study.parent = parent;
  }
  return { root, ...readUnits(root, options, notes), materials, studies: linked, geometries, notes };
}

/** An analysis, its parent, and so on. */
const lineage = (study?: Study): Study[] => (study ? [study, ...lineage(study.parent)] : []);

export interface WaterInput {
  option: string;
  source?: Study;
  /** `(all)`, `(last)` or a time. */
  when: string;
}

/** Where a seepage analysis takes its first heads from, or a stability analysis its pore pressures. */
export function waterInput({ studies }: Model, study: Study): WaterInput {
  const key = study.kind === 'seepage' ? 'InitialInputInfo' : 'ResultInputInfo';
  const info = study.water ? child(study.water, key) : (child(study.element, key) ?? child(study.slope, key));
  const option = textOf(info, 'Option') || (!study.water && study.parent?.kind === 'seepage' ? 'Parent' : '');
  const path = textOf(info, 'Path', 'path');
  const [file, when] = [path.split(';')[0], path.split(';').at(-1) ?? ''];
  if (option === 'Parent') {
    const source = lineage(study.parent).find(({ kind }) => kind !== 'stability');
    return { option, when, source };
  }
  const isNamed = ({ name }: Study): boolean => path.includes(`"${name}"`);
  const isElsewhere = file !== '' || /^(None)?$|Piez|Ru|Bbar|Table|Spatial/i.test(option);
  return { option, when, source: isElsewhere ? undefined : studies.find((each) => each !== study && isNamed(each)) };
}

export const outlineOf = ({ points }: Geometry, ids: string[]): Point[] => ids.map((id) => points.get(id) ?? [0, 0]);

/** In the file's unit of length. */
export const metres = ({ units }: Model, length: number): number => (units.system === 'us' ? length / 0.3048 : length);
