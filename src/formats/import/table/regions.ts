// Outlines become regions, and their names materials, as the user has mapped them.
import { TextError } from '../../../model/edits/geometry-text';
import { freeId } from '../../../model/edits/names';
import type { LayerUse } from '../../../model/importing';
import { LIMITS } from '../../../model/limits';
import type { Material, Point, Region } from '../../../model/project';
import { byName, listed, type Job, type Sheet } from './sheet';

export const MOST_NAMES = 500;

export interface Shape {
  name: string;
  material: string;
  outline: Point[];
}

export function checkPoints(count: number): void {
  if (count > LIMITS.vertices)
    throw new TextError(
      `The table gives over ${LIMITS.vertices} points, which is the most that a project holds; thin it.`,
    );
}

export function useOf({ project, options, layers }: Job, name: string, choices: LayerUse['as'][]): LayerUse {
  const chosen = options.layers && Object.hasOwn(options.layers, name) ? options.layers[name] : undefined;
  const isVoid = choices.includes('void') && /^void$/i.test(name);
  const use =
    chosen ?? (isVoid ? { as: 'void' } : { as: 'material', material: byName(project.materials, name)?.id ?? name });
  if (!choices.includes(use.as)) throw new TextError(`"${name}" can only be one of: ${choices.join(', ')}.`);
  layers.set(name, { name, count: (layers.get(name)?.count ?? 0) + 1, use, choices });
  return use;
}

export function materialNamed({ project }: Job, id: string): Material {
  return project.materials.find((each) => each.id === id) ?? project.materials[project.materials.push({ id }) - 1];
}

/** A region takes the place of one of its name. Ground goes under what is drawn already, and an outline on top. */
export function addRegions(sheet: Sheet, shapes: Shape[], place: 'under' | 'over'): void {
  const { job } = sheet;
  const { project } = job;
  if (shapes.length > MOST_NAMES)
    throw new TextError(`The table gives over ${MOST_NAMES} regions; keep only what is needed.`);
  checkPoints(shapes.reduce((sum, { outline }) => sum + outline.length, 0));
  const known = project.materials.length;
  const made: Region[] = [];
  for (const { name, material, outline } of shapes) {
    const use = useOf(job, material, ['material', 'void', 'ignore']);
    if (use.as === 'ignore') continue;
    made.push({
      id: freeId(made, name),
      material: use.as === 'material' ? materialNamed(job, use.material).id : null,
      outline,
    });
  }
  const replaced = project.regions.filter(({ id }) => made.some((region) => region.id === id)).map(({ id }) => id);
  const kept = project.regions.map((old) => made.find(({ id }) => id === old.id) ?? old);
  const added = made.filter(({ id }) => !replaced.includes(id));
  project.regions = place === 'under' ? [...added, ...kept] : [...kept, ...added];
  if (replaced.length > 0) sheet.note('assumed', `These regions replace those of the same names: ${listed(replaced)}.`);
  if (kept.length > replaced.length && added.length > 0)
    sheet.note('assumed', `Where they overlap, the new regions lie ${place} those that were there.`);
  const fresh = project.materials.slice(known).map(({ id }) => id);
  if (fresh.length > 0) sheet.note('assumed', `New materials, which need properties: ${listed(fresh)}.`);
}
