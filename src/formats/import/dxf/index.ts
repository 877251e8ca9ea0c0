import { copyOf } from '../../../model/edits/names';
import { diagonal } from '../../../model/geometry/plane';
import type { ImportNote, ImportOptions, Reader } from '../../../model/importing';
import { toDigits } from '../../../model/numbers';
import { validateProject } from '../../../model/parse';
import { inputError, pointText } from '../../../model/problem';
import { FORMAT_VERSION, type Point, type Region } from '../../../model/project';
import { readDocument } from './document';
import { layersOf, splitLayers } from './layers';
import { layerNotes, tracingNotes } from './notes';
import { boxOf } from './paths';
import { reattach } from './reattach';
import { traceSection } from './section';
import { listed, sketchOf } from './strokes';
import { METRES, unitOf } from './units';
import type { Zone } from './zones';

/** As shares of the section's size: the usual widest gap, and the distance within which two lines are one. */
const [GAP, TOLERANCE] = [1e-3, 2e-5];

function regionsOf(zones: Zone[], place: (point: Point) => Point, { into }: ImportOptions): Region[] {
  const taken = new Set([...zones.map(({ material }) => material), ...(into?.materials ?? []).map(({ id }) => id)]);
  const counts = new Map<string, number>();
  let unnamed = 0;
  return zones.map(({ material, outline }) => {
    if (material === undefined) {
      do material = `Zone ${++unnamed}`;
      while (taken.has(material));
    }
    const stem = (material ?? 'Void').slice(0, 90);
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    return { id: count > 1 ? `${stem} #${count}` : stem, material, outline: outline.map(place) };
  });
}

function nothingClosed([loose]: Point[]): Error {
  const where = loose ? ` A line ends loose at ${pointText(loose)}.` : '';
  return inputError(
    `The drawing encloses no region.${where} Allow a wider gap, or check that the section is in model space, ` +
      'in the x-y plane, on layers that are not ignored.',
  );
}

export const readDxf: Reader = (bytes, name, options) => {
  const { into } = options;
  if (options.gap !== undefined && !(options.gap >= 0 && Number.isFinite(options.gap)))
    throw inputError('The gap to close must be a length of 0 or more.');
  const drawing = readDocument(bytes);
  const sketch = sketchOf(drawing);
  const isOwnExport =
    [...drawing.header.keys()].join() === '$ACADVER,$INSUNITS' &&
    drawing.header.get('$ACADVER')?.text(1) === 'AC1009' &&
    sketch.strokes.some(({ layer }) => layer.startsWith('SOIL-'));
  if (!isOwnExport) splitLayers(sketch);
  const layers = layersOf(sketch, isOwnExport, options);
  const uses = new Map(layers.map((layer) => [layer.name, layer.use]));
  const strokes = sketch.strokes.filter(({ layer }) => uses.get(layer)?.as !== 'ignore');
  const box = boxOf(strokes);
  if (!strokes.length || !(diagonal(box) > 1e-9)) throw nothingClosed([]);

  const { unit, notes: unitNotes } = unitOf(drawing.header.get('$INSUNITS')?.number(70) ?? 0, diagonal(box), options);
  const system = into?.units.system ?? (unit === 'ft' || unit === 'in' ? 'us' : 'si');
  const length = system === 'si' ? 'm' : 'ft';
  const scale = METRES[unit] / METRES[length];
  const size = diagonal(box) * scale;
  // Survey coordinates would leave few digits for the geometry, so it is done near the origin.
  for (const stroke of strokes)
    stroke.paths = stroke.paths.map((path) => path.map(([x, y]) => [(x - box.minX) * scale, (y - box.minY) * scale]));
  const decimals = Math.max(0, Math.ceil(9 - Math.log10(size)));
  const rounded = (value: number): number => Number(value.toFixed(decimals)) + 0;
  const place = ([x, y]: Point): Point => [rounded(x + box.minX * scale), rounded(y + box.minY * scale)];

  const gap = options.gap ?? (isOwnExport ? 0 : toDigits(GAP * size, 1));
  // A smaller gap asks for finer detail to be kept.
  const tolerance = Math.min(TOLERANCE * size, Math.max(gap / 4, 1e-7 * size));
  const traced = traceSection(strokes, { uses, gap, tolerance, isOwnExport });
  if (!traced?.zones.some(({ material }) => material !== null)) throw nothingClosed(traced?.looseAt.map(place) ?? []);

  const regions = regionsOf(traced.zones, place, options);
  const known = new Set(into?.materials.map(({ id }) => id));
  const added = [...new Set(regions.flatMap(({ material }) => material ?? []))].filter((id) => !known.has(id));
  const notes: ImportNote[] = [...unitNotes, ...tracingNotes(traced, gap, length, place), ...layerNotes(layers)];
  if (added.length) notes.push({ kind: 'assumed', text: `New materials, which need properties: ${listed(added)}.` });
  if (into?.regions.length || into?.walls.length) {
    const text =
      'The drawing replaced the regions and walls. Check that boundaries and loads still lie on the section.';
    notes.push({ kind: 'assumed', text });
  }
  const title = name.replace(/^.*[\\/]|\.dxf$/gi, '').slice(0, 500);
  const project = validateProject({
    ...(into
      ? copyOf(into)
      : { format: 'phreatic', version: FORMAT_VERSION, title, units: { system, time: options.time } }),
    materials: [...(into?.materials ?? []), ...added.map((id) => ({ id }))],
    regions,
    walls: traced.walls.map((path, i) => ({ id: `Wall ${i + 1}`, path: path.map(place) })),
  });
  const moved = reattach(project, gap);
  if (moved.length)
    notes.push({ kind: 'repaired', text: `Moved by up to ${gap} ${length} onto the new edges: ${listed(moved)}.` });
  const used = { unit, gap, ...(!into && { time: project.units.time }) };
  const strays = traced.strays.map((path) => path.map(place));
  return { format: 'dxf', project, notes: [...notes, ...sketch.notes], layers, used, strays };
};
