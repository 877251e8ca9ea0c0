// A project has one section, and GeoStudio one for each analysis. This picks the section that serves most of them.
import type { ImportLayer, ImportOptions } from '../../../model/importing';
import { type Material, PLACEHOLDER } from '../../../model/material-schema';
import { inputError } from '../../../model/problem';
import type { Line, Region } from '../../../model/project';
import { heldInnerLines } from './boundaries';
import { type Element, items, textOf } from './element';
import { alwaysSaturated, hydraulicsReader, isSaturatedOnly } from './hydraulics';
import { type Geometry, type Model, outlineOf, type Study, usesOf, waterInput } from './model';
import { nestedRegions } from './nesting';
import { namer } from './notes';
import { readStrength } from './strengths';

/** Of the least conductivity, for soil that only the stability analyses have. */
const SEALED_SHARE = 1e-4;

export interface Choice {
  geometry: Geometry;
  studies: Study[];
  /** Of every analysis whose section can be taken. */
  names: string[];
  /** All of them are of saturated-only soil. */
  isConfined: boolean;
}

const barriersOf = (study: Study): string[] =>
  usesOf(study, /^(?!.*(Air|Heat|Solute|Gas|Thermal)).*(Barrier|Impervious)/)
    .filter(({ on, id }) => on === 'Lines' && study.geometry.lines.has(id))
    .map(({ id }) => id);

export const hasCrack = ({ slope }: Study): boolean => !/^(None)?$/.test(textOf(slope, 'TensionCrack', /Option$/));

/** Analyses of one kind share a section only if this is the same for them. */
const signatureOf = (model: Model, study: Study): string =>
  JSON.stringify([
    study.kind,
    model.geometries.indexOf(study.geometry),
    [...study.materials].sort(),
    study.kind === 'seepage' ? barriersOf(study).sort() : hasCrack(study),
  ]);

export function chooseSection(model: Model, wanted?: string): Choice {
  const { notes } = model;
  const known = model.studies.filter(({ kind, geometry }) => kind !== 'other' && geometry.regions.size);
  const filled = known.filter(({ materials }) => materials.size);
  const candidates = filled.length ? filled : known.filter(({ kind }) => kind === 'seepage');
  const named = candidates.find(({ name }) => name === wanted);
  if (wanted !== undefined && !named)
    throw inputError(
      `The file has no analysis "${wanted}" that can be read; choose from ${candidates.map(({ name }) => `"${name}"`).join(', ')}.`,
    );
  const alike = new Map<string, Study[]>();
  for (const study of candidates) {
    const signature = signatureOf(model, study);
    alike.set(signature, [...(alike.get(signature) ?? []), study]);
  }
  const [seepages, slopes] = ['seepage', 'stability'].map((wantedKind) => [
    ...[...alike.values()].filter(([{ kind }]) => kind === wantedKind),
    [],
  ]);
  const fits = ([seepage]: Study[], [slope]: Study[]): boolean =>
    !seepage ||
    !slope ||
    (seepage.geometry === slope.geometry && [...seepage.materials.keys()].every((id) => slope.materials.has(id)));
  const sources = new Map(
    candidates.map((study) => [
      study,
      study.kind === 'seepage' && !study.isTransient ? undefined : waterInput(model, study).source,
    ]),
  );
  const isServed = (study: Study, group: Set<Study>, depth = 0): boolean => {
    const source = sources.get(study);
    return !source || (depth < group.size && group.has(source) && isServed(source, group, depth + 1));
  };
  const groups = seepages.flatMap((seepage) =>
    slopes
      .filter((slope) => fits(seepage, slope))
      .map((slope) => new Set([...seepage, ...slope]))
      .map((group) => [...group].filter((study) => isServed(study, group))),
  );
  const worth = (group: Study[]): number => group.length + (named && group.includes(named) ? candidates.length : 0);
  const best = groups.reduce((most, group) => (worth(group) > worth(most) ? group : most));
  const studies = model.studies.filter((study) => best.includes(study));
  for (const study of model.studies.filter((each) => !best.includes(each))) {
    const source = sources.get(study);
    const reason = !known.includes(study)
      ? `it is a ${textOf(study.element, 'Kind')} analysis, and only SEEP/W and SLOPE/W in one or two dimensions are read`
      : !candidates.includes(study)
        ? 'it gives no region a material'
        : source && !best.includes(source)
          ? 'it takes its water from an analysis that is left out'
          : 'it has other regions, materials, barriers or cracks, and a project holds one section. To have it, import the section of this analysis';
    notes.add('lost', `Left out, since ${reason}.`, study.name);
  }
  const flowing = [...(studies.find(({ kind }) => kind === 'seepage')?.materials.values() ?? [])];
  return {
    geometry: studies[0]?.geometry ?? model.geometries.find(({ regions }) => regions.size),
    studies,
    names: candidates.map(({ name }) => name),
    isConfined: flowing.length > 0 && flowing.every((id) => isSaturatedOnly(model.materials.get(id))),
  };
}

function colourOf(material?: Element): string | undefined {
  const parts = /^RGB=\((\d+),(\d+),(\d+)\)$/.exec(textOf(material, 'Color'))?.slice(1);
  return parts && `#${parts.map((part) => (Number(part) & 255).toString(16).padStart(2, '0')).join('')}`;
}

