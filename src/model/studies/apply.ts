// A project with a study's variables set.
import { deleteObjects } from '../edits/geometry-moves';
import { edgesOf, groundShapes, ownShapes, shapeOf, type Shape } from '../edits/geometry-shapes';
import { copyOf } from '../edits/names';
import { distance, orientation } from '../geometry/plane';
import { validateProject } from '../parse';
import { inputError } from '../problem';
import type { Project } from '../project';
import { tidy } from '../quantity';
import type { StudyInput, Variable } from './schema';
import type { Handle } from './handle';
import { handleOf } from './inputs';

function required(project: Project, input: StudyInput): Handle {
  const handle = handleOf(project, input);
  if (!handle) throw inputError(`"${input.id}" has no input "${input.key}"; choose another.`);
  return handle;
}

/**
 * Sets variables in a draft, as when a scenario or a calibration is adopted. `project` is the draft as it was.
 * A null value leaves its variable as drawn. A wall that is left with no length is removed.
 */
export function setVariables(draft: Project, project: Project, variables: Variable[], values: (number | null)[]): void {
  variables.forEach(({ input, with: others = [], link }, i) => {
    const first = required(project, input);
    const value = values[i] ?? first.value;
    if (value === first.value) return;
    first.set(draft, value);
    for (const other of others.map((each) => required(project, each))) {
      const moved = link === 'scale' ? value * (other.value / first.value) : value + (other.value - first.value);
      other.set(draft, tidy(moved));
    }
  });
  const gone = draft.walls.filter(({ path }) => path.every((point) => distance(point, path[0]) === 0));
  deleteObjects(
    draft,
    gone.map(({ id }) => ({ kind: 'wall', id })),
  );
}

const turning = ({ points }: Shape): number =>
  points.reduce((sum, point, i) => (i > 1 ? sum + orientation(points[0], points[i - 1], point) : sum), 0);

/** Such a shape is often valid as a drawing, and would give a sound answer to another question. */
function isInsideOut(before: Shape, after: Shape): boolean {
  if (before.points.length !== after.points.length) return false;
  if (before.closed && turning(before) * turning(after) < 0) return true;
  const edges = edgesOf(after);
  return edgesOf(before).some(([a, b], i) => {
    const [c, d] = edges[i];
    const along = (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]);
    return along < -0.99 * distance(a, b) * distance(c, d);
  });
}

/** Only what the solver reads. */
export function solvablePart(project: Project): Project {
  const { $schema, description, background, studies, references, figures, report, ...solvable } = project;
  return solvable;
}

/** The model of one run. It throws an InputError if a value is out of range or turns a shape inside out. */
export function applyValues(project: Project, variables: Variable[], values: (number | null)[]): Project {
  const draft = copyOf(solvablePart(project));
  setVariables(draft, project, variables, values);
  for (const before of [...groundShapes(project), ...project.analyses.flatMap(ownShapes)]) {
    const after = shapeOf(draft, before.ref);
    if (!after || !isInsideOut(before, after)) continue;
    throw inputError(`The values turn "${before.ref.id}" inside out; narrow their range.`, { object: before.ref });
  }
  return validateProject(draft);
}
