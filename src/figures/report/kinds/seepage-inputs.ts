import { LIMITS } from '../../../model/limits';
import { countText } from '../../../model/number-text';
import type { Boundary, Project, SeepageAnalysis } from '../../../model/project';
import { targetOf, toleranceOf } from '../../../model/seepage/answers';
import { hasFreeSurface, regimesOf, varyingOf } from '../../../model/seepage/conditions';
import type { Initial } from '../../../model/seepage/schema';
import type { Varying } from '../../../model/time-series';
import { labelsOf, type UnitLabels } from '../../../model/units';
import { inSentence } from '../../sheet/text';
import { paragraph, type Block } from '../document';
import { localSizes } from '../inputs';
import {
  amount,
  capital,
  pathCell,
  percentOf,
  present,
  settings,
  table,
  valuesCell,
  words,
  type Entry,
} from '../tables';

const BOUNDARIES: Record<Boundary['type'], [name: string, meaning?: string]> = {
  head: ['Total head'],
  'pressure-head': ['Pressure head'],
  flux: ['Flux', 'A flux is an inflow per unit area.'],
  'seepage-face': ['Seepage face', 'A seepage face lets water out at zero pressure, and none in.'],
  'water-level': ['Water level', 'A water level is a total head below that level, and a seepage face above it.'],
  drain: ['Drain', 'A drain lets water out and none in; without a level it runs empty.'],
  rainfall: ['Rainfall', 'Rain and evaporation are depths on level ground. What the soil cannot take runs off.'],
  'free-drainage': ['Free drainage', 'Free drainage lets water fall out under gravity alone.'],
  well: ['Well', 'A well has a set level, or a set rate that is positive when water is pumped out.'],
  'well-row': ['Row of wells', 'A row of wells lets water out and none in; without a level it runs empty.'],
};

/** Of one of a boundary's values. */
function meaningOf({ type }: Boundary, key: string, units: UnitLabels): [name: string, unit: string] {
  if (key === 'rate') return ['pumping rate', units.discharge];
  if (key === 'evaporation') return ['evaporation', units.velocity];
  if (type === 'rainfall' || type === 'flux') return [type === 'flux' ? 'flux' : 'rain', units.velocity];
  return [type === 'head' || type === 'pressure-head' ? inSentence(BOUNDARIES[type][0]) : 'level', units.length];
}

function valueCell(boundary: Boundary, units: UnitLabels): Entry {
  const isNamed = ['rainfall', 'well', 'well-row'].includes(boundary.type);
  const text = ([key, varying]: [string, Varying]): string => {
    const [name, unit] = meaningOf(boundary, key, units);
    return `${isNamed ? `${name} ` : ''}${Array.isArray(varying) ? 'varies' : amount(varying, unit)}`;
  };
  const length = (name: string, value?: number): string | false =>
    value !== undefined && `${name} ${amount(value, units.length)}`;
  const between = (ends: number[]): string => ends.map((y) => amount(y, units.length)).join(' to ');
  const more: (string | false | undefined)[] =
    boundary.type === 'rainfall'
      ? [
          length('ponds to', boundary.ponding),
          boundary.evaporation !== undefined &&
            (length('dries to a suction of', boundary.suctionLimit) || 'dries to a suction of 100\u00a0m'),
        ]
      : boundary.type === 'well'
        ? [
            boundary.screens && `screened from ${boundary.screens.map(between).join(', ')}`,
            length('radius of bore', boundary.radius),
            length('radius of rising main', boundary.pipeRadius),
          ]
        : boundary.type === 'well-row'
          ? [length('spacing', boundary.spacing), length('diameter', boundary.diameter)]
          : [
              'along' in boundary &&
                boundary.along &&
                `plus ${boundary.along.map((by) => amount(by, units.length)).join(', ')} at its points`,
            ];
  return capital(present([...varyingOf(boundary).map(text), ...more]).join('; '));
}

