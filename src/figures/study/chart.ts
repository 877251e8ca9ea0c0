// What a study's chart shows, in the units of the study. The window, the exports and the report all draw from this.
import type { AxisRange } from '../chart/axis';

export interface ChartAxis extends AxisRange {
  label: string;
  unit: string;
  /** It ends just beyond the data, and not at a round number. */
  isSnug?: boolean;
  /** It counts, and so has no ticks between whole numbers. */
  isWhole?: boolean;
}

/** An open end is infinite. */
export type Span = [low: number, high: number];

export interface Datum {
  /** NaN where a run gave none, and infinite for a factor with nothing to resist. */
  value: number;
  span?: Span;
  /** Its run did not converge. */
  isFlawed?: boolean;
}

export interface Curve {
  /** Without one it has no key. */
  name?: string;
  style: 'marked' | 'line' | 'dots' | 'rings';
  /** `at` is along x. */
  points: (Datum & { at: number; label?: string })[];
}

/** A value to compare with. A limit is one beyond which a run fails. */
export interface Guide {
  value: number;
  name: string;
  isLimit?: boolean;
}

interface Common {
  /** Unique within its study. */
  id: string;
  title: string;
  /** The place of the output that it is of, unless it is of all. */
  output?: number;
  /** What the reader must know of what is left out. */
  note?: string;
  /** What the key calls the spans. */
  spanName?: string;
  /** In a report, two stand side by side. */
  isSmall?: boolean;
  x: ChartAxis;
  xGuides?: Guide[];
}

export interface PlotChart extends Common {
  kind: 'plot';
  y: ChartAxis;
  yGuides?: Guide[];
  curves: Curve[];
  /** What lies between two lines. */
  band?: { name: string; edges: [Curve['points'], Curve['points']] };
  bins?: { span: Span; count: number }[];
  /** The name of the line on which y equals x. */
  diagonal?: string;
}

export interface Bar extends Datum {
  /** Its place among the chart's `tones`. */
  tone: number;
}

export interface BarChart extends Common {
  kind: 'bars';
  /** Where the bars start. Without it each is a dot. */
  origin?: number;
  /** The names of the colours, where they need any. */
  tones: string[];
  /** Two bars of a row that point apart lie in one line, as in a tornado. */
  isOpposed?: boolean;
  rows: { label: string; note?: string; isFlagged?: boolean; bars: Bar[] }[];
}

export type StudyChart = PlotChart | BarChart;
