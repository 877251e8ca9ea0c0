import type { ChartFigure } from '../../model/figure-schema';
import type { Publication } from '../../model/publishing';
import type { Mark, MeasureText } from '../drawing';
import { figureError } from '../section/subject';
import { rawMarks, traceMarks } from './curves';
import { drawFrame } from './frame';
import { drawLegend, keysOf } from './legend';
import { pensFor } from './pens';
import { scaleOf } from './scales';
import { readTrace, type Trace } from './traces';
import { chartTitle, traceNames } from './wording';

/** Millimetres of paper. */
export interface ChartBox {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Chart {
  marks: Mark[];
  title: string;
  warnings: string[];
}

/** Millimetres along a side of the smallest plot that can be read. */
const SMALLEST = 15;

/** A warning for each trace with nothing to draw. It is an error if that is all of them. */
function emptyWarnings(figure: ChartFigure, traces: Trace[], names: string[]): string[] {
  const faults = traces.flatMap(({ type, curve }, i) => {
    if (curve.y.some(Number.isFinite)) return [];
    const remedy =
      type === 'line'
        ? 'Its line crosses no wet soil or water: move it, or choose another time.'
        : 'Choose another series.';
    return figureError(figure, `has no values for "${names[i]}". ${remedy}`);
  });
  if (faults.length === traces.length) throw faults[0];
  return faults.map(({ message }) => message);
}

/** Fills `box` with the plot, its axes and its legend. Throws an InputError that names the figure. */
export async function drawChart(
  publication: Publication,
  figure: ChartFigure,
  box: ChartBox,
  measure: MeasureText,
  given: Trace[] = [],
): Promise<Chart> {
  const traces = [...given];
  for (const series of figure.series) traces.push(await readTrace(publication, figure, series));
  const names = traceNames(traces);
  const warnings = emptyWarnings(figure, traces, names);
  if (traces.some(({ isEarly }) => isEarly))
    warnings.push(figureError(figure, 'asks for a time after its run ends, so the last frame is plotted.').message);
  const [x, y] = (['x', 'y'] as const).map((way) => scaleOf(figure, way, traces, names));
  const pens = pensFor(traces, figure.greyscale);

  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const frameBelow = (top: number): ReturnType<typeof drawFrame> =>
    drawFrame({ left: box.left, top, right, bottom }, x, y, measure);
  // The legend lines up with the plot, whose place in turn depends a little on the legend's height.
  const indent = frameBelow(box.top).plot.left;
  const [{ type, label, raw }] = traces;
  const isNamedByCaption = traces.length === 1 && type === 'series' && !label && !raw && !figure.caption;
  const legend = isNamedByCaption ? undefined : drawLegend(keysOf(traces, names, pens), right - indent, measure);
  const { plot, marks: frame } = frameBelow(box.top + (legend ? legend.height + 0.5 : 0));
  if (Math.min(plot.right - plot.left, plot.bottom - plot.top) < SMALLEST) {
    throw figureError(
      figure,
      'has no room for its plot. Use larger paper, fewer series, or shorter labels and titles.',
    );
  }

  const marksOf = (isMeasured: boolean): Mark[] =>
    traces.flatMap((trace, i) =>
      (trace.type === 'measured') === isMeasured ? traceMarks(trace, pens[i], plot, (i + 0.5) / traces.length) : [],
    );
  const marks = [
    ...frame,
    ...traces.flatMap((trace, i) => rawMarks(trace, pens[i], plot)),
    ...marksOf(false),
    ...marksOf(true),
  ];
  if (legend) marks.push({ kind: 'group', marks: legend.marks, shift: [Math.min(indent, plot.left), box.top] });
  return { marks, title: chartTitle(traces, !!figure.vertical), warnings: [...warnings, ...x.warnings, ...y.warnings] };
}
