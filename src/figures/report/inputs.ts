// The inputs that all analyses share.
import { PLACEHOLDER } from '../../model/material-schema';
import type { Material, MeshSettings, Point, Project } from '../../model/project';
import { unitLabels, waterUnitWeight } from '../../model/units';
import { paragraph, type Block } from './document';
import { amount, numbers, pathCell, table, words } from './tables';

export const usedMaterials = ({ materials, regions }: Project): Material[] =>
  materials.filter(({ id }) => regions.some(({ material }) => material === id));

export const pathTable = (
  caption: string,
  length: string,
  items: { id: string; type?: string; path: Point[] }[],
): Block[] =>
  table(
    caption,
    [words('Name'), words('Type'), words('Points (x, y)', length)],
    items.map(({ id, type, path }) => [id, type, pathCell(path)]),
  );

export const localSizes = (sizes: MeshSettings['localSizes'], length: string): Block[] =>
  table(
    'Local sizes of the mesh',
    [words('Name'), words('At (x, y)', length), numbers('Radius', length), numbers('Size', length)],
    (sizes ?? []).map(({ id, at, radius, size }) => [id, pathCell([at]), radius, size]),
  );

export function unitsParagraph({ units }: Project): Block {
  const { length, time, pressure, unitWeight } = unitLabels(units);
  const { force } = unitLabels(units, 'axisymmetric');
  return paragraph(
    `Lengths are in ${length}, forces in ${force}, pressures in ${pressure} and angles in degrees. Times are in ${time}, unless another unit is shown. ` +
      `Water weighs ${amount(waterUnitWeight(units), unitWeight)}. x runs to the right, and y up the page.`,
  );
}

export const conductivityTable = ({ units }: Project, materials: Material[]): Block[] =>
  table(
    'Hydraulic conductivity',
    [
      words('Material'),
      numbers('Major conductivity, k', unitLabels(units).velocity),
      numbers('Ratio across it, ky/kx'),
      numbers('Angle of k from x', 'degrees, anticlockwise'),
    ],
    materials.map(({ id, hydraulic, source }) => [
      id,
      hydraulic && source === PLACEHOLDER
        ? { text: `${amount(hydraulic.k, '')} (placeholder)`, isFlagged: true }
        : hydraulic?.k,
      hydraulic?.kyOverKx,
      hydraulic?.angle,
    ]),
  );

/** `placeholders` are those whose k is read, though nobody chose it. */
export function sourceTable(materials: Material[], placeholders: Material[]): Block[] {
  if (materials.every(({ source }) => !source)) return [paragraph('No source is stated for these values.', 'note')];
  return table(
    'Sources of the values',
    [words('Material'), words('Source')],
    materials.map((material) => [
      material.id,
      placeholders.includes(material)
        ? { text: 'Its k is a placeholder, not data', isFlagged: true }
        : (material.source !== PLACEHOLDER && material.source) || 'Not stated',
    ]),
  );
}

export function geometryTables({ units, regions, walls, probes, flowSections, upliftLines }: Project): Block[] {
  const { length } = unitLabels(units);
  return [
    ...table(
      regions.length > 1 ? 'Regions, each lying on top of those before it' : 'Regions',
      [words('Region'), words('Material'), words('Outline (x, y)', length)],
      regions.map(({ id, material, outline }) => [id, material ?? 'None: a void', pathCell(outline)]),
    ),
    ...pathTable('Walls', length, walls),
    ...pathTable('Places where results are read', length, [
      ...probes.map(({ id, at }) => ({ id, type: 'Probe', path: [at] })),
      ...flowSections.map((line) => ({ ...line, type: 'Flow section' })),
      ...upliftLines.map((line) => ({ ...line, type: 'Uplift line' })),
    ]),
  ];
}
