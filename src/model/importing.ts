// What passes between a reader of another program's file and whoever asked for it.
import { inputError, type InputError } from './problem';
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
  /** The analysis whose section is wanted, in a model with several; or the one of `into` that a table is for. */
  analysis?: string;
  layers?: Record<string, LayerUse>;
}

/** The first rows of a table and its last, as they were understood and in the project's units. */
export interface TableSample {
  title: string;
  columns: { label: string; unit: string }[];
  rows: { label: string; cells: string[] }[];
}

export interface Imported {
  format: ImportFormat;
  /** It fits the schema, and is a new object. */
  project: Project;
  notes: ImportNote[];
  layers: ImportLayer[];
  /** What was used for the options that apply to this file. */
  used: Pick<ImportOptions, 'unit' | 'time' | 'gap' | 'analysis'>;
  /** The choices of `analysis`, where there is a choice. */
  analyses?: string[];
  /** Lines of a drawing that bound no region, to show beside the gaps. */
  strays?: Point[][];
  samples?: TableSample[];
}

/** Throws an InputError for a file that is wrong, damaged or past a limit. */
export type Reader = (bytes: Uint8Array, name: string, options: ImportOptions) => Imported;

/** Of any file. A reader may have a lower limit. */
export const MOST_IMPORT_BYTES = 512 * 2 ** 20;

export const tooLargeToImport = (): InputError =>
  inputError(`The file is larger than the limit of ${MOST_IMPORT_BYTES / 2 ** 20} MB; save only what is needed.`);

const NOTE_TITLES: [ImportNote['kind'], string][] = [
  ['lost', 'Not carried over, and may change an answer'],
  ['assumed', 'Assumed'],
  ['repaired', 'Repaired'],
  ['ignored', 'Left out, with no effect on any answer'],
];

/** Under their titles, the gravest first. */
export const groupedNotes = (notes: ImportNote[]): [string, ImportNote[]][] =>
  NOTE_TITLES.map(([kind, title]): [string, ImportNote[]] => [
    title,
    notes.filter((note) => note.kind === kind),
  ]).filter(([, own]) => own.length > 0);
