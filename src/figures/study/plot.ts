// Curves, bands and bins between two axes.
import { stroked, type Plot } from '../chart/curves';
import { errorKey, level, type Key } from '../chart/legend';
import { COLOURS, DASHES, markers, SHAPES, type Pen } from '../chart/pens';
import type { Ink, Mark, MeasureText, Stroke } from '../drawing';
import type { Pixel, Size } from '../scene/camera';
import { ALARM, corners, INK, MUTED, polygon } from '../sheet/blocks';
import { tint } from '../sheet/greyscale';
import { textAt } from '../sheet/text';
import type { Curve, PlotChart } from './chart';
import { FLAW_KEY, flawMarks, guideKeys, guideMarks, keyedFrame, lineKey, patchKey } from './parts';
import { scaleFor, spanLines, valuesOf, within } from './parts';

const BAND = tint(COLOURS[0], 0.2);
const BIN = { fill: tint(COLOURS[0], 0.5), stroke: { colour: COLOURS[0], width: 0.18 } };
/** Up from a run with no answer, so that its cross is not read as a value. */
const GAP: Stroke = { colour: tint(ALARM, 0.3), width: 0.5 };
const DIAGONAL: Stroke = { colour: MUTED, width: 0.25 };
/** More markers than this would hide their curve. */
const MOST_MARKED = 60;

type CurvePen = Pick<Pen, 'line' | 'marker'>;

function penOf({ style, points }: Curve, i: number): CurvePen {
  const colour = COLOURS[i % COLOURS.length];
  const line = { colour, width: 0.4, dashes: DASHES[i % DASHES.length] };
  const marker = { shape: SHAPES[i % SHAPES.length], colour, isHollow: false };
  if (style === 'rings') return { marker: { shape: SHAPES[0], colour: MUTED, isHollow: true } };
  if (style === 'dots') return { marker };
  return style === 'marked' && points.length <= MOST_MARKED ? { line, marker } : { line };
}

const crosses = (places: Pixel[]): Mark[] =>
  stroked(
    places.flatMap(({ x, y }) =>
      [-0.8, 0.8].map((lean) => [-1, 1].map((end) => ({ x: x + 0.8 * end, y: y + lean * end }))),
    ),
    { colour: ALARM, width: 0.35 },
  );

const arrows = (places: Pixel[], colour: Ink): Mark[] =>
  markers({ marker: { shape: SHAPES[2], colour, isHollow: true } }, places);

const isLost = ({ value, span }: Curve['points'][number]): boolean => Number.isNaN(value) && !span;

function keysOf(chart: PlotChart, pens: CurvePen[]): Key[] {
  const { curves, band, diagonal, spanName } = chart;
  const points = curves.flatMap((curve) => curve.points);
  const curveKey = (text: string, pen: CurvePen): Key => ({
    text,
    sample: (at) => [...(pen.line ? stroked([level(at)], pen.line) : []), ...markers(pen, [at])],
  });
  return [
    ...curves.flatMap(({ name }, i) => (name ? curveKey(name, pens[i]) : [])),
    ...(chart.bins ? [patchKey('Converged', BIN.fill, BIN.stroke)] : []),
    ...(band ? [patchKey(band.name, BAND)] : []),
    ...(spanName && points.some(({ span }) => span) ? [errorKey(spanName, curves.length > 1 ? INK : COLOURS[0])] : []),
    ...(diagonal ? [lineKey(diagonal, DIAGONAL)] : []),
    ...guideKeys([...(chart.xGuides ?? []), ...(chart.yGuides ?? [])]),
    ...(points.some((point) => point.isFlawed && !isLost(point)) ? [FLAW_KEY] : []),
    ...(points.some(({ value }) => value === Infinity)
      ? [{ text: 'No upward flow', sample: (at: Pixel) => arrows([at], INK) }]
      : []),
    ...(points.some(isLost) ? [{ text: 'No answer', sample: (at: Pixel) => crosses([at]) }] : []),
  ];
}

