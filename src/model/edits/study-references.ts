// Keeps studies true as what they vary and watch is renamed, reshaped or deleted.
import { distance } from '../geometry/plane';
import type { ObjectRef } from '../problem';
import type { Point, Project } from '../project';
import { QUANTITIES } from '../studies/quantities';
import { variablesOf } from '../studies/variables';
import type { Study, StudyInput, StudyOutput } from '../studies/schema';

/** `follow` mends an input, or returns false if it is gone. A variable goes with its first input. */
function followInputs(study: Study, follow: (input: StudyInput) => boolean): void {
  const isKept = variablesOf(study).map((variable) => {
    const others = variable.with?.filter(follow);
    if (others && others.length !== variable.with?.length) variable.with = others;
    return follow(variable.input);
  });
  for (let i = isKept.length - 1; i >= 0; i--) {
    if (isKept[i]) continue;
    if (study.type === 'monte-carlo' && i === study.variables.length) delete study.fragility;
    else study.variables.splice(i, 1);
    if (study.type === 'scenarios') for (const { values } of study.scenarios) values.splice(i, 1);
  }
}

const isOf = (input: StudyInput, { kind, id, analysis }: ObjectRef): boolean =>
  input.kind === kind && input.id === id && (analysis === undefined || input.analysis === analysis);

/** Without `by`, the variables and outputs of the object go with it. */
export function replaceInStudies(draft: Project, object: ObjectRef, by?: string): void {
  const replace = <Key extends string>(holder: Partial<Record<Key, string>>, key: Key): boolean => {
    if (by !== undefined) holder[key] = by;
    return by !== undefined;
  };
  const isOwner = (analysis?: string): boolean => object.kind === 'analysis' && analysis === object.id;
  const isWatched = ({ analysis, quantity, of }: StudyOutput): boolean =>
    QUANTITIES[quantity].kind === object.kind && of === object.id && (object.analysis ?? analysis) === analysis;

  for (const study of draft.studies ?? []) {
    followInputs(study, (input) =>
      isOf(input, object) ? replace(input, 'id') : !isOwner(input.analysis) || replace(input, 'analysis'),
    );
    if (study.type === 'calibration') {
      if (isOwner(study.analysis) && !replace(study, 'analysis')) delete study.analysis;
      continue;
    }
    const kept = study.outputs.filter((output) =>
      isWatched(output) ? replace(output, 'of') : !isOwner(output.analysis) || replace(output, 'analysis'),
    );
    if (kept.length < study.outputs.length) study.outputs = kept;
  }
}

/** Where points have been added, removed or reordered, the numbers of points follow their places. */
export function renumberInStudies(draft: Project, object: ObjectRef, before: Point[], after: Point[]): void {
  const placeOf = (point?: Point): number => 1 + after.findIndex((other) => point && distance(other, point) === 0);
  for (const study of draft.studies ?? []) {
    followInputs(study, (input) => {
      if (!input.points || !isOf(input, object)) return true;
      if (before.length === after.length && !before.every(placeOf)) return true;
      const numbers = input.points.map((number) => placeOf(before[number - 1]));
      // The values of a variable are those of its first point.
      if (numbers[0] === 0) return false;
      input.points = numbers.filter(Boolean);
      return true;
    });
  }
}