function seriesTable(boundaries: Boundary[], units: UnitLabels): Block[] {
  const rows = boundaries.flatMap((boundary) =>
    varyingOf(boundary).flatMap(([key, varying]) => {
      const [name, unit] = meaningOf(boundary, key, units);
      return Array.isArray(varying) ? [[boundary.id, { text: capital(name), note: unit }, pathCell(varying)]] : [];
    }),
  );
  return table(
    'Values that vary: straight between their points, and level beyond them',
    [words('Boundary'), words('Quantity'), words('Points (time, value)', `time in ${units.time}`)],
    rows,
  );
}

function initialCell(initial: Initial | undefined, length: string): Entry {
  if (!initial) return 'Steady flow under these boundaries as they are at time 0';
  if ('from' in initial) return `The steady flow of analysis "${initial.from}"`;
  const [name, value, pairs] =
    'waterTable' in initial
      ? ['Hydrostatic about a water table', initial.waterTable, 'through (x, y)']
      : ['Pressure head', initial.pressureHead, 'given as (y, pressure head)'];
  if (typeof value === 'number') return `${name} ${'waterTable' in initial ? 'at' : 'of'} ${amount(value, length)}`;
  const points = pathCell(value);
  return { ...points, text: `${name} ${pairs}, in ${length}: ${points.text}` };
}

function saturationText(project: Project, analysis: SeepageAnalysis): string {
  if (!hasFreeSurface(analysis)) return 'Confined: all soil is saturated';
  return regimesOf(project, analysis).includes('curve')
    ? 'Unconfined: soil with curves holds and passes water under suction'
    : 'Unconfined: a free surface may form';
}

/** Completes "the error of". */
export const targetText = (project: Project, analysis: SeepageAnalysis): string =>
  `the ${inSentence(targetOf(analysis, labelsOf(project.units, analysis)).label)}`;

/** What the error is a share of. A head is on a datum, so it is judged against the range of all the heads. */
export function toleranceText(project: Project, analysis: SeepageAnalysis): string {
  const { time, goal } = analysis;
  const whole = time
    ? 'all the water that has moved by the end'
    : goal && 'probe' in goal
      ? `the range of heads, at ${goal.probe}`
      : targetText(project, analysis);
  return `${percentOf(toleranceOf(analysis))} of ${whole}`;
}

export function seepageInputs(project: Project, analysis: SeepageAnalysis, name: string): Block[] {
  const units = labelsOf(project.units, analysis);
  const { length } = units;
  const { boundaries, mesh, time, exitGradientLength: depth } = analysis;
  const meanings = new Set(boundaries.flatMap(({ type }) => BOUNDARIES[type][1] ?? []));
  return [
    ...settings('Settings', [
      ['Geometry', name],
      ['Saturation', saturationText(project, analysis)],
      ['Initial state', time && initialCell(analysis.initial, length)],
      [`Output times (${units.time})`, valuesCell(time?.outputs)],
      ['Tolerance', toleranceText(project, analysis)],
      ['Depth of exit gradients', depth ? amount(depth, length) : 'Automatic, and given with each result'],
      ['Safety checks', !!analysis.checks && 'Exit gradient, heave and uplift'],
      ['Greatest element size', mesh?.maxSize && amount(mesh.maxSize, length)],
      ['Limit of nodes', countText(mesh?.maxNodes ?? (time ? LIMITS.defaultTransientNodes : LIMITS.defaultMeshNodes))],
    ]),
    ...table(
      'Boundaries',
      [words('Boundary'), words('Type'), words('Value'), words('Path (x, y)', length)],
      boundaries.map((one) => [one.id, BOUNDARIES[one.type][0], valueCell(one, units), pathCell(one.path)]),
    ),
    paragraph([...meanings, 'All other outer edges are sealed.'].join(' '), 'note'),
    ...seriesTable(boundaries, units),
    ...localSizes(mesh?.localSizes, length),
  ];
}
