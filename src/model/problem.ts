import { toDigits } from './numbers';
import type { Point } from './project';

export type ObjectKind =
  | 'material'
  | 'region'
  | 'wall'
  | 'probe'
  | 'flowSection'
  | 'upliftLine'
  | 'analysis'
  | 'boundary'
  | 'localSize'
  | 'piezometricLine'
  | 'figure'
  | 'study'
  | FlowObjectKind
  | DeformationObjectKind
  | StabilityObjectKind;

export type StabilityObjectKind = 'support' | 'load' | 'footing' | 'reinforcement';

export type DeformationObjectKind = 'support' | 'load' | 'drain' | 'rigidBody' | 'stage';

export type FlowObjectKind =
  'water' | 'body' | 'tie' | 'inlet' | 'outlet' | 'beach' | 'gauge' | 'porous' | 'mass' | 'structure';

export interface ObjectRef {
  kind: ObjectKind;
  id: string;
  /** The analysis that owns the object, where one does. */
  analysis?: string;
  /** Of a body, one of its holes in place of its outline. */
  hole?: number;
  /** Of a structure, one of its clamps or loads in place of its outline. */
  clamp?: number;
  load?: number;
}

/** One sentence that names what is wrong, where, and the remedy. */
export interface Problem {
  /** An error stops a run; a warning is repeated in its summary. */
  severity: 'error' | 'warning';
  message: string;
  object?: ObjectRef;
  at?: Point;
  /** The only analysis affected. Without it the problem affects all of them. */
  analysis?: string;
}

/** Input that cannot be used. Shown as its sentences, never with a stack trace. */
export class InputError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
    this.name = 'InputError';
  }
}

export function inputError(message: string, where: Pick<Problem, 'object' | 'at' | 'analysis'> = {}): InputError {
  return new InputError([{ severity: 'error', message, ...where }]);
}

export const isError = (problem: Problem): boolean => problem.severity === 'error';

/** A point as a sentence shows it: enough digits for survey coordinates, without round-off. */
export const pointText = (point: Point): string =>
  `(${point.map((value) => toDigits(Number(value.toFixed(6)), 10)).join(', ')})`;
