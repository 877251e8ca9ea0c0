// The phreatic lines of earlier times, as the window and the figures draw them.
import { shortText } from '../../model/number-text';
import type { Frame } from '../../model/result';
import type { LabelledLine } from './isoline-labels';

export interface EarlierLine extends LabelledLine {
  colour: string;
  /** In pixels. They tell the lines apart in grey. */
  dashes: number[];
}

/** None is the blue of the present line. There is one for each time that a frame may carry. */
const PENS = [
  { colour: '#33373d', dashes: [9, 3] },
  { colour: '#6f42ab', dashes: [1.5, 2.5] },
  { colour: '#b8421a', dashes: [5, 3] },
  { colour: '#0f7360', dashes: [9, 3, 1.5, 3] },
  { colour: '#9c2568', dashes: [14, 3] },
  { colour: '#7d4e00', dashes: [6, 2.5, 1.5, 2.5, 1.5, 2.5] },
  { colour: '#5c6b00', dashes: [3, 2] },
  { colour: '#5b6470', dashes: [14, 3, 4, 3] },
];

/** Each frame adds to the times of the one before, so a time keeps its pen. */
export function earlierLines({ lines }: Frame, unit: string): EarlierLine[] {
  const polylines = lines.find(({ name }) => name === 'pastPhreatic')?.polylines ?? [];
  const times = [...new Set(polylines.map(({ value }) => value))];
  return polylines.map(({ value, points }) => ({
    ...PENS[times.indexOf(value) % PENS.length],
    text: `${shortText(value)} ${unit}`,
    points,
  }));
}
