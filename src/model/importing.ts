// What passes between a reader of another program's file and whoever asked for it.
import type { Point, Project, Units } from './project';

export type ImportFormat = 'dxf' | 'gsz' | 's2d' | 'table';

export interface ImportNote {
  /**
   * - `repaired`: a fault of the file that was put right.
   * - `assumed`: what the file does not say, or what has only a near equal here.
   * - `lost`: not carried over, though it may change an answer.
   * - `ignored`: not carried over, and of no effect on any answer.
   */
  kind: 'repaired' | 'assumed' | 'lost' | 'ignored';
  text: string;
  /** The places that it speaks of, in the project's coordinates. */
  at?: Point[];
}

/** What a layer of a drawing, or a material of a model, becomes. */
export type LayerUse = { as: 'material'; material: string } | { as: 'lines' | 'void' | 'wall' | 'ignore' };

export interface ImportLayer {
  name: string;
  count: number;
  use: LayerUse;
  /** The uses that it can be given. `lines` only divide regions. */
  choices: LayerUse['as'][];
}

export const DRAWING_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;

/** All are optional: a reader decides what it can, and says what it assumed. */
export interface ImportOptions {
  /** The project to add to. Its settings, materials and analyses stay. Without one, a new project is made. */
  into?: Project;
  /** Of the lengths in a drawing, a mesh or a table, in place of what the file says. */
  unit?: (typeof DRAWING_UNITS)[number];
  /** The unit of time of a file that has none. */
  time?: Units['time'];
  /** The widest gap in a drawing that is closed, in the project's unit of length. */
  gap?: number;
  layers?: Record<string, LayerUse>;
}

export interface Imported {
  format: ImportFormat;
  /** It fits the schema, and is a new object. */
  project: Project;
  notes: ImportNote[];
  layers: ImportLayer[];
  /** What was used for the options that apply to this file. */
  used: Pick<ImportOptions, 'unit' | 'time' | 'gap'>;
  /** Lines of a drawing that bound no region, to show beside the gaps. */
  strays?: Point[][];
}

/** Throws an InputError for a file that is wrong, damaged or past a limit. */
export type Reader = (bytes: Uint8Array, name: string, options: ImportOptions) => Imported;
