import { freeId } from '../../../model/edits/names';
import type { ImportLayer, ImportNote, ImportOptions, Reader } from '../../../model/importing';
import { validateProject } from '../../../model/parse';
import { FORMAT_VERSION, type Project } from '../../../model/project';
import { tidy } from '../../../model/quantity';
import { convertUnits } from '../../../model/unit-conversion';
import { METRES } from '../dxf/units';
import { conditionsOf } from './boundaries';
import { readDeck, type Deck } from './cards';
import { traceOutlines } from './outlines';
import { isImpervious, soilsOf } from './soils';

type Unit = NonNullable<ImportOptions['unit']>;

/** The file names no units, but its unit weight of water betrays them: each with its factor to kN/m³ or pcf. */
const WATER: { near: number; unit: Unit; factor: number }[] = [
  { near: 62.4, unit: 'ft', factor: 1 },
  { near: 0.0624, unit: 'ft', factor: 1000 },
  { near: 9.81, unit: 'm', factor: 1 },
  { near: 9810, unit: 'm', factor: 1e-3 },
  { near: 1000, unit: 'm', factor: 9.81e-3 },
];

function rescale({ nodes, soils, fluxes, curveModel, isAxisymmetric }: Deck, scale: number): void {
  for (const node of nodes) {
    node.at = [tidy(node.at[0] * scale), tidy(node.at[1] * scale)];
    node.value *= scale ** (node.code >= 0 ? 1 : isAxisymmetric ? 3 : 2);
  }
  for (const flux of fluxes) flux.rate *= scale;
  for (const soil of soils) {
    const [first, second] = soil.curve;
    soil.curve = curveModel === 2 ? [first / scale, second] : [first, second * scale];
    [soil.k1, soil.k2] = [soil.k1 * scale, soil.k2 * scale];
  }
}

/** The mesh replaces the section, and its materials and analysis are added. */
function merged(into: Project, added: Project, notes: ImportNote[]): Project {
  convertUnits(added, { system: into.units.system, time: into.units.time });
  const text =
    'The mesh replaced the regions and walls. Check that earlier boundaries and loads still lie on the section.';
  if (into.regions.length || into.walls.length) notes.push({ kind: 'assumed', text });
  return validateProject({
    ...into,
    materials: [...into.materials, ...added.materials],
    regions: added.regions,
    walls: added.walls,
    analyses: [...into.analyses, ...added.analyses],
  });
}

export const readS2d: Reader = (bytes, name, options) => {
  const { into } = options;
  const deck = readDeck(bytes);
  const water = WATER.find(({ near }) => Math.abs(deck.waterWeight / near - 1) < 0.05);
  const unit = options.unit ?? water?.unit ?? (into?.units.system === 'us' ? 'ft' : 'm');
  const time = options.time ?? into?.units.time ?? 'd';
  const base = unit === 'ft' || unit === 'in' ? 'ft' : 'm';
  const scale = METRES[unit] / METRES[base];
  if (scale !== 1) rescale(deck, scale);
  deck.datum *= scale;

  const notes: ImportNote[] = [];
  const assume = (text: string): number => notes.push({ kind: 'assumed', text });
  if (!options.unit)
    assume(`Lengths are taken to be in ${unit}${water ? `, as water weighs ${deck.waterWeight}` : ''}.`);
  if (!options.time) assume(`The file has no unit of time. Conductivities are taken to be in ${unit}/${time}.`);
  const waterUnitWeight = water?.unit === base && !into ? tidy(deck.waterWeight * water.factor) : undefined;
  if (!waterUnitWeight)
    assume(
      `Water has the project’s unit weight${deck.waterWeight ? `, in place of the file’s ${deck.waterWeight}` : ''}.`,
    );
  if (deck.datum) assume(`The datum of ${deck.datum} ${base} is added to heads, so that they are levels.`);
  if (deck.isAxisymmetric) assume('Flows are for the whole circle: 2π times SEEP2D’s, which are per radian.');

  const outlines = traceOutlines(deck);
  const { boundaries, walls } = conditionsOf(deck, outlines, notes);
  const counts = deck.soils.map(() => 0);
  for (const { soil } of deck.elements) counts[soil]++;
  const layers = counts.map((count, i): ImportLayer => {
    const name = `Material ${i + 1}`;
    const isVoid = isImpervious(deck.soils[i]);
    const use =
      options.layers?.[name] ??
      (isVoid ? { as: 'void' } : { as: 'material', material: freeId(into?.materials ?? [], name) });
    if (isVoid && count && use.as === 'void') assume(`"${name}" conducts no water, so it is a void.`);
    return { name, count, use, choices: ['material', 'void'] };
  });
  const ids = layers.map(({ use }) => (use.as === 'material' ? use.material : null));
  const { confined, hydraulicOf } = soilsOf(deck, notes);
  const known = new Set(into?.materials.map(({ id }) => id));
  const materials = ids.flatMap((id, i) => {
    if (id === null || counts[i] === 0) return [];
    // A material that keeps its own name keeps its own properties.
    if (
      known.has(id) ||
      (id !== layers[i].name && layers.some((other, k) => other.name === id && ids[k] === id && counts[k]))
    ) {
      notes.push({ kind: 'lost', text: `"${layers[i].name}" takes the properties of "${id}" in place of its own.` });
      return [];
    }
    known.add(id);
    return { id, source: 'SEEP2D model', hydraulic: hydraulicOf(deck.soils[i], layers[i].name) };
  });

  notes.push({
    kind: 'ignored',
    text: 'The mesh gives only the outlines. The section is meshed afresh when it is run.',
  });

  const geometry = deck.isAxisymmetric ? 'axisymmetric' : 'plane';
  const added = validateProject({
    format: 'phreatic',
    version: FORMAT_VERSION,
    title: name.replace(/^.*[\\/]|\.s2d$/gi, '').slice(0, 500),
    ...(deck.title && { description: deck.title.slice(0, 80) }),
    units: { system: base === 'ft' ? 'us' : 'si', time, ...(waterUnitWeight && { waterUnitWeight }) },
    materials,
    regions: outlines.zones.map(({ soil, outline }, i) => ({
      id: `Region ${i + 1}`,
      material: soil === null ? null : ids[soil],
      outline,
    })),
    walls: [...outlines.walls, ...walls].map((path, i) => ({ id: `Wall ${i + 1}`, path })),
    analyses: [{ id: freeId(into?.analyses ?? [], 'Seepage'), type: 'seepage', geometry, confined, boundaries }],
  });
  const project = into ? merged(into, added, notes) : added;
  return { format: 's2d', project, notes, layers: layers.filter(({ count }) => count > 0), used: { unit, time } };
};
