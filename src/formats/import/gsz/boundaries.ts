import { chains } from '../../../model/geometry/chains';
import { isWithin } from '../../../model/geometry/moments';
import { boundingBox, diagonal, distance, lerp, segmentsOf } from '../../../model/geometry/plane';
import type { Boundary, Point } from '../../../model/project';
import { mapValues, valuesOf, type Varying } from '../../../model/time-series';
import { byId, callOf, child, type Element, isOn, items, numberOf, search, textOf } from './element';
import { curvatureOf, curved, definitionOf, rounded, type Rows, rowsOf } from './functions';
import { type Geometry, type Model, outlineOf, type Study, type Use, usesOf } from './model';
import { namer } from './notes';

/** A constant, a series on the analysis's clock, or nothing if it varies with something other than time. */
function valueOf({ root, notes }: Model, study: Study, call: Element): Varying | undefined {
  const [own, ...others] = items(call).filter(
    ({ name, text }) => /FnNum$/.test(name) && !/Modif/i.test(name) && Number(text),
  );
  const key = own?.text ?? '';
  if (numberOf(call, /Modif.*FnNum$/i))
    notes.add('lost', 'A function that modifies a boundary is left out, so the boundary acts in full.', study.name);
  const variability = textOf(call, 'Variability') || (key ? 'Function' : 'Constant');
  if (variability === 'Constant') return numberOf(call, 'Value') ?? 0;
  if (others.length || /Spatial/i.test(`${variability} ${own?.name}`)) return undefined;
  const functions = search(child(root, 'Functions', 'Boundary', 'Hydraulic'), /^BoundFns$/);
  const fn = byId(items(functions)).get(key);
  const [rows, definition] = [rowsOf(fn), definitionOf(fn)];
  if (!rows.length || !/^(Time)?$/.test(textOf(definition, 'InputParam'))) return undefined;
  const name = textOf(fn, 'Name');
  if (items(definition).some((each) => /Cycl/i.test(each.name) && each.text === 'true'))
    notes.add('lost', 'The function does not repeat: it keeps its last value.', name);
  if (!study.isTransient) {
    notes.add('assumed', 'A steady analysis takes the first value of this function.', name);
    return rows[0][1];
  }
  if (/Step/i.test(definition.name)) {
    notes.add('assumed', 'Each value of the step function holds from its own time to the next.', name);
    return rows.flatMap((row, i): Rows => (i && row[0] > rows[i - 1][0] ? [[row[0], rows[i - 1][1]], row] : [row]));
  }
  const series = curved(rows, curvatureOf(fn));
  if (series.length > rows.length)
    notes.add('assumed', 'Between its points the function follows a curve that never overshoots them.', name);
  return series.map(([time, value]) => [rounded(time, 12), rounded(value, 12)]);
}

const lengthOf = (paths: Point[][], measure = distance): number =>
  paths.flatMap((path) => segmentsOf(path)).reduce((sum, [a, b]) => sum + measure(a, b), 0);

/** The points that are next to each point on the outlines of an analysis's regions. */
function neighboursOf({ geometry, materials }: Study): Map<string, Set<string>> {
  const neighbours = new Map<string, Set<string>>();
  for (const ring of [...materials.keys()].map((id) => geometry.regions.get(id) ?? []))
    ring.forEach((id, i) =>
      neighbours.set(
        id,
        (neighbours.get(id) ?? new Set<string>()).add(ring[(i + 1) % ring.length]).add(ring.at(i - 1) ?? id),
      ),
    );
  return neighbours;
}

/** A node of SEEP/W's mesh stands for half an element on each side of it. */
function stretchAt(geometry: Geometry, id: string, neighbours: Set<string>): Point[] {
  const size =
    numberOf(geometry.element, 'MeshDefaultEdgeLength') || diagonal(boundingBox(geometry.points.values())) / 50;
  const [at, ...others] = outlineOf(geometry, [id, ...neighbours]);
  const [before, after] = others.map((other) => lerp(at, other, Math.min(0.5, size / 2 / distance(at, other))));
  return after ? [before, at, after] : [before, at];
}

/** Lines are joined end to end. Those that touch no soil of the analysis have no effect in SEEP/W either. */
function pathsOf({ geometry, materials }: Study, uses: Use[], neighbours: Map<string, Set<string>>): Point[][] {
  const edges = uses.flatMap(({ on, id }): [number, number][] => {
    const [from, to] = (on === 'Lines' && geometry.lines.get(id)) || [];
    if (!from || !to) return [];
    const isIdle =
      !neighbours.get(from)?.has(to) &&
      [...geometry.regions].some(
        ([region, ring]) => !materials.has(region) && ring.includes(from) && ring.includes(to),
      );
    return isIdle ? [] : [[Number(from), Number(to)]];
  });
  const rings = uses.flatMap(({ on, id }) =>
    on === 'Regions' && materials.has(id) ? [geometry.regions.get(id) ?? []] : [],
  );
  return [...chains(edges).map((chain) => chain.map(String)), ...rings.map((ring) => [...ring, ring[0]])].map((ids) =>
    outlineOf(geometry, ids),
  );
}

type Condition = Boundary extends infer Each ? (Each extends Boundary ? Omit<Each, 'id' | 'path'> : never) : never;

