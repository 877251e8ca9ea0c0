import type { Boundary, Point, SeepageAnalysis } from '../../../model/project';
import type { Initial } from '../../../model/seepage/schema';
import { valueAt, type Varying } from '../../../model/time-series';
import { readBoundaries } from './boundaries';
import { child, descendants, isOn, items, pointOf, search } from './element';
import type { Rows } from './functions';
import { type Model, outlineOf, type Study, waterInput } from './model';

const MOST_OUTPUTS = 100;

export interface Seepage {
  analysis: SeepageAnalysis;
  /** Added to a time of GeoStudio's analysis, it gives the time here. */
  shift: number;
}

/** Versions keep it with the geometry, the analysis or the coordinates, as a word or as a switch. */
function viewOf({ root }: Model, { geometry, element }: Study): SeepageAnalysis['geometry'] {
  const holders = [child(geometry.element, 'Settings'), element, child(root, 'Coordinates')];
  const words = [...holders.flatMap(descendants), ...items(geometry.element)]
    .filter(({ name }) => !/^(Name|Description|Comments?)$/.test(name))
    .map(({ name, text }) => (text === 'true' ? name.replace(/^Is/, '') : text));
  if (words.some((word) => /^Axisym/i.test(word))) return 'axisymmetric';
  return words.some((word) => /^Plan( ?View)?$/i.test(word)) ? 'plan' : 'plane';
}

/** An analysis that nobody finished has no flow, and one level of water is the least that says so. */
function stillWater({ notes }: Model, { geometry, materials, name }: Study): Boundary[] {
  notes.add(
    'assumed',
    'There are no boundaries, so placeholders hold the water still and nothing flows; draw the real ones.',
    name,
  );
  const rings = [...geometry.regions].filter(([id]) => !materials.size || materials.has(id));
  const paths = rings.map(([, ring]) => outlineOf(geometry, ring.slice(0, 2)));
  const value = rings
    .flatMap(([, ring]) => outlineOf(geometry, ring))
    .reduce((top, [, y]) => Math.max(top, y), -Infinity);
  return paths.map((path, i) => ({ id: `Placeholder ${i + 1}`, type: 'head', value, path }));
}

/** The part of a value between two times. */
function clipped(varying: Varying, from: number, to: number): Rows {
  const inner = typeof varying === 'number' ? [] : varying.filter(([time]) => time > from && time < to);
  return [[from, valueAt(varying, from, true)], ...inner, [to, valueAt(varying, to)]];
}

const valueIn = (boundary: Boundary): Varying | undefined => ('value' in boundary ? boundary.value : undefined);
const placeOf = ({ type, path }: Boundary): string => JSON.stringify([type, path]);

/** One stage after another as one set of series, which needs the same kinds of boundary on the same edges. */
function spliced(before: Boundary[], after: Boundary[], join: number, end: number): Boundary[] | undefined {
  const earlier = new Map(before.map((boundary) => [placeOf(boundary), valueIn(boundary)]));
  if (before.length !== after.length || !after.every((boundary) => earlier.has(placeOf(boundary)))) return undefined;
  return after.map((boundary) => {
    const [first, second] = [earlier.get(placeOf(boundary)), valueIn(boundary)];
    if (first === undefined || second === undefined || first === second) return boundary;
    return { ...boundary, value: [...clipped(first, 0, join), ...clipped(second, join, end)] };
  });
}

function shifted(boundary: Boundary, shift: number, from: number, to: number): Boundary {
  const value = valueIn(boundary);
  if (!Array.isArray(value)) return boundary;
  const moved = value.map(([time, each]): [number, number] => [time + shift, each]);
  return { ...boundary, value: clipped(moved, from, to) } as Boundary;
}

