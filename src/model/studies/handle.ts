import type { Project } from '../project';
import type { Dimension } from '../quantity';
import type { StudyInput } from './schema';

/** An input of one project, with the means to change it. */
export interface Handle {
  input: StudyInput;
  /** What it is of its object, such as "conductivity". */
  name: string;
  dimension: Dimension;
  value: number;
  /** Names for the numbers of its object that it sets. Two inputs that share one would undo each other. */
  parts: string[];
  /** Changes a copy of that project. It is always measured from the original, so setting twice does no harm. */
  set(draft: Project, value: number): void;
}

export type InputOwner = Pick<StudyInput, 'kind' | 'id' | 'analysis'>;
