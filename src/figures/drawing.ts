// One description of a picture, which every format is written from. Millimetres, from the top left, with y down.
import type { Viewport } from '../model/publishing';

/** #rrggbb */
export type Ink = string;

export interface Stroke {
  colour: Ink;
  width: number;
  dashes?: number[];
}

/** Lines as x, y pairs. Filled ones are closed, and fill by the non-zero rule. Ends and joins are round. */
export interface Lines {
  kind: 'lines';
  lines: ArrayLike<number>[];
  isClosed?: boolean;
  fill?: Ink;
  stroke?: Stroke;
}

/** SVG path data of our own making, for symbols and hatches. */
export interface Path {
  kind: 'path';
  data: string;
  fill?: Ink;
  stroke?: Stroke;
}

/** One line of text, from its baseline. */
export interface Text {
  kind: 'text';
  text: string;
  x: number;
  y: number;
  /** The height of the em. */
  size: number;
  isBold?: boolean;
  /** Default: black, from its start, level. */
  colour?: Ink;
  anchor?: 'start' | 'middle' | 'end';
  /** Degrees, clockwise about (x, y). */
  angle?: number;
  /** An outline behind it, to part it from what it lies on. */
  halo?: Ink;
}

/** A PNG or JPEG data URL, fitted in a box with its proportions kept. */
export interface Picture {
  kind: 'picture';
  url: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Group {
  kind: 'group';
  marks: Mark[];
  /** Rings, by the non-zero rule, in the coordinates of the group's parent. */
  clip?: ArrayLike<number>[];
  /** The marks are scaled, strokes and all, and then shifted. */
  scale?: number;
  shift?: [number, number];
  opacity?: number;
}

export type Mark = Lines | Path | Text | Picture | Group;

/** Marks are painted in order, on white. */
export interface Drawing {
  width: number;
  height: number;
  /** What it shows, as a caption. */
  title: string;
  marks: Mark[];
  /** What its reader should be told about how it was drawn. */
  warnings: string[];
  viewport?: Viewport;
}

/** The width of a line of text in the bundled fonts. */
export type MeasureText = (text: string, size: number, isBold?: boolean) => number;
