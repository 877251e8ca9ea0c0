import { max, range } from 'd3-array';
import { inputText } from '../../model/number-text';
import { heading } from '../../model/spreadsheet';
import type { Mark, MeasureText } from '../drawing';
import { levelLabels } from '../field/bands';
import { roundFactors } from '../field/deformed-shape';
import {
  corners,
  INK,
  MUTED,
  placed,
  polygon,
  RULE,
  rules,
  stacked,
  TEXT_SIZE,
  WHITE,
  type Block,
} from '../sheet/blocks';
import { paragraph, textAt } from '../sheet/text';
import { PIXEL } from './pens';
import { KEY } from './plot';
import type { ColourScale } from './survey';

const NUMBER = { size: 0.92 * TEXT_SIZE, anchor: 'middle' } as const;
const BAR = 3;
/** The length of the point that shows that values pass an end of the scale. */
const POINT = 2.6;
const BAR_BLOCK = BAR + 4.4;

export function colourBar({ bands, inks, ...quantity }: ColourScale, width: number, measure: MeasureText): Block {
  const labels = levelLabels(bands);
  const widths = labels.map((label) => measure(label, NUMBER.size));
  const left = bands.under ? Math.max(POINT, widths[0] / 2) : widths[0] / 2;
  const right = width - Math.max(bands.over ? POINT : 0, widths[inks.length] / 2);
  const step = (right - left) / inks.length;
  const stride = Math.ceil(((max(widths) ?? 0) + 2) / step);
  // Thinned labels count from zero, where the scale has one.
  const numbered = range(Math.max(0, bands.levels.indexOf(0)) % stride, labels.length, stride);
  const [tail, tip] = [left - (bands.under ? POINT : 0), right + (bands.over ? POINT : 0)];
  const ring = (from: number): number[] => [
    from,
    0,
    right,
    0,
    tip,
    BAR / 2,
    right,
    BAR,
    from,
    BAR,
    ...(from === left ? [tail, BAR / 2] : []),
  ];
  const marks: Mark[] = [
    ...inks.map((fill, i) => polygon(ring(left + i * step), { fill })),
    polygon(ring(left), { stroke: RULE }),
    rules(
      labels.map((_, i) => [left + i * step, 0, left + i * step, BAR + (numbered.includes(i) ? 0.8 : 0)]),
      { ...RULE, width: 0.12 },
    ),
    ...numbered.map((i) => textAt(labels[i], left + i * step, BAR + 2.6, NUMBER)),
  ];

  // The peak of a field at a corner belongs to the mesh, so it is not quoted.
  const beyond =
    bands.under && bands.over
      ? 'End colours include values beyond'
      : bands.over
        ? 'Last colour includes higher values'
        : bands.under && 'First colour includes lower values';
  const notes = [bands.logarithmic && 'Logarithmic', quantity.note, beyond].filter(Boolean).join('. ');
  const title = paragraph(measure, heading(quantity), width, { isBold: true });
  const note = paragraph(measure, notes, width, { size: NUMBER.size, colour: MUTED });
  const isBeside = title.width + note.width + 4 <= width;
  const head = isBeside
    ? { ...title, marks: [...title.marks, placed(note, width - note.width, 0.2)] }
    : stacked([title, note], 0);
  return stacked([head, { width, height: BAR_BLOCK, marks }], 0.8);
}

/** A round length in five or four parts, under the scale in words. */
export function scaleBar(text: string, millimetres: number, unit: string, measure: MeasureText): Block {
  const length = roundFactors(36 / millimetres, 36 / millimetres).at(-1) ?? 1;
  const parts = length.toExponential().startsWith('2') ? 4 : 5;
  const [across, end] = [length * millimetres, `${inputText(length)} ${unit}`];
  const left = measure('0', NUMBER.size) / 2;
  const marks = [
    ...range(parts).map((i) =>
      polygon(corners(left + (i * across) / parts, BAR - 1.4, across / parts, 1.4), {
        fill: i % 2 ? WHITE : INK,
        stroke: RULE,
      }),
    ),
    textAt('0', left, BAR + 2.6, NUMBER),
    textAt(end, left + across, BAR + 2.6, NUMBER),
  ];
  const bar = { width: left + across + measure(end, NUMBER.size) / 2, height: BAR_BLOCK, marks };
  return stacked([paragraph(measure, `Scale ${text}`, 70, { isBold: true }), bar], 0.8);
}

/** A sample drawn in pixels. */
export const sample = (marks: Mark[]): Block => ({
  width: PIXEL * KEY.width,
  height: PIXEL * KEY.height,
  marks: [{ kind: 'group', marks, scale: PIXEL }],
});

export function keyEntry(name: string, marks: Mark[], width: number, measure: MeasureText): Block {
  const symbol = sample(marks);
  const text = paragraph(measure, name, width - symbol.width - 1.2);
  return {
    width: symbol.width + 1.2 + text.width,
    height: Math.max(symbol.height, text.height),
    marks: [...symbol.marks, placed(text, symbol.width + 1.2, 0)],
  };
}
