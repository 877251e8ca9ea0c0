// The phreatic lines of earlier times, as the window and the figures draw them.
import { shortText } from '../../model/number-text';
import type { Frame } from '../../model/result';
import type { LabelledLine } from './isoline-labels';

export interface EarlierLine extends LabelledLine {
  colour: string;
  /** In pixels. They tell the lines apart in grey. */
  dashes: number[];
}

/** None is the blue of the present line. More lines than this could not be told apart. */
const PENS = [
  { colour: '#33373d', dashes: [9, 3] },
  { colour: '#6f42ab', dashes: [1.5, 2.5] },
  { colour: '#b8421a', dashes: [5, 3] },
  { colour: '#0f7360', dashes: [9, 3, 1.5, 3] },
  { colour: '#9c2568', dashes: [14, 3] },
  { colour: '#7d4e00', dashes: [6, 2.5, 1.5, 2.5, 1.5, 2.5] },
];

/** The times are chosen from the whole `timeline`, so each keeps its pen from frame to frame. */
export function earlierLines({ lines }: Frame, timeline: number[], unit: string): EarlierLine[] {
  const stride = Math.ceil((timeline.length - 1) / PENS.length);
  const polylines = lines.find(({ name }) => name === 'pastPhreatic')?.polylines ?? [];
  return polylines.flatMap(({ value, points }) => {
    const pen = PENS[timeline.indexOf(value) / stride];
    return pen ? [{ ...pen, text: `${shortText(value)} ${unit}`, points }] : [];
  });
}
