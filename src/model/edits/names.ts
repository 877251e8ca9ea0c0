import { analysisOf, asDeformation, asFlow, findObject, freshId, listOf, partsUsing, type Named } from '../objects';
import type { ObjectRef } from '../problem';
import type { Project } from '../project';
import { renameStage, replaceRegion, replaceWaterSource } from './deformation-references';
import { renameInFigures } from './figure-objects';
import { replaceInSeepages } from './seepage-references';
import { replaceInStudies } from './study-references';

/** Leaves room for a count within the longest id. */
const LONGEST_STEM = 90;

/** The name itself if it is free, or else with a count. */
export function freeId(list: Named[], name: string): string {
  const stem = name.slice(0, LONGEST_STEM);
  return list.some(({ id }) => id === stem) ? freshId([...list, { id: `${stem} 1` }], stem) : stem;
}

export const isTaken = (project: Project, object: ObjectRef, id: string): boolean =>
  id !== object.id && listOf(project, object.kind, object.analysis).some((other) => other.id === id);

/** Renames an object, and whatever refers to it follows. */
export function renameObject(draft: Project, object: ObjectRef, id: string): void {
  const found = findObject(draft, object);
  if (!found || isTaken(draft, object, id)) return;
  found.id = id;
  // Where a file gave two objects one name, what refers to it stays with the one that keeps it.
  if (findObject(draft, object)) return;
  renameInFigures(draft, object, id);
  replaceInSeepages(draft, object, id);
  replaceInStudies(draft, object, id);
  if (object.kind === 'material') {
    for (const region of draft.regions) if (region.material === object.id) region.material = id;
    for (const { part } of partsUsing(draft, [object.id])) part.material = id;
  } else if (object.kind === 'region') replaceRegion(draft, object.id, [id]);
  else if (object.kind === 'analysis') replaceWaterSource(draft, object.id, id);
  else if (object.kind === 'stage') renameStage(asDeformation(analysisOf(draft, object.analysis))!, object.id, id);
  else if (object.kind === 'body') {
    for (const tie of asFlow(analysisOf(draft, object.analysis))?.ties ?? []) if (tie.body === object.id) tie.body = id;
  }
}

/** It shares nothing with the original, which may be a draft. */
export const copyOf = <Item>(item: Item): Item => JSON.parse(JSON.stringify(item));

/** Puts a copy after the original, and returns its id. */
export function duplicateIn<Item extends Named>(list: Item[], id: string): string {
  const index = list.findIndex((item) => item.id === id);
  const copy: Item = { ...copyOf(list[index]), id: freeId(list, `${id} copy`) };
  list.splice(index + 1, 0, copy);
  return copy.id;
}

/** Sets an optional key, or removes it. */
export function setOptional<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key] | undefined,
): void {
  if (value === undefined) delete owner[key];
  else owner[key] = value;
}

/** The same within an optional group of settings, which is not left behind empty. */
export function setWithin<Owner, Name extends keyof Owner, Key extends keyof NonNullable<Owner[Name]>>(
  owner: Owner,
  name: Name,
  key: Key,
  value: NonNullable<Owner[Name]>[Key] | undefined,
): void {
  const group = (owner[name] ?? {}) as NonNullable<Owner[Name]>;
  if (group[key] === value) return;
  setOptional(group, key, value);
  setOptional(owner, name, Object.keys(group).length > 0 ? group : undefined);
}
