import { InputError, pointText } from './problem';
import type { Point } from './project';
import { resolveSection } from './section';

/** What is wrong with an outline, as the end of a sentence about its owner. */
export function outlineFault(outline: Point[]): { text: string; at?: Point } | null {
  try {
    resolveSection({ regions: [{ id: '', material: '', outline }], walls: [] });
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { at, message } = error.problems[0];
    return at && message.includes('crosses')
      ? {
          at,
          text: `has an outline that crosses itself at ${pointText(at)}; list its corners in order round the edge.`,
        }
      : { text: 'has an outline that encloses no area; give it three corners that are not in one line.' };
  }
}
