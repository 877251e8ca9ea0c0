import { LIMITS } from '../limits';
import type { Point, Units } from '../project';
import { readQuantity, type Dimension } from '../quantity';
import { isInRange, tidyPoint } from './geometry-shapes';

/** Text that cannot be used, with the remedy. */
export class TextError extends Error {}

/** The reason that `read` gives for refusing its text, or nothing. */
export function refusalOf(read: () => string | void): string | void {
  try {
    return read();
  } catch (error) {
    if (error instanceof TextError) return error.message;
    throw error;
  }
}

export function readNumber(text: string, units: Units, dimension: Dimension = 'length'): number {
  const reading = readQuantity(text, dimension, units);
  if ('error' in reading) throw new TextError(reading.error);
  return reading.value;
}

export function checked(point: Point): Point {
  if (!isInRange(point)) throw new TextError(`Coordinates may not exceed ${LIMITS.coordinate.toExponential()}.`);
  return tidyPoint(point);
}

/** A comma parts two values only where nothing else does; otherwise it is a decimal comma. */
export function cellsOf(line: string): string[] {
  const separator = [/\t/, /;/, /,\s+|\s+,/, /\s+(?=[-+−\d.])/].find((candidate) => candidate.test(line.trim())) ?? /,/;
  return line.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

/** One value, as opposed to a pair. `1,5` is the pair. */
export const isSingle = (text: string): boolean =>
  /^[-+−\d.][^:<]*$/.test(text.trim()) && cellsOf(text.trim()).length === 1;

export interface Slope {
  /** Signed horizontal and vertical parts. */
  run: number;
  rise: number;
  /** What follows the ratio. */
  rest: string;
}

const RATIO = /^@?\s*([-+]?[\d.,]+)\s*([hv]?)\s*:\s*([-+]?[\d.,]*\d)\s*([hv]?)[\s,;]*(.*)$/i;

/** `2.5H:1V` or `1V:2.5H`. Offices differ on what a bare `2:1` means, so it is refused. */
export function readSlope(text: string, units: Units): Slope | null {
  const [, first, firstAxis, second, secondAxis, rest] = RATIO.exec(text.trim()) ?? [];
  if (!first) return null;
  const axes = (firstAxis + secondAxis).toLowerCase();
  if (axes !== 'hv' && axes !== 'vh') throw new TextError('Say which part is horizontal, as in 2.5H:1V.');
  const parts = [first, second].map((part) => readNumber(part, units, 'number'));
  if (parts.includes(0)) throw new TextError('For a level or plumb line, type a step such as @10, 0.');
  const [run, rise] = axes === 'hv' ? parts : parts.reverse();
  return { run, rise, rest };
}

/** `12` rises by 12 and `-12` falls; `to 12` and `y=12` end at that level; `x=30` ends at that x. */
function alongSlope([x, y]: Point, { run, rise, rest }: Slope, units: Units): Point {
  const [, target = '', amount] = /^(to|y\s*=|x\s*=)?\s*(.*)$/is.exec(rest) ?? [];
  const value = readNumber(amount, units);
  if (/^x/i.test(target)) return checked([value, y + (Math.abs(value - x) * rise) / Math.abs(run)]);
  const dy = target ? value - y : rise < 0 ? -Math.abs(value) : value;
  return checked([x + (Math.abs(dy) * run) / Math.abs(rise), y + dy]);
}

/** The same, for a slope that was typed before. Alone, `47,12` could as well be a point. */
export function alongHeldSlope(from: Point, slope: Slope, typed: string, units: Units): Point {
  const rest = typed.trim();
  if (/^[-+−]?[\d.]+,[\d.]+$/.test(rest)) {
    const [rise, point] = ['.', ', '].map((mark) => rest.replace(',', mark));
    throw new TextError(
      `That could be a rise or a point; type ${rest.includes('.') ? 'one number' : rise} or ${point}.`,
    );
  }
  return alongSlope(from, { ...slope, rest }, units);
}

/** Reads `x, y`, or from the last point `@dx, dy`, `@length<degrees` or a slope with its height. */
export function readPoint(typed: string, last: Point | undefined, units: Units): Point {
  const text = typed.trim().replace(/^\((.*)\)$/, '$1');
  const slope = readSlope(text, units);
  const isRelative = !!slope || text.startsWith('@') || text.includes('<');
  const origin: Point | undefined = isRelative ? last : [0, 0];
  if (!origin) throw new TextError('There is no point to start from yet; type x, y first.');
  if (slope) return alongSlope(origin, slope, units);

  const body = text.replace(/^@\s*/, '');
  const isPolar = body.includes('<');
  const cells = isPolar ? body.split('<') : cellsOf(body);
  if (cells.length !== 2)
    throw new TextError('Type two numbers, such as 20, 5 or @10, 0. With decimal commas: 1,5; 2,5.');
  const [first, second] = [readNumber(cells[0], units), readNumber(cells[1], units, isPolar ? 'angle' : 'length')];
  const angle = (second * Math.PI) / 180;
  const [dx, dy] = isPolar ? [first * Math.cos(angle), first * Math.sin(angle)] : [first, second];
  return checked([origin[0] + dx, origin[1] + dy]);
}
