import { distance } from '../../../model/geometry/plane';
import { toDigits } from '../../../model/numbers';
import type { Material, Project } from '../../../model/project';
import { unitOf } from '../../../model/quantity';
import { stabilityLayout } from '../../../model/stability/layout';
import { unlessFaulty } from '../../../model/edits/faults';
import type { Footing, StabilityAnalysis } from '../../../model/stability/schema';
import {
  DEFAULT_MAX_ELEMENTS,
  hasStandardSupports,
  partialFactorsOf,
  plateLength,
} from '../../../model/stability/settings';
import { unitLabels, type UnitLabels } from '../../../model/units';
import { STABILITY_MODEL_NAMES } from '../../section/material-table';
import type { Block } from '../document';
import { localSizes, pathTable } from '../inputs';
import {
  amount,
  capital,
  numbers,
  pathCell,
  percentOf,
  settings,
  table,
  valuesCell,
  words,
  type Entry,
} from '../tables';
import { strengthTable } from './deformation-inputs';

export const SOUGHT = {
  'safety-factor': 'factor of safety',
  'load-factor': 'load factor',
  'seismic-coefficient': 'critical seismic coefficient',
};

export function stabilitySoils(project: Project, analyses: StabilityAnalysis[], used: Material[]): Block[] {
  const weighs = analyses.some(({ weightless }) => !weightless);
  const dilates = analyses.some(({ flowRule }) => flowRule === 'davis');
  return [
    ...table(
      'Materials in stability',
      [words('Material'), words('Model'), numbers('Unit weight', unitLabels(project.units).unitWeight)],
      used.map(({ id, strength, unitWeight }) => [
        id,
        strength && STABILITY_MODEL_NAMES[strength.model],
        weighs && strength?.model !== 'bedrock' && unitWeight,
      ]),
    ),
    ...strengthTable('Strength in stability, before any partial factors', project, used, dilates),
  ];
}

function waterText({ water }: StabilityAnalysis, { time }: UnitLabels): string {
  if (!water) return 'None';
  if ('ru' in water) return `Pore pressure ratio ru = ${amount(water.ru, '')}`;
  if ('piezometricLine' in water) return 'Hydrostatic under a piezometric line';
  return `From seepage analysis "${water.from}"${water.time === undefined ? '' : ` at ${amount(water.time, time)}`}`;
}

function stabilitySettings(project: Project, analysis: StabilityAnalysis): Block[] {
  const labels = unitLabels(project.units);
  const { find, water, seismic, suctionLimit, face, slices } = analysis;
  const isShaken = find === 'seismic-coefficient' || !!seismic?.kh;
  const shaking = isShaken && unlessFaulty(() => stabilityLayout(project, analysis))?.shaking;
  const weight = find === 'load-factor' && (analysis.multiplyWeight ? 'Multiplied by the load factor' : 'Fixed');
  return settings('Settings', [
    ['Found', capital(SOUGHT[find])],
    ['Tolerance', `±${percentOf(analysis.tolerance)}`],
    ['Most elements', (analysis.mesh?.maxElements ?? DEFAULT_MAX_ELEMENTS).toLocaleString('en-US')],
    ['Flow rule', analysis.flowRule === 'davis' ? 'Davis’s reduction: the result is an estimate' : 'Associated'],
    ['Weight of the soil', analysis.weightless ? 'Left out' : weight],
    ['Water', waterText(analysis, labels)],
    [
      `Piezometric line (x, y), ${labels.length}`,
      water && 'piezometricLine' in water && pathCell(water.piezometricLine),
    ],
    [
      'Suction',
      water && (suctionLimit ? `Adds to strength, up to ${amount(suctionLimit, labels.pressure)}` : 'Ignored'),
    ],
    ['Horizontal seismic coefficient, kh', find !== 'seismic-coefficient' && seismic?.kh],
    ['Vertical seismic coefficient, kv', !!seismic?.kv && `${amount(seismic.kv, '')}, downwards positive`],
    ['Seismic force acts', shaking && `To the ${shaking}`],
    ['Slides looked for', face ? `Only to the ${face} of the crest` : 'Anywhere'],
    ['Least depth of a circle', slices?.minDepth && amount(slices.minDepth, labels.length)],
    ['Standard supports', hasStandardSupports(analysis) ? 'Base and outermost upright sides fixed' : 'None'],
  ]);
}

