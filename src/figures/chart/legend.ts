// A chart's legend. It stands above the plot, where it can cover nothing.
import { sum } from 'd3-array';
import type { Ink, Mark, MeasureText } from '../drawing';
import type { Pixel } from '../scene/camera';
import { INK, TEXT_SIZE } from '../sheet/blocks';
import { paragraph } from '../sheet/text';
import { stroked } from './curves';
import { markers, type Pen } from './pens';
import type { Trace } from './traces';

export interface Key {
  text: string;
  /** Draws its sample about a point. */
  sample(at: Pixel): Mark[];
}

const SAMPLE = 8;
const INDENT = SAMPLE + 1.8;
const GAP = 5;
const ROW_GAP = 0.6;
/** From the top of a row to the middle of its first line. */
const MIDDLE = 0.64 * TEXT_SIZE;

export const level = ({ x, y }: Pixel, length = SAMPLE): Pixel[] =>
  [-0.5, 0.5].map((side) => ({ x: x + side * length, y }));

export const errorKey = (text: string, colour: Ink): Key => ({
  text,
  sample({ x, y }) {
    const ends = [-1.2, 1.2].map((offset) => ({ x, y: y + offset }));
    return stroked([ends, ...ends.map((end) => level(end, 1.6))], { colour, width: 0.22 });
  },
});

export function keysOf(traces: Trace[], names: string[], pens: Pen[]): Key[] {
  const keys = pens.map((pen, i): Key => ({
    text: traces[i].raw ? `${names[i]}, running mean` : names[i],
    sample: (at) => [...(pen.line ? stroked([level(at)], pen.line) : []), ...markers(pen, [at])],
  }));
  const noisy = pens.filter((_, i) => traces[i].raw);
  if (noisy.length > 0) {
    const stroke = { ...noisy[0].faint, ...(noisy.length > 1 && { colour: '#b3b3b3' }) };
    keys.push({ text: 'Before averaging', sample: (at) => stroked([level(at)], stroke) });
  }
  const barred = pens.filter((_, i) => traces[i].errors);
  if (barred.length > 0) {
    const names = new Set(traces.flatMap(({ errors, errorName = 'Estimated error' }) => (errors ? errorName : [])));
    keys.push(errorKey([...names].join('; '), (barred.length === 1 && barred[0].line?.colour) || INK));
  }
  return keys;
}

/** From the origin, in a row if that fits, and else in as many columns as do. */
export function drawLegend(entries: Key[], width: number, measure: MeasureText): { marks: Mark[]; height: number } {
  const keys = entries.map((key) => {
    const words = paragraph(measure, key.text, width - INDENT);
    return { ...key, words, width: INDENT + words.width + GAP };
  });
  const widthsIn = (count: number): number[] =>
    keys.slice(0, count).map((_, column) => Math.max(...keys.map((key, i) => (i % count === column ? key.width : 0))));
  let count = keys.length;
  while (count > 1 && sum(widthsIn(count)) - GAP > width) count--;
  const widths = widthsIn(count);

  const marks: Mark[] = [];
  let height = 0;
  for (let first = 0; first < keys.length; first += count) {
    const row = keys.slice(first, first + count);
    row.forEach(({ words, sample }, column) => {
      const x = sum(widths.slice(0, column));
      marks.push(...sample({ x: x + SAMPLE / 2, y: height + MIDDLE }));
      marks.push({ kind: 'group', marks: words.marks, shift: [x + INDENT, height] });
    });
    height += ROW_GAP + Math.max(...row.map(({ words }) => words.height));
  }
  return { marks, height };
}
