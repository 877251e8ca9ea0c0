import type { Problem } from './problem';
import type { Project } from './project';
import { analysesIn } from './publishing';

/** These are warnings, since a figure never stands in the way of a run. */
export function figureProblems({ figures = [], analyses }: Project): Problem[] {
  return figures.flatMap((figure, index) => {
    const texts = [
      ...(figures.findIndex(({ id }) => id === figure.id) < index
        ? ['has the name of an earlier one; rename it.']
        : []),
      ...analysesIn(figure)
        .filter((name) => !analyses.some(({ id }) => id === name))
        .map((name) => `shows analysis "${name}", which does not exist; choose another, or delete the figure.`),
    ];
    return texts.map((text): Problem => ({
      severity: 'warning',
      message: `Figure "${figure.id}" ${text}`,
      object: { kind: 'figure', id: figure.id },
    }));
  });
}