function factorTable(analysis: StabilityAnalysis): Block[] {
  const { partialFactors: given } = analysis;
  const factors = partialFactorsOf(analysis);
  return table(
    `Partial factors${typeof given === 'string' ? ` (${given})` : ''}`,
    [words('Applied to'), numbers('Factor')],
    given
      ? [
          ['Weights, water pressures and permanent loads, multiplied', factors.permanent],
          ['Variable loads, multiplied', factors.variable],
          ['tan φ′, divided', factors.friction],
          ['c′ and tensile strength, divided', factors.cohesion],
          ['Undrained strength, divided', factors.undrained],
          ['Capacities of reinforcement, divided', factors.reinforcement],
        ]
      : [],
  );
}

function reinforcementTables({ units }: Project, { reinforcement }: StabilityAnalysis): Block[] {
  const { length, force } = unitLabels(units);
  const whole = unitLabels(units, 'axisymmetric').force;
  const place = [numbers('Plate', length), words('Head and tail (x, y)', length)];
  return [
    ...table(
      'Anchors and nails',
      [
        words('Name'),
        words('Type'),
        numbers('Capacity', whole),
        numbers('Bond', `${whole}/${length}`),
        numbers('Bonded length', length),
        numbers('Spacing', length),
        ...place,
      ],
      reinforcement.flatMap((bar) => {
        if (bar.type === 'geotextile') return [];
        const bonded = bar.type === 'anchor' ? bar.bondLength : toDigits(distance(...bar.path), 4);
        const { id, type, capacity, bond, spacing, path } = bar;
        return [[id, capital(type), capacity, bond, bonded, spacing, plateLength(bar, units), pathCell(path)]];
      }),
    ),
    ...table(
      'Geotextiles',
      [words('Name'), numbers('Capacity', force), numbers('Share of the soil’s strength'), ...place],
      reinforcement.flatMap((bar) =>
        bar.type === 'geotextile'
          ? [[bar.id, bar.capacity, bar.interface, plateLength(bar, units), pathCell(bar.path)]]
          : [],
      ),
    ),
  ];
}

export function stabilityInputs(project: Project, analysis: StabilityAnalysis): Block[] {
  const { units } = project;
  const { length, pressure, force } = unitLabels(units);
  const acting = [words('Action'), words('Multiplied'), words('Path (x, y)', length)];
  const action = ({ variable, fixed, path }: Pick<Footing, 'variable' | 'fixed' | 'path'>): Entry[] => [
    !!analysis.partialFactors && (variable ? 'Variable' : 'Permanent'),
    analysis.find === 'load-factor' && (fixed ? 'No' : 'Yes'),
    pathCell(path),
  ];
  return [
    ...stabilitySettings(project, analysis),
    ...factorTable(analysis),
    ...pathTable(
      'Supports',
      length,
      analysis.supports.map((support) => ({ ...support, type: capital(support.type) })),
    ),
    ...table(
      'Loads',
      [words('Load'), ...['Pressure', 'To the right', 'Upwards'].map((label) => numbers(label, pressure)), ...acting],
      analysis.loads.map((load) => [load.id, ...[load.pressure, load.x, load.y].map(valuesCell), ...action(load)]),
    ),
    ...table(
      'Rigid footings',
      [
        words('Footing'),
        words('Contact'),
        ...['To the right', 'Upwards'].map((label) => numbers(label, force)),
        numbers('Moment', unitOf('momentPerWidth', units)),
        ...acting,
      ],
      analysis.footings.map((footing) => [
        footing.id,
        `${capital(footing.contact)}${footing.guided ? ', guided' : ''}`,
        ...footing.force,
        footing.moment,
        ...action(footing),
      ]),
    ),
    ...reinforcementTables(project, analysis),
    ...localSizes(analysis.mesh?.localSizes, length),
  ];
}
