import { lerp, segmentsOf } from '../../model/geometry/plane';
import { shortText } from '../../model/number-text';
import type { Boundary, Units } from '../../model/project';
import { unitOf, unitSize } from '../../model/quantity';
import { isScreened } from '../../model/seepage/conditions';
import { valueAt, valuesOf, type Varying } from '../../model/time-series';
import type { UnitLabels } from '../../model/units';
import type { Segment, SoilMap } from './soil';

/** A water level has no symbol of its own: it is a head below the level and a seepage face above. */
export type BoundarySymbol = Exclude<Boundary['type'], 'water-level' | 'flux'> | 'inflow' | 'outflow' | 'casing';

/** A piece of a boundary with one symbol. Where it lies on the edge of the soil, the outside is on its left. */
export interface BoundaryPiece {
  segment: Segment;
  symbol: BoundarySymbol;
  outer: boolean;
}

/** Without a time, a flux is an outflow if it never lets water in. */
export function symbolOf(boundary: Boundary, time?: number): BoundarySymbol {
  if (boundary.type !== 'flux') return boundary.type === 'water-level' ? 'head' : boundary.type;
  const values = valuesShown(boundary.value, time);
  return values.some((value) => value < 0) && values.every((value) => value <= 0) ? 'outflow' : 'inflow';
}

const valuesShown = (varying: Varying, time?: number): number[] =>
  time === undefined ? valuesOf(varying) : [valueAt(varying, time)];

/** Such as "8", or "18 to 4": the extremes, in the order in which they come. */
function rangeText(values: number[], digits?: number): string {
  const ends = [Math.min(...values), Math.max(...values)]
    .sort((a, b) => values.indexOf(a) - values.indexOf(b))
    .map((end) => Number(end.toPrecision(digits)));
  return [...new Set(ends.map(shortText))].join(' to ');
}

/** A level between two rows of a series has no end of digits. */
export const levelAsShown = (level: number): number => Number(level.toFixed(3));

/** A series is given by its value at `time`, or else by its range. */
export function boundaryText(boundary: Boundary, labels: UnitLabels, time?: number): string {
  const units = { system: labels.length === 'm' ? 'si' : 'us', time: labels.time } as Units;
  const length = (varying: Varying, along = [0]): string => {
    const values = valuesShown(varying, time).map((value) => (Array.isArray(varying) ? levelAsShown(value) : value));
    const extras = [Math.min(...along), Math.max(...along)];
    return `${rangeText(values.flatMap((value) => extras.map((extra) => value + extra)))} ${labels.length}`;
  };
  const rate = (varying: Varying, unit: string): string =>
    `${rangeText(valuesShown(varying, time), Array.isArray(varying) ? 3 : undefined)} ${unit}`;
  const daily = (varying: Varying): string => {
    const factor = unitSize('velocity', units) / unitSize('rain', units);
    return `${rangeText(
      valuesShown(varying, time).map((value) => value * factor),
      3,
    )} ${unitOf('rain', units)}`;
  };
  switch (boundary.type) {
    case 'head':
      return `Head ${length(boundary.value, boundary.along)}`;
    case 'pressure-head':
      return `Pressure head ${length(boundary.value, boundary.along)}`;
    case 'water-level':
      return `Water level ${length(boundary.value)}`;
    case 'flux':
      return `Flux ${rate(boundary.value, labels.velocity)}`;
    case 'seepage-face':
      return 'Seepage face';
    case 'free-drainage':
      return 'Free drainage';
    case 'drain':
      return boundary.value === undefined ? 'Drain' : `Drain at ${length(boundary.value)}`;
    case 'rainfall':
      return `Rain ${daily(boundary.value)}${boundary.evaporation ? `, evaporation ${daily(boundary.evaporation)}` : ''}`;
    case 'well':
      if (boundary.rate !== undefined) return `Pumping ${rate(boundary.rate, labels.discharge)}`;
      return boundary.value === undefined ? 'Well' : `Well at ${length(boundary.value)}`;
    case 'well-row':
      return `Wells every ${length(boundary.spacing)}${boundary.value === undefined ? '' : `, at ${length(boundary.value)}`}`;
  }
}

/** Whether it has a number to be written beside it. */
export const hasAmount = (boundary: Boundary): boolean => ['value', 'rate', 'spacing'].some((key) => key in boundary);

export function splitAtLevel(segment: Segment, level: number): Segment[] {
  const [a, b] = segment;
  if ((a[1] - level) * (b[1] - level) >= 0) return [segment];
  return segmentsOf([a, [lerp(a, b, (level - a[1]) / (b[1] - a[1]))[0], level], b]);
}

export const isAbove = ([a, b]: Segment, level: number): boolean => Math.max(a[1], b[1]) > level;

export function boundaryPieces(boundary: Boundary, soil: SoilMap, hasGravity: boolean, time?: number): BoundaryPiece[] {
  const level = boundary.type === 'water-level' && hasGravity ? valueAt(boundary.value, time ?? 0) : Infinity;
  const cuts = boundary.type === 'well' ? (boundary.screens?.flat() ?? []) : [level];
  const usual = symbolOf(boundary, time);
  const symbolOn = (segment: Segment): BoundarySymbol => {
    if (boundary.type === 'well') return isScreened(boundary, lerp(...segment, 0.5)[1]) ? usual : 'casing';
    return isAbove(segment, level) ? 'seepage-face' : usual;
  };
  const whole = segmentsOf(boundary.path).flatMap((segment) => soil.split(segment));
  return cuts
    .reduce((segments, cut) => segments.flatMap((segment) => splitAtLevel(segment, cut)), whole)
    .map((segment) => {
      const [left, right] = soil.sidesOf(segment);
      return {
        segment: left && !right ? [segment[1], segment[0]] : segment,
        symbol: symbolOn(segment),
        outer: !left !== !right,
      };
    });
}
