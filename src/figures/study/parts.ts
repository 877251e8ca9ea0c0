// What the two kinds of chart share: scales, guides, spans and the frame under its legend.
import { extent } from 'd3-array';
import type { Axis } from '../chart/axis';
import { stroked, type Plot } from '../chart/curves';
import { drawFrame } from '../chart/frame';
import { drawLegend, level, type Key } from '../chart/legend';
import { markers, SHAPES } from '../chart/pens';
import type { Scale } from '../chart/scales';
import type { Ink, Mark, MeasureText, Stroke } from '../drawing';
import type { Extent } from '../field/isoline-labels';
import type { Pixel } from '../scene/camera';
import { ALARM, corners, INK, placed, polygon } from '../sheet/blocks';
import type { ChartAxis, Datum, Guide, Span } from './chart';

/** Half across the end of a span, in millimetres. */
const CAP = 0.8;
/** Of the data's range, kept clear at each end so that nothing hides in the frame. */
const CLEARANCE = 0.03;

export const valuesOf = (data: Datum[]): number[] => data.flatMap(({ value, span = [] }) => [value, ...span]);

export function scaleFor(axis: ChartAxis, data: number[], guides: Guide[] = []): Scale {
  const { logarithmic, include = [], isSnug = false } = axis;
  const values = [...data, ...include, ...guides.map(({ value }) => value)];
  const [least = NaN, most = NaN] = extent(
    values.filter((value) => Number.isFinite(value) && (!logarithmic || value > 0)),
  );
  const margin = logarithmic ? 0 : CLEARANCE * (most - least);
  // An axis that starts from zero keeps to it.
  const ends = [
    least < 0 || least > margin ? least - margin : least,
    most > 0 || most < -margin ? most + margin : most,
  ];
  const ratio = most < 2 * least ? 1.1 : isSnug && (most / least) ** CLEARANCE;
  return {
    ...(logarithmic && ratio && { from: least / ratio, to: most * ratio }),
    ...axis,
    include: [],
    values: ends,
    isReversed: false,
    isSnug,
    warnings: [],
  };
}

/** An open end, or one that a logarithm cannot show, is at the edge. */
export const within = ({ limits: [least, most], toPixel }: Axis, value: number): number =>
  toPixel(Math.min(most, Math.max(least, value)));

/** `place` turns a distance along the axis and one across the span into a point. An end off the axis has no cap. */
export function spanLines(span: Span, axis: Axis, place: (along: number, across: number) => Pixel): Pixel[][] {
  const capped = span.filter((end) => end >= axis.limits[0] && end <= axis.limits[1]);
  return [
    span.map((end) => place(within(axis, end), 0)),
    ...capped.map((end) => [-CAP, CAP].map((across) => place(axis.toPixel(end), across))),
  ];
}

const guideStroke = ({ isLimit }: Guide): Stroke =>
  isLimit ? { colour: ALARM, width: 0.3, dashes: [1.6, 1] } : { colour: INK, width: 0.25, dashes: [0.05, 0.7] };

export const lineKey = (text: string, stroke: Stroke): Key => ({ text, sample: (at) => stroked([level(at)], stroke) });

export const guideKeys = (guides: Guide[] = []): Key[] =>
  guides.map((guide) => lineKey(guide.name, guideStroke(guide)));

export const guideMarks = (plot: Plot, way: 'x' | 'y', guides: Guide[] = []): Mark[] =>
  guides.flatMap((guide) => {
    const at = within(plot[way], guide.value);
    const ends =
      way === 'x'
        ? [plot.top, plot.bottom].map((y) => ({ x: at, y }))
        : [plot.left, plot.right].map((x) => ({ x, y: at }));
    return stroked([ends], guideStroke(guide));
  });

export const patchKey = (text: string, fill: Ink, stroke?: Stroke): Key => ({
  text,
  sample: ({ x, y }) => [polygon(corners(x - 3, y - 1.1, 6, 2.2), { fill, stroke })],
});

export const flawMarks = (places: Pixel[]): Mark[] =>
  markers({ marker: { shape: SHAPES[3].map((offset) => 1.2 * offset), colour: ALARM, isHollow: true } }, places);

export const FLAW_KEY: Key = { text: 'Not converged', sample: (at) => flawMarks([at]) };

/** The plot in `box`, under its keys. */
export function keyedFrame(
  box: Extent,
  x: Scale,
  y: Scale,
  keys: Key[],
  measure: MeasureText,
): { plot: Plot; marks: Mark[] } {
  const indent = drawFrame(box, x, y, measure).plot.left;
  const legend = drawLegend(keys, box.right - indent, measure);
  const { plot, marks } = drawFrame({ ...box, top: box.top + legend.height + 0.5 }, x, y, measure);
  return { plot, marks: [...marks, placed(legend, Math.min(indent, plot.left), box.top)] };
}
