// The properties of the soil, as far as the analysis uses them.
import { max, sum } from 'd3-array';
import type { DeformationAnalysis } from '../../model/deformation/schema';
import { canYield, CURVE_NAMES, type Plastic } from '../../model/material-schema';
import { shortText } from '../../model/number-text';
import { toDigits } from '../../model/numbers';
import type { Material, SeepageAnalysis } from '../../model/project';
import { hasFreeSurface } from '../../model/seepage/conditions';
import type { StabilityAnalysis } from '../../model/stability/schema';
import type { UnitLabels } from '../../model/units';
import type { Mark, MeasureText } from '../drawing';
import { EMPTY, MUTED, placed, RULE, rules, shrunk, stacked, TEXT_SIZE, type Block } from '../sheet/blocks';
import { paragraph } from '../sheet/text';
import { materialSwatch } from './ground';
import { sample } from './legend';
import { shownMaterials } from './material-tags';
import type { Subject } from './subject';

/** A column that no material has a value in is left out. */
type Column = [title: string, unit: string, value: (material: Material) => number | string | undefined];

export const MODEL_NAMES = {
  'mohr-coulomb': 'Mohr-Coulomb',
  tresca: 'Tresca',
  'drucker-prager': 'Drucker-Prager',
  elastic: 'Elastic',
  bedrock: 'Bedrock',
};
export const STABILITY_MODEL_NAMES = { ...MODEL_NAMES, tresca: 'Undrained', elastic: 'Rigid' };
const GUTTER = 3.2;
const PADDING = 0.6;
/** A table that would shrink below this share of its size is cut into two, one under the other. */
const LEGIBLE = 0.88;

const conductivityText = (k: number): string => (k < 0.01 ? toDigits(k, 6).toExponential() : shortText(k));

function hydraulicColumns(
  units: UnitLabels,
  materials: Material[],
  isFree: (material: Material) => boolean = () => false,
): Column[] {
  const isLayered = materials.some((each) => !isFree(each) && (each.hydraulic?.kyOverKx ?? 1) !== 1);
  const isTilted = isLayered && materials.some(({ hydraulic }) => hydraulic?.angle);
  return [
    [
      'k',
      units.velocity,
      (each) => (isFree(each) ? 'Free draining' : each.hydraulic && conductivityText(each.hydraulic.k)),
    ],
    ['ky/kx', '', (each) => (isLayered && !isFree(each) ? each.hydraulic?.kyOverKx : undefined)],
    ['Angle of k', '°', (each) => (isTilted && !isFree(each) ? each.hydraulic?.angle : undefined)],
  ];
}

function storageColumns(analysis: SeepageAnalysis, units: UnitLabels): Column[] {
  const [isFree, isTransient] = [hasFreeSurface(analysis), !!analysis.time];
  return [
    [
      'Curves',
      '',
      ({ hydraulic }) => (isFree && hydraulic?.unsaturated ? CURVE_NAMES[hydraulic.unsaturated.model] : undefined),
    ],
    [
      'Specific yield',
      '',
      ({ hydraulic }) => (isTransient && isFree && !hydraulic?.unsaturated ? hydraulic?.specificYield : undefined),
    ],
    ['Specific storage', `/${units.length}`, ({ hydraulic }) => (isTransient ? hydraulic?.specificStorage : undefined)],
  ];
}

const plastic = ({ strength }: Material): Plastic | undefined => (canYield(strength) ? strength : undefined);
const frictional = ({ strength }: Material): Extract<Plastic, { frictionAngle: number }> | undefined =>
  strength && 'frictionAngle' in strength ? strength : undefined;
const tresca = ({ strength }: Material): Extract<Plastic, { model: 'tresca' }> | undefined =>
  strength?.model === 'tresca' ? strength : undefined;

const strengthColumns = (units: UnitLabels, dilates: boolean): Column[] => [
  ['c', units.pressure, (each) => frictional(each)?.cohesion],
  ['φ', '°', (each) => frictional(each)?.frictionAngle],
  ['ψ', '°', (each) => (dilates && frictional(each) ? (frictional(each)?.dilationAngle ?? 0) : undefined)],
  ['su', units.pressure, (each) => tresca(each)?.cohesion],
  ['Rise of su', `${units.pressure}/${units.length}`, (each) => tresca(each)?.gradient],
  ['Below', units.length, (each) => (tresca(each)?.gradient ? tresca(each)?.datum : undefined)],
  [
    'Tension',
    units.pressure,
    ({ strength }) => (strength && 'tensileStrength' in strength ? strength.tensileStrength : undefined),
  ],
];

const stabilityColumns = ({ weightless, flowRule }: StabilityAnalysis, units: UnitLabels): Column[] => [
  ['Model', '', ({ strength }) => strength && STABILITY_MODEL_NAMES[strength.model]],
  [
    'Weight γ',
    units.unitWeight,
    ({ unitWeight, strength }) => (weightless || strength?.model === 'bedrock' ? undefined : unitWeight),
  ],
  ...strengthColumns(units, flowRule === 'davis'),
];

