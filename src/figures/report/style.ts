// How a report looks, in either format. Lengths are in millimetres, and type is in points.
import type { Ink } from '../drawing';

export const POINT = 25.4 / 72;

export const TEXT_WIDTH = 170;
export const MARGIN = { top: 25, bottom: 20, header: 11, footer: 11 };
/** A sheet's caption and page number lie in its own margin, this far from the edges. */
export const SHEET_MARGIN = { side: 10, edge: 5 };
export const CELL_PADDING = { x: 1.6, y: 0.9 };
export const LOGO_BOX = { width: 60, height: 18 };
export const AFTER_LOGO = 4;
export const AFTER_TABLE = 3;
export const NOTICE_PADDING = 1.5;
export const FORM_ROW = 12;
export const LIST_INDENT = 4.5;
export const HEADING_INDENT = 10;

export const INK = {
  text: '#1b1f24',
  muted: '#59626d',
  accent: '#17496e',
  rule: '#c9cfd6',
  band: '#eef2f5',
  alarm: '#a3170f',
  alarmBand: '#fdf0ee',
} as const;

export interface TextStyle {
  size: number;
  /** From one baseline to the next. */
  leading: number;
  colour: Ink;
  isBold: boolean;
  before: number;
  after: number;
}

const style = (size: number, colour: Ink, isBold = false, before = 0, after = 0): TextStyle => ({
  size,
  leading: Math.round(2.7 * size) / 2,
  colour,
  isBold,
  before,
  after,
});

export const STYLES = {
  company: style(11, INK.text, true, 0, 8),
  subject: style(11, INK.muted, false, 0, 1),
  title: style(20, INK.accent, true, 0, 4),
  heading1: style(13, INK.accent, true, 8, 2),
  heading2: style(10.5, INK.accent, true, 5, 1.5),
  body: { ...style(9, INK.text, false, 0, 2), leading: 13 },
  item: { ...style(9, INK.text, false, 0, 1.2), leading: 13 },
  lead: style(10, INK.text, true, 0, 2),
  note: style(8, INK.muted, false, 0, 2),
  notice: style(9, INK.alarm, true, 2, 3),
  tableCaption: style(8.5, INK.text, true, 3, 1.2),
  caption: style(8.5, INK.text, true, 1.5, 6),
  sheetCaption: style(8, INK.text, true),
  cell: style(8, INK.text),
  cellHead: style(8, INK.text, true),
  cellNote: style(7.5, INK.muted),
  cellFlag: style(8, INK.alarm, true),
  margin: style(7.5, INK.muted),
  stamp: style(7.5, INK.alarm, true),
} satisfies Record<string, TextStyle>;

export type StyleName = keyof typeof STYLES;
