// How each trace is told from the others: by colour, and without it by dashes and markers.
import { range } from 'd3-array';
import type { Ink, Lines, Stroke } from '../drawing';
import type { Pixel } from '../scene/camera';
import { INK } from '../sheet/blocks';
import type { Trace } from './traces';

export interface Pen {
  /** Measured points have no line. */
  line?: Stroke;
  /** For the values that the line is the mean of. */
  faint: Stroke;
  marker?: { shape: number[]; colour: Ink; isHollow: boolean };
}

/** From Okabe and Ito's set for colour-blind readers, less the yellow, which is lost on white. */
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const GREYS = ['#1a1a1a', '#666666'];
export const DASHES = [undefined, [2, 1.1], [0.05, 0.85], [2.6, 1, 0.05, 1]];

/** Corners about the origin, with radii taken in turn. `turn` is in corners. */
const polygon = (corners: number, turn: number, ...radii: number[]): number[] =>
  range(corners).flatMap((i) => {
    const [angle, radius] = [(2 * Math.PI * (i + turn)) / corners, radii[i % radii.length]];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });

export const SHAPES = [
  polygon(24, 0, 0.75),
  polygon(4, 0.5, 0.95),
  polygon(3, 0, 1.05),
  polygon(4, 0, 1),
  polygon(3, 1.5, 1.05),
  polygon(10, 0, 1.15, 0.5),
  polygon(8, 1, 1.15, 0.35),
];

/** Mixed with white, since transparency prints unevenly. */
const paled = (colour: Ink): Ink =>
  colour.replace(/\w\w/g, (pair) => Math.round(255 - 0.4 * (255 - parseInt(pair, 16))).toString(16));

export function pensFor(traces: Trace[], isGrey: boolean): Pen[] {
  const curves = traces.filter(({ type }) => type !== 'measured');
  const measured = traces.filter(({ type }) => type === 'measured');
  const colours = isGrey ? GREYS : COLOURS;
  return traces.map((trace) => {
    const i = (trace.type === 'measured' ? measured : curves).indexOf(trace);
    const [colour, shape] = [colours[i % colours.length], SHAPES[i % SHAPES.length]];
    const faint = { colour: paled(colour), width: 0.18 };
    if (trace.type === 'measured') {
      const marker = { shape: shape.map((value) => 1.15 * value), colour: INK, isHollow: i < SHAPES.length };
      return { faint, marker };
    }
    const isMarked =
      trace.type === 'convergence' || trace.isStepped || trace.curve.x.length === 1 || curves.length > DASHES.length;
    const line = { colour, width: 0.4, dashes: DASHES[i % DASHES.length] };
    return { faint, line, marker: isMarked ? { shape, colour, isHollow: false } : undefined };
  });
}

export function markers({ marker }: Pick<Pen, 'marker'>, places: Pixel[]): Lines[] {
  if (!marker || places.length === 0) return [];
  const { shape, colour, isHollow } = marker;
  const lines = places.map(({ x, y }) => shape.map((offset, i) => offset + (i % 2 ? y : x)));
  return [
    { kind: 'lines', lines, isClosed: true, ...(isHollow ? { stroke: { colour, width: 0.25 } } : { fill: colour }) },
  ];
}
