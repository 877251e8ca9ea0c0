import { type InputError, inputError } from '../../../model/problem';

/** docs/import-dxf.md lists them for users. */
export const DXF_LIMITS = {
  bytes: 128 * 2 ** 20,
  /** In the file, and again once every block has been placed. */
  entities: 1_000_000,
  /** Of all lines, with curves cut into chords. */
  points: 3_000_000,
  layers: 5_000,
  nesting: 32,
  splineDegree: 11,
} as const;

export const tooMany = (what: string, limit: number): InputError =>
  inputError(`The drawing has more than ${limit.toLocaleString('en')} ${what}; save the section alone as a new DXF.`);

export const damaged = (cause: string): InputError =>
  inputError(`The DXF is damaged: ${cause}. Save it again from the CAD program.`);
