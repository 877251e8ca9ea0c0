// Keeps the names in seepage analyses true as what they name is renamed or deleted.
import { seepagesOf } from '../objects';
import type { ObjectRef } from '../problem';
import type { Project } from '../project';
import { replaceInReferences } from './reference-values';

/** Without `by`, what started from the analysis starts from its own steady flow, and what aimed at the object aims at the discharge. */
export function replaceInSeepages(draft: Project, { kind, id, analysis: owner }: ObjectRef, by?: string): void {
  replaceInReferences(draft, { kind, id }, by);
  for (const analysis of seepagesOf(draft)) {
    const { initial, goal } = analysis;
    if (kind === 'analysis' && initial && 'from' in initial && initial.from === id) {
      if (by === undefined) delete analysis.initial;
      else initial.from = by;
    }
    const isGoal =
      goal &&
      ('probe' in goal
        ? kind === 'probe' && goal.probe === id
        : kind === 'boundary' && goal.boundary === id && owner === analysis.id);
    if (!isGoal) continue;
    if (by === undefined) delete analysis.goal;
    else analysis.goal = kind === 'probe' ? { probe: by } : { boundary: by };
  }
}
