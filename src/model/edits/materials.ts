import { presetSource, TYPICAL, typicalConductivity, type MaterialPreset } from '../material-presets';
import { PLACEHOLDER } from '../material-schema';
import { toDigits } from '../numbers';
import { freshId, partsUsing } from '../objects';
import type { ObjectRef } from '../problem';
import type { Hydraulic, Material, Project, Region, Units } from '../project';
import { tidy, unitSize } from '../quantity';
import { duplicateIn, freeId } from './names';
import { replaceInStudies } from './study-references';

/** In m/s. */
const DEFAULT_CONDUCTIVITY = 1e-6;

export const conductivityIn = (units: Units, metresPerSecond: number): number =>
  tidy(metresPerSecond / unitSize('velocity', units));

/** A preset's citation must not vouch for a value that is no longer its own. */
export function stopCiting(material: Material, changed: 'k' | 'curve'): void {
  const { source = '' } = material;
  if (source.startsWith(TYPICAL[changed])) delete material.source;
  else if (source.startsWith(TYPICAL.both)) {
    material.source = source.replace(TYPICAL.both, TYPICAL[changed === 'k' ? 'curve' : 'k']);
  }
}

export function setHydraulic(material: Material, units: Units, values: Partial<Hydraulic>): void {
  material.hydraulic ??= {
    k: toDigits(conductivityIn(units, DEFAULT_CONDUCTIVITY), 1),
    kyOverKx: 1,
    angle: 0,
  };
  if (values.k !== undefined && values.k !== material.hydraulic.k) stopCiting(material, 'k');
  if (values.unsaturated) stopCiting(material, 'curve');
  if (values.k !== undefined && material.source === PLACEHOLDER) delete material.source;
  Object.assign(material.hydraulic, values);
}

export function applyPreset(material: Material, units: Units, preset: MaterialPreset): void {
  // Another preset's curve would be left with nothing to say that it is not site data.
  if ([TYPICAL.both, TYPICAL.curve].some((start) => material.source?.startsWith(start))) {
    delete material.hydraulic?.unsaturated;
  }
  const k = conductivityIn(units, typicalConductivity(preset));
  setHydraulic(material, units, { k: 'means' in preset ? toDigits(k, 3) : k });
  if ('means' in preset) {
    const [thetaR, thetaS, alphaPerCm, n] = preset.means;
    const alpha = tidy(100 * alphaPerCm * unitSize('length', units));
    setHydraulic(material, units, { unsaturated: { model: 'van-genuchten', alpha, n, thetaS, thetaR } });
  }
  Object.assign(material, { colour: preset.colour, hatch: preset.hatch, source: presetSource(preset) });
}

export function addMaterial(draft: Project, preset?: MaterialPreset): string {
  const material: Material = {
    id: preset ? freeId(draft.materials, preset.name) : freshId(draft.materials, 'Material'),
  };
  if (preset) applyPreset(material, draft.units, preset);
  else {
    setHydraulic(material, draft.units, {});
    material.source = PLACEHOLDER;
  }
  draft.materials.push(material);
  return material.id;
}

export const regionsUsing = ({ regions }: Project, ids: string[]): Region[] =>
  regions.filter(({ material }) => material !== null && ids.includes(material));

/** The regions, and the parts of flows, that are of some materials. */
export const usersOf = (project: Project, ids: string[]): ObjectRef[] => [
  ...regionsUsing(project, ids).map(({ id }): ObjectRef => ({ kind: 'region', id })),
  ...partsUsing(project, ids).map(({ ref }) => ref),
];

/**
 * What is of them takes the replacement. With null, regions become voids, and the parts of flows keep the lost name,
 * which is an error until they are given another: a zone that silently became fixed could no longer fail.
 */
export function deleteMaterials(draft: Project, ids: string[], replacement: string | null): void {
  for (const region of regionsUsing(draft, ids)) region.material = replacement;
  if (replacement !== null) for (const { part } of partsUsing(draft, ids)) part.material = replacement;
  draft.materials = draft.materials.filter(({ id }) => !ids.includes(id));
  for (const id of ids) replaceInStudies(draft, { kind: 'material', id });
}

/** Gives regions a copy of their material, which can then be changed for them alone. */
export function giveOwnMaterial(draft: Project, regionIds: string[], material: string): void {
  const copy = duplicateIn(draft.materials, material);
  // Without a colour it takes the next, and so can be told from the original.
  const [made] = draft.materials.splice(
    draft.materials.findIndex(({ id }) => id === copy),
    1,
  );
  delete made.colour;
  draft.materials.push(made);
  for (const region of draft.regions) if (regionIds.includes(region.id)) region.material = copy;
}