export interface Drawn {
  materials: Material[];
  regions: Region[];
  walls: Line[];
  layers: ImportLayer[];
}

/** A region may have one material for seepage and another for strength. Each such pair becomes a material. */
export function readSection(model: Model, { geometry, studies, isConfined }: Choice, options: ImportOptions): Drawn {
  const { notes } = model;
  const [seepage, slope] = ['seepage', 'stability'].map((wanted) => studies.find(({ kind }) => kind === wanted));
  const [materialName, regionName, wallName] = (['materials', 'regions', 'walls'] as const).map((list) =>
    namer(options.into?.[list]),
  );
  const readHydraulic = hydraulicsReader(model);
  const isBare = !seepage?.materials.size && !slope;
  const made = new Map<string, { material: Material; layer: ImportLayer }>();
  const sealed: Material[] = [];

  function materialFor(flowing?: Element, bearing?: Element): Material {
    const names = new Set([bearing, flowing].flatMap((each) => (each ? [textOf(each, 'Name')] : [])));
    const id = materialName([...names].join(' + ') || 'Unassigned');
    if (isBare) {
      notes.add(
        'assumed',
        'No region has a material that can be read, so all have a placeholder; give them their own.',
      );
      return { id, source: PLACEHOLDER, hydraulic: { k: 1e-6, kyOverKx: 1, angle: 0 } };
    }
    const hydraulic = flowing && readHydraulic(flowing, isConfined);
    if (flowing && !hydraulic) notes.add('lost', 'No conductivity could be read; give it one before you run.', id);
    const strength = slope && bearing && readStrength(model, bearing, hasCrack(slope));
    const material = { id, colour: colourOf(bearing ?? flowing), source: 'GeoStudio', hydraulic, ...strength };
    if (seepage && !flowing) sealed.push(material);
    return material;
  }

  const hasSoil = (id: string): boolean => isBare || studies.some(({ materials }) => materials.has(id));
  const regions = nestedRegions(geometry).flatMap(({ id, outline, within }): Region[] => {
    const keys = [seepage, slope].map((study) => study?.materials.get(id));
    if (!hasSoil(id)) {
      if (within.some(hasSoil)) return [{ id: regionName(`Region ${id}`), material: null, outline }];
      notes.add('ignored', 'No analysis here gives it a material.', `Region ${id}`);
      return [];
    }
    let entry = made.get(keys.join());
    if (!entry) {
      const material = materialFor(...keys.map((key) => (key === undefined ? undefined : model.materials.get(key))));
      const use = options.layers?.[material.id] ?? { as: 'material', material: material.id };
      entry = { material, layer: { name: material.id, count: 0, use, choices: ['material', 'void'] } };
      made.set(keys.join(), entry);
    }
    const { use } = entry.layer;
    entry.layer.count++;
    const material = use.as === 'material' ? use.material : null;
    return [{ id: regionName(`Region ${id}`), material, outline }];
  });

  const materials = [...made.values()].map(({ material }) => material);
  const least = materials.reduce((k, { hydraulic }) => Math.min(k, hydraulic?.k ?? Infinity), Infinity);
  for (const material of Number.isFinite(least) ? sealed : []) {
    const unsaturated = isConfined ? undefined : alwaysSaturated(model, 0.01);
    material.hydraulic = { k: SEALED_SHARE * least, kyOverKx: 1, angle: 0, specificStorage: 0, unsaturated };
    notes.add('assumed', 'SEEP/W leaves it out. Here it is 10,000 times tighter than any other soil.', material.id);
  }
  const present = new Set([...materials, ...(options.into?.materials ?? [])].map(({ id }) => id));
  for (const { material } of regions)
    if (material !== null && !present.has(material) && present.add(material)) materials.push({ id: material });
  if (geometry.isColumn)
    notes.add(
      'assumed',
      'The one-dimensional model is drawn as a column of unit width, so its flows are per unit area.',
    );
  for (const study of studies)
    if (usesOf(study, /UsesMaterials$/).some(({ on, id }) => on !== 'Regions' || !geometry.regions.has(id)))
      notes.add(
        'lost',
        'Materials on lines, circles or surface layers are left out; draw them as regions.',
        study.name,
      );
  for (const { name, children } of items(geometry.element))
    if (children.length && /^(Circ|Opening)/.test(name))
      notes.add(
        'lost',
        'Circular regions and openings are left out, so the soil round them fills them; draw them again.',
      );
  const barriers = seepage ? barriersOf(seepage) : [];
  const held = heldInnerLines(
    model,
    studies.filter(({ kind }) => kind === 'seepage'),
  );
  if (held.length)
    notes.add('assumed', 'A head on a line within a region lies on both faces of a wall, which gives it an edge.');
  const walls = [...new Set([...barriers, ...held])].map((id) => ({
    id: wallName(`${barriers.includes(id) ? 'Barrier' : 'Line'} ${id}`),
    path: outlineOf(geometry, geometry.lines.get(id) ?? []),
  }));
  return { materials, regions, walls, layers: [...made.values()].map(({ layer }) => layer) };
}