function mechanicalColumns(
  { initialStress, stages }: DeformationAnalysis,
  units: UnitLabels,
  materials: Material[],
): Column[] {
  const has = (type: string): boolean => stages.some((stage) => stage.type === type);
  return [
    ['Model', '', ({ strength }) => strength && MODEL_NAMES[strength.model]],
    [
      'Weight γ',
      units.unitWeight,
      ({ unitWeight }) => (initialStress !== 'weightless' || has('dynamic') ? unitWeight : undefined),
    ],
    ['E', units.pressure, ({ stiffness }) => stiffness?.youngsModulus],
    ['Poisson ν', '', ({ stiffness }) => stiffness?.poissonsRatio],
    ...strengthColumns(units, true),
    ['Residual c', units.pressure, (each) => frictional(each)?.softening?.cohesion],
    ['Residual φ', '°', (each) => frictional(each)?.softening?.frictionAngle],
    ['Residual su', units.pressure, (each) => tresca(each)?.softening?.cohesion],
    ['Softening rate', '', (each) => plastic(each)?.softening?.rate],
    ['Shear band', units.length, (each) => plastic(each)?.softening?.bandWidth],
    ['K₀', '', ({ k0 }) => (initialStress === 'k0' ? k0 : undefined)],
    ...(has('consolidation') ? hydraulicColumns(units, materials, ({ freeDraining }) => !!freeDraining) : []),
  ];
}

/** Cells by column, of which the first `lefts` are set to the left and the rest to the right. */
function ruled(columns: Block[][], lefts: number): Block {
  const widths = columns.map((cells) => max(cells, ({ width }) => width) ?? 0);
  const heights = columns[0].map((_, row) => 2 * PADDING + (max(columns, (cells) => cells[row].height) ?? 0));
  const [width, height] = [sum(widths) + GUTTER * (widths.length - 1), sum(heights)];
  const marks: Mark[] = columns.flatMap((cells, column) =>
    cells.map((cell, row) => {
      const left = sum(widths.slice(0, column)) + GUTTER * column;
      return placed(
        cell,
        left + (column < lefts ? 0 : widths[column] - cell.width),
        sum(heights.slice(0, row)) + PADDING,
      );
    }),
  );
  return {
    width,
    height,
    marks: [
      ...marks,
      rules(
        [0, heights[0], height].map((y) => [0, y, width, y]),
        RULE,
      ),
    ],
  };
}

export function materialTable(subject: Subject, width: number, measure: MeasureText): Block {
  const { analysis, scene, units, layers } = subject;
  const materials = shownMaterials(scene);
  if (materials.length === 0) return EMPTY;
  const all =
    analysis.type === 'seepage'
      ? [...hydraulicColumns(units, materials), ...storageColumns(analysis, units)]
      : analysis.type === 'deformation'
        ? mechanicalColumns(analysis, units, materials)
        : analysis.type === 'stability'
          ? stabilityColumns(analysis, units)
          : [];
  const columns = all.filter(([, , value]) => materials.some((material) => value(material) !== undefined));
  const text = (words: string): Block => paragraph(measure, words, 50);
  const head = (title: string, unit = '', isRight = true): Block => {
    const lines = [
      paragraph(measure, title, 50, { isBold: true }),
      paragraph(measure, unit, 50, { size: 0.92 * TEXT_SIZE, colour: MUTED }),
    ];
    const widest = Math.max(...lines.map((line) => line.width));
    return stacked(
      lines.map((line) => ({ ...line, width: widest, marks: [placed(line, isRight ? widest - line.width : 0, 0)] })),
      0,
    );
  };
  const names = [
    ...(materials.length > 1 ? [[EMPTY, ...materials.map((_, i) => text(String(i + 1)))]] : []),
    ...(layers.has('materials') ? [[EMPTY, ...materials.map((each) => sample(materialSwatch(subject, each)))]] : []),
    [head('Material'), ...materials.map(({ id }) => text(id))],
  ];
  const values = columns.map(([title, unit, value]) => [
    head(title, unit),
    ...materials.map(value).map((each) => text(typeof each === 'number' ? shortText(each) : (each ?? '–'))),
  ]);

  const tables: Block[] = [];
  for (let rest = values; tables.length === 0 || rest.length > 0;) {
    let count = rest.length;
    while (count > 1 && LEGIBLE * ruled([...names, ...rest.slice(0, count)], 0).width > width) count--;
    tables.push(
      shrunk(
        ruled(
          [...names, ...rest.slice(0, count)],
          names.length + Number(rest === values && columns[0]?.[0] === 'Model'),
        ),
        width,
      ),
    );
    rest = rest.slice(count);
  }
  return stacked(tables, 2);
}