/** Null for one that seals, and nothing for one that has no equal here. */
function conditionOf(call: Element, value: Varying, path: Point[], isPoint: boolean): Condition | null | undefined {
  const isReviewed = isOn(call, 'Review');
  const isZero = valuesOf(value).every((each) => each === 0);
  const times = (factor: number): Varying => mapValues(value, (each) => rounded(each * factor, 12));
  if (/Gradient/i.test(call.name)) return { type: 'free-drainage' };
  if (/Volume/i.test(call.name)) return undefined;
  if (/PressureHead/i.test(call.name)) return { type: 'pressure-head', value };
  if (/Head/i.test(call.name)) return { type: isReviewed ? 'water-level' : 'head', value };
  if (!/Flux|Rate/i.test(call.name)) return undefined;
  if (isZero) return isReviewed ? { type: 'seepage-face' } : null;
  if (/Total|Rate/i.test(call.name)) return isPoint ? { type: 'flux', value: times(1 / lengthOf([path])) } : undefined;
  // SEEP/W's flux is on the length of the edge, and rain here on level ground.
  const run = lengthOf([path], (a, b) => Math.abs(b[0] - a[0]));
  const isRain = isReviewed && run > 0 && valuesOf(value).every((each) => each >= 0);
  return isRain ? { type: 'rainfall', value: times(lengthOf([path]) / run) } : { type: 'flux', value };
}

function isInSoil({ geometry, materials }: Study, ends: string[]): boolean {
  const [a, b] = outlineOf(geometry, ends);
  return [...materials.keys()].some((id) =>
    isWithin([outlineOf(geometry, geometry.regions.get(id) ?? [])], lerp(a, b, 0.5)),
  );
}

const BOUNDARY_USES = /Uses(Hydraulic|Seep)?BCs?$/;

/** The lines within a region whose head is held in every one of some analyses. A wall there changes no flow. */
export function heldInnerLines({ root }: Model, studies: Study[]): string[] {
  const library = byId(items(root, 'BCs'));
  const [first = [], ...others] = studies.map((study) => {
    const neighbours = neighboursOf(study);
    return usesOf(study, BOUNDARY_USES).flatMap(({ on, id, entry }) => {
      const call = callOf(textOf(library.get(entry), 'Hydraulic'));
      const isHeld = /Head/i.test(call.name) && !isOn(call, 'Review') && !/Volume/i.test(call.name);
      const ends = on === 'Lines' && isHeld ? study.geometry.lines.get(id) : undefined;
      return ends && !neighbours.get(ends[0])?.has(ends[1]) && isInSoil(study, ends) ? [id] : [];
    });
  });
  return first.filter((id) => others.every((ids) => ids.includes(id)));
}

export function readBoundaries(model: Model, study: Study): Boundary[] {
  const { notes } = model;
  const { geometry } = study;
  const library = byId(items(model.root, 'BCs'));
  const neighbours = neighboursOf(study);
  const grouped = new Map<string, Use[]>();
  for (const use of usesOf(study, BOUNDARY_USES)) {
    if (!grouped.has(use.entry)) grouped.set(use.entry, []);
    grouped.get(use.entry)?.push(use);
  }
  const name = namer();
  const [onLines, atPoints]: Boundary[][] = [[], []];
  for (const [entry, uses] of grouped) {
    const label = textOf(library.get(entry), 'Name') || `Boundary ${entry}`;
    const call = callOf(textOf(library.get(entry), 'Hydraulic'));
    const value = valueOf(model, study, call);
    const lose = (): void =>
      notes.add(
        'lost',
        `This kind of boundary (${call.name || 'unknown'}) is left out, so its edges are sealed; draw one in its place.`,
        label,
      );
    const place = (list: Boundary[], path: Point[]): void => {
      const condition = value === undefined ? undefined : conditionOf(call, value, path, list === atPoints);
      if (condition === undefined) lose();
      if (condition) list.push({ id: name(label), ...condition, path });
      if (condition?.type === 'flux' && isOn(call, 'Review'))
        notes.add('lost', 'The flux is applied in full, with no review for seepage.', label);
    };
    for (const path of pathsOf(study, uses, neighbours)) place(onLines, path);
    if (uses.some(({ on, id }) => (on === 'Lines' ? !geometry.lines.has(id) : on !== 'Regions' && on !== 'Points')))
      notes.add('lost', 'Where it lies on a circle or a surface layer it is left out; draw it again.', label);
    if (uses.some(({ on }) => on === 'Regions'))
      notes.add(geometry.isColumn ? 'lost' : 'assumed', 'A boundary on a region acts along its outline.', label);
    for (const { id } of uses.filter(({ on }) => on === 'Points')) {
      const around = neighbours.get(id);
      if (around) place(atPoints, stretchAt(geometry, id, around));
      else
        notes.add(
          'lost',
          'A boundary at a point that is on no outline is left out; draw a drain round a small void there.',
          label,
        );
    }
  }
  const kept = atPoints.filter((boundary) => {
    const at = boundary.path[1];
    const level = 'value' in boundary && boundary.value;
    const isAtmospheric = level === (boundary.type === 'pressure-head' ? 0 : at[1]) && boundary.type !== 'flux';
    const isCovered =
      isAtmospheric &&
      onLines.some(({ type, path }) => type === 'seepage-face' && path.some((point) => distance(point, at) === 0));
    notes.add(
      'assumed',
      isCovered
        ? 'Zero pressure at a point of a seepage face is left to that face.'
        : 'A boundary at a point acts on half of a SEEP/W element to each side of it. The flow there depends on that length.',
      boundary.id,
    );
    return !isCovered;
  });
  return [...onLines, ...kept];
}