function drawnStart({ notes }: Model, { water, element, name }: Study, option: string): Initial | undefined {
  const table = search(water ?? element, /^InitialWaterTables?$/);
  const line: Point[] = items(search(table, /^Points$/)).map(pointOf);
  if (/Table/i.test(option) && line.length > 1) {
    if (search(table, /MaxNeg/)) notes.add('lost', 'The first suctions have no maximum.', name);
    return { waterTable: line.sort((a, b) => a[0] - b[0]) };
  }
  notes.add(
    'lost',
    `The first pore pressures (${option || 'activation values'}) are not read, so it starts from steady flow under its own boundaries; give it an initial state.`,
    name,
  );
  return undefined;
}

function noteLosses({ notes }: Model, { element, context, name }: Study): void {
  const physics = child(element, 'ComputedPhysics');
  for (const each of items(physics))
    if (each.name !== 'WaterTransfer' && isOn(physics, each.name))
      notes.add('lost', `Only the flow of water is found, without ${each.name}.`, name);
  for (const each of items(context))
    if (each.children.length && !/Materials$|BCs?$|Barrier|Impervious|Mesh/.test(each.name))
      notes.add('lost', `The setting ${each.name} is not read.`, name);
}

/** `earlier` gives the analysis that it starts from. Nothing is returned if that cannot be continued. */
export function readSeepage(
  model: Model,
  study: Study,
  isConfined: boolean,
  earlier: (source: Study) => Seepage | undefined,
): Seepage | undefined {
  const { notes } = model;
  const geometry = viewOf(model, study);
  if (geometry !== 'plane')
    notes.add(
      'assumed',
      'Flows are for the whole circle, or for a plan of unit thickness, whatever GeoStudio was set to.',
      study.name,
    );
  noteLosses(model, study);
  const own = readBoundaries(model, study);
  const steady: SeepageAnalysis = {
    id: study.id,
    type: 'seepage',
    geometry,
    confined: isConfined,
    tolerance: 0.002,
    boundaries: own,
  };
  const last = study.steps.at(-1)?.time ?? 0;
  if (!study.isTransient || last <= study.start) {
    const isUnfinished = !own.length && !search(study.context, /BCs?$/);
    return { analysis: isUnfinished ? { ...steady, boundaries: stillWater(model, study) } : steady, shift: 0 };
  }
  const { source, option, when } = waterInput(model, study);
  const before = source && earlier(source);
  const join = before?.analysis.time?.outputs.at(-1) ?? 0;
  const shift = join - study.start;
  const moved = own.map((boundary) => shifted(boundary, shift, join, last + shift));
  const boundaries = before && join ? spliced(before.analysis.boundaries, moved, join, last + shift) : moved;
  if (!boundaries || (source && !before)) {
    notes.add(
      'lost',
      'Left out, since it continues a transient analysis whose boundaries lie elsewhere or are of other kinds.',
      study.name,
    );
    return undefined;
  }
  if (join)
    notes.add(
      'assumed',
      'The run repeats the transient analysis before it, and its times count from the start of that.',
      study.name,
    );
  if (join && !/^(\(last\))?$/.test(when) && Number.parseFloat(when) !== source?.steps.at(-1)?.time)
    notes.add(
      'lost',
      `It starts from the end of the analysis before it, in place of its state at ${when}.`,
      study.name,
    );
  const initial = !before
    ? drawnStart(model, study, option)
    : join
      ? before.analysis.initial
      : { from: before.analysis.id };
  const saved = [
    ...new Set(
      study.steps.filter(({ isSaved, time }) => isSaved && time > study.start).map(({ time }) => time + shift),
    ),
  ];
  const stride = Math.ceil(saved.length / MOST_OUTPUTS);
  if (stride > 1)
    notes.add(
      'lost',
      `Results are kept at one in ${stride} of the saved steps; add any other output times.`,
      study.name,
    );
  const outputs = saved.filter((_, i) => (saved.length - 1 - i) % stride === 0);
  return { analysis: { ...steady, time: { outputs }, initial, boundaries }, shift };
}
