import { InputError } from '../problem';

/** A drawing in the making may make no sense. The checks say why; what only follows the drawing does without. */
export function unlessFaulty<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