/** The line breaks at a run that gave no sound value, which is marked apart. */
function curveMarks({ points }: Curve, pen: CurvePen, plot: Plot): Mark[] {
  const [runs, flawed, lost, spans]: [Pixel[][], Pixel[], Pixel[], Pixel[][]] = [[[]], [], [], []];
  for (const point of points) {
    const [x, y] = [plot.x.toPixel(point.at), plot.y.toPixel(point.value)];
    if (point.span) spans.push(...spanLines(point.span, plot.y, (along, across) => ({ x: x + across, y: along })));
    if (Number.isFinite(y) && !point.isFlawed) runs[runs.length - 1].push({ x, y });
    else runs.push([]);
    if (isLost(point)) lost.push({ x, y: plot.bottom });
    else if (point.isFlawed) flawed.push({ x, y: Number.isFinite(y) ? y : plot.top + 1.6 });
  }
  const unloaded = points.filter(({ value }) => value === Infinity);
  const colour = pen.line?.colour ?? pen.marker?.colour ?? INK;
  const joined = runs.filter(({ length }) => length > 0).map((run) => (run.length > 1 ? run : [run[0], run[0]]));
  return [
    ...stroked(
      lost.map((foot) => [foot, { ...foot, y: plot.top }]),
      GAP,
    ),
    ...stroked(spans, { colour, width: 0.22 }),
    ...arrows(
      unloaded.map(({ at }) => ({ x: plot.x.toPixel(at), y: plot.top + 1.6 })),
      colour,
    ),
    ...(pen.line ? stroked(joined, pen.line) : []),
    ...markers(pen, runs.flat()),
    ...flawMarks(flawed),
    ...crosses(lost),
  ];
}

function bandMarks({ band }: PlotChart, { x, y }: Plot): Mark[] {
  if (!band) return [];
  const [low, high] = band.edges.map((edge) => edge.map(({ at, value }) => [within(x, at), within(y, value)]));
  return [polygon([...low, ...high.toReversed()].flat(), { fill: BAND, stroke: { colour: BAND, width: 0.3 } })];
}

const binMarks = ({ bins = [] }: PlotChart, { x, y, bottom }: Plot): Mark[] =>
  bins.flatMap(({ span, count }) => {
    const [left, right] = span.map(x.toPixel);
    return count > 0 ? polygon(corners(left, y.toPixel(count), right - left, bottom - y.toPixel(count)), BIN) : [];
  });

/** Each stands on the side of its point that has more room. */
const labelMarks = ({ curves }: PlotChart, { x, y, left, right }: Plot): Mark[] =>
  curves
    .flatMap(({ points }) => points)
    .flatMap(({ at, value, label }) => {
      const side = x.toPixel(at) > (left + right) / 2 ? -1 : 1;
      const style = { size: 2.1, colour: MUTED, anchor: side > 0 ? 'start' : 'end' } as const;
      return label ? textAt(label, x.toPixel(at) + 2 * side, y.toPixel(value) + 0.6 * side, style) : [];
    });

function diagonalMarks({ x, y }: Plot): Mark[] {
  const ends = [Math.max(x.limits[0], y.limits[0]), Math.min(x.limits[1], y.limits[1])];
  return stroked([ends.map((end) => ({ x: x.toPixel(end), y: y.toPixel(end) }))], DIAGONAL);
}

export function drawPlot(chart: PlotChart, { width, height }: Size, measure: MeasureText): Mark[] {
  const { curves, band, bins = [], diagonal } = chart;
  const points = [...curves.map((curve) => curve.points), ...(band?.edges ?? [])].flat();
  const across = [...points.map(({ at }) => at), ...bins.flatMap(({ span }) => span)];
  const up = [...valuesOf(points), ...bins.map(({ count }) => count)];
  const pens = curves.map(penOf);
  const { plot, marks } = keyedFrame(
    { left: 0, top: 0, right: width, bottom: height },
    scaleFor(chart.x, diagonal ? [...across, ...up] : across, chart.xGuides),
    scaleFor(chart.y, diagonal ? [...across, ...up] : up, chart.yGuides),
    keysOf(chart, pens),
    measure,
  );
  return [
    // The grid shows through the band.
    ...bandMarks(chart, plot),
    ...marks,
    ...binMarks(chart, plot),
    ...(diagonal ? diagonalMarks(plot) : []),
    ...guideMarks(plot, 'x', chart.xGuides),
    ...guideMarks(plot, 'y', chart.yGuides),
    ...curves
      .map((curve, i) => curveMarks(curve, pens[i], plot))
      .toReversed()
      .flat(),
    ...labelMarks(chart, plot),
  ];
}
