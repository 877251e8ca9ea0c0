// A chart's axes on paper: their grid, ticks and titles.
import { heading } from '../../model/spreadsheet';
import type { Mark, MeasureText, Text } from '../drawing';
import { levelLabels } from '../field/bands';
import type { Extent } from '../field/isoline-labels';
import { INK, TEXT_SIZE, type Block } from '../sheet/blocks';
import { paragraph, textAt } from '../sheet/text';
import { decadeSteps, layOutAxis, type Axis } from './axis';
import type { Plot } from './curves';
import type { Scale } from './scales';

const TICK = 1;
const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** From an axis to its numbers, and from them to its title. */
const GAP = 1.8;
const DIGIT_HEIGHT = 0.73 * TEXT_SIZE;

const powerText = (power: string | number): string =>
  `10${String(power).replace(/./g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]))}`;

const printed = (label: string): string =>
  label
    .replace(/e(-?\d+)$/, (_, power: string) => `×${powerText(power)}`)
    .replace(/^1×/, '')
    .replace('-', '−');

interface Graded extends Axis {
  title: string;
  /** Where a logarithmic axis has lines between its numbers. */
  minor: number[];
}

/** A logarithmic axis with few decades is numbered between them too, as closely as there is room for. */
function withMoreNumbers(axis: Axis, room: (label: string) => number): Axis {
  const [least, most] = axis.limits;
  if (axis.ticks.length > 3 || most < 2.5 * least) return axis;
  const choices = [DIGITS, [1, 2, 5]].map((multiples) => {
    const levels = decadeSteps(least, most, multiples).filter((step) => step >= least && step <= most);
    if (levels.length < 2) return [];
    const labels = levelLabels({ levels, logarithmic: true });
    return levels.map((value, i) => ({ at: axis.toPixel(value), value, label: labels[i] }));
  });
  const suits = (ticks: Axis['ticks']): boolean =>
    ticks.length > axis.ticks.length &&
    ticks.slice(1).every(({ at, label }, i) => Math.abs(at - ticks[i].at) >= room(label));
  return { ...axis, ticks: choices.find(suits) ?? axis.ticks };
}

const withWholeNumbers = (axis: Axis): Axis => ({
  ...axis,
  ticks: axis.ticks.flatMap((tick) => (Number.isInteger(tick.value) ? { ...tick, label: String(tick.value) } : [])),
});

/** Small numbers give their power of ten to the unit, as in 10⁻⁵ m/s. */
function graded(scale: Scale, ends: [number, number], room: (label: string) => number): Graded {
  const pixels = scale.isReversed ? (ends.toReversed() as typeof ends) : ends;
  const roomFor = (label: string): number => room(printed(label));
  const plain = layOutAxis(scale, scale.values, pixels, roomFor, scale.isSnug);
  const axis = scale.logarithmic ? withMoreNumbers(plain, roomFor) : scale.isWhole ? withWholeNumbers(plain) : plain;
  const [least, most] = axis.limits;
  const size = Math.max(...axis.ticks.map(({ value }) => Math.abs(value)));
  const power = scale.unit && !scale.logarithmic && size > 0 && size < 1e-2 ? Math.floor(Math.log10(size) + 1e-9) : 0;
  const labels = power
    ? levelLabels({ levels: axis.ticks.map(({ value }) => value / 10 ** power) })
    : axis.ticks.map(({ label }) => label);
  const decade = Math.abs(ends[1] - ends[0]) / Math.log10(most / least);
  const steps = scale.logarithmic ? decadeSteps(least, most, decade > 12 ? DIGITS : [1]) : [];
  return {
    ...axis,
    ticks: scale.isBare ? [] : axis.ticks.map((tick, i) => ({ ...tick, label: printed(labels[i]) })),
    title: heading({ label: scale.label, unit: power ? `${powerText(power)} ${scale.unit}` : scale.unit }),
    minor: steps.filter((step) => step > least && step < most).map(axis.toPixel),
  };
}

export interface Frame {
  plot: Plot;
  marks: Mark[];
}

function frameMarks(plot: Extent, x: Graded, y: Graded): Mark[] {
  const { left, top, right, bottom } = plot;
  const grid = (xs: number[], ys: number[], colour: string, width: number): Mark => ({
    kind: 'lines',
    lines: [...xs.map((at) => [at, top, at, bottom]), ...ys.map((at) => [left, at, right, at])],
    stroke: { colour, width },
  });
  const [xs, ys] = [x, y].map(({ ticks }) => ticks.map(({ at }) => at));
  const [xZero, yZero] = [x, y].map(({ limits, toPixel }) => (limits[0] < 0 && limits[1] > 0 ? [toPixel(0)] : []));
  const ticks = [...xs.map((at) => [at, bottom, at, bottom + TICK]), ...ys.map((at) => [left - TICK, at, left, at])];
  const outline = [left, top, right, top, right, bottom, left, bottom, left, top];
  return [
    grid(x.minor, y.minor, '#e8e8e8', 0.1),
    grid(xs, ys, '#d4d4d4', 0.13),
    grid(xZero, yZero, '#8c8c8c', 0.18),
    { kind: 'lines', lines: [outline, ...ticks], stroke: { colour: INK, width: 0.2 } },
  ];
}

const linesOf = ({ marks }: Block): Text[] =>
  marks.flatMap((mark) => (mark.kind === 'text' ? { ...mark, anchor: 'middle' } : []));

/** Fits the plot, with its numbers and titles, into `box`. */
export function drawFrame(box: Extent, across: Scale, up: Scale, measure: MeasureText): Frame {
  const widthOf = (label: string): number => measure(label, TEXT_SIZE);
  const layOutX = (left: number, right: number): Graded => graded(across, [left, right], (label) => widthOf(label) + 3);

  // The plot's width waits on the y axis, so the x title is wrapped as if that took a quarter.
  const titleWidth = 0.75 * (box.right - box.left);
  const titleHeight = paragraph(measure, layOutX(box.left, box.right).title, titleWidth).height;
  const top = box.top + DIGIT_HEIGHT / 2 + 0.3;
  const bottom = Math.max(top + 1, box.bottom - titleHeight - DIGIT_HEIGHT - 2 * GAP);
  const y = graded(up, [bottom, top], () => Math.max(5, (bottom - top) / 18));
  const yTitle = paragraph(measure, y.title, bottom - top);
  const left = box.left + yTitle.height + 2 * GAP + Math.max(0, ...y.ticks.map(({ label }) => widthOf(label)));
  const overhang = Math.max(1.5, ...layOutX(left, box.right).ticks.map(({ label }) => widthOf(label) / 2 + 0.3));
  const right = Math.max(left + 1, box.right - overhang);
  const x = layOutX(left, right);

  const numbers = bottom + GAP + DIGIT_HEIGHT / 2 + 0.3;
  const xTitle = paragraph(measure, x.title, titleWidth);
  const plot = { left, top, right, bottom, x, y };
  return {
    plot,
    marks: [
      ...frameMarks(plot, x, y),
      ...x.ticks.map(({ at, label }) => textAt(label, at, numbers, { anchor: 'middle' })),
      ...y.ticks.map(({ at, label }) => textAt(label, left - GAP, at, { anchor: 'end' })),
      ...linesOf(xTitle).map((line) => ({ ...line, x: (left + right) / 2, y: box.bottom - xTitle.height + line.y })),
      ...linesOf(yTitle).map((line) => ({ ...line, x: box.left + line.y, y: (top + bottom) / 2, angle: -90 })),
    ],
  };
}
