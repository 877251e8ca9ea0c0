import type { ObjectRef } from '../problem';
import type { Project } from '../project';
import type { Reference } from '../reference-schema';

export function removeReferences(draft: Project, isRemoved: (reference: Reference) => boolean): void {
  if (!draft.references?.some(isRemoved)) return;
  draft.references = draft.references.filter((reference) => !isRemoved(reference));
  if (draft.references.length === 0) delete draft.references;
}

/** Values from elsewhere follow a renamed probe or analysis, and without `by` go with it. */
export function replaceInReferences(draft: Project, { kind, id }: ObjectRef, by?: string): void {
  if (kind !== 'probe' && kind !== 'analysis') return;
  if (by === undefined) return removeReferences(draft, (reference) => reference[kind] === id);
  for (const reference of draft.references ?? []) if (reference[kind] === id) reference[kind] = by;
}
