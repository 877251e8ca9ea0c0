// Turns a path into the file, such as materials/1/hydraulic/k, into the words that a user knows.
import {
  DEFORMATION_KINDS,
  DEFORMATION_LISTS,
  FLOW_KINDS,
  FLOW_LISTS,
  STABILITY_KINDS,
  STABILITY_LISTS,
} from '../objects';
import type { ObjectKind, ObjectRef } from '../problem';

export type Path = readonly PropertyKey[];

const KINDS = new Map<PropertyKey, ObjectKind>([
  ['materials', 'material'],
  ['regions', 'region'],
  ['walls', 'wall'],
  ['probes', 'probe'],
  ['flowSections', 'flowSection'],
  ['upliftLines', 'upliftLine'],
  ['analyses', 'analysis'],
  ['figures', 'figure'],
  ['studies', 'study'],
  ['boundaries', 'boundary'],
  ['localSizes', 'localSize'],
  ...FLOW_KINDS.map((kind) => [FLOW_LISTS[kind], kind] as const),
  ...STABILITY_KINDS.map((kind) => [STABILITY_LISTS[kind], kind] as const),
]);

const IN_DEFORMATION = new Map<PropertyKey, ObjectKind>(
  DEFORMATION_KINDS.map((kind) => [DEFORMATION_LISTS[kind], kind]),
);

const IN_FIGURE = new Map<PropertyKey, string>([
  ['annotations', 'annotation'],
  ['series', 'series'],
]);

const IN_STUDY = new Map<PropertyKey, string>([
  ['variables', 'variable'],
  ['with', 'linked input'],
  ['scenarios', 'scenario'],
  ['outputs', 'output'],
]);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], root);
}

/** A user's text inside a sentence: on one line, and not longer than an id can be. */
export const quote = (text: string): string => JSON.stringify(text.length > 100 ? `${text.slice(0, 40)}…` : text);

export interface Place {
  /** Such as `boundary "river" of analysis "flood"`, or `the project`. */
  owner: string;
  /** Such as `"hydraulic.k"` or `y of point 3 of "path"`. Empty for the owner itself. */
  part: string;
  object?: ObjectRef;
}

export const BOUNDARY_SERIES = ['value', 'evaporation', 'rate'];

const POINT = ['x', 'y'];
const ROW = ['the time', 'the value'];

/** What each index under a key counts, or what it chooses between. */
function levelsOf(key: string | undefined, kind: ObjectKind | undefined): (string | string[])[] {
  if (kind === 'study') return ['item'];
  if (kind === 'figure' && (key === 'series' || key === 'times' || key === 'layers')) return ['item'];
  if (kind === 'figure' && (key === 'from' || key === 'to' || key === 'offset')) return [POINT];
  if (key === 'series' || (key === 'velocity' && kind === 'inlet')) return ['row', ROW];
  if (kind === 'boundary' && BOUNDARY_SERIES.includes(key ?? '')) return ['row', ROW];
  if (key === 'pressureHead') return ['row', ['y', 'the pressure head']];
  if (key === 'clamps') return ['clamp', 'point', POINT];
  if (key === 'screens') return ['screen', 'level'];
  if (key === 'outputs' || key === 'along') return ['item'];
  if (key === 'at' || key === 'centre' || key === 'force' || key === 'velocity') return [POINT];
  if (key === 'excavate' || key === 'fill') return ['item'];
  if (kind === 'load' || kind === 'support') return key === 'path' ? ['point', POINT] : ['value'];
  return key === 'holes' ? ['hole', 'point', POINT] : ['point', POINT];
}

function partText(path: Path, kind: ObjectKind | undefined): string {
  const keys = path.filter((key) => typeof key === 'string');
  const indices = path.filter((key) => typeof key === 'number');
  if (keys.length === 0) return '';
  const levels = levelsOf(keys.at(-1), kind);
  const steps = indices.map((index, depth) => {
    const level = levels[depth] ?? 'item';
    return typeof level === 'string' ? `${level} ${index + 1}` : level[index];
  });
  return [...steps.reverse(), quote(keys.join('.'))].join(' of ');
}

export function placeOf(root: unknown, path: Path): Place {
  const owners: string[] = [];
  let object: ObjectRef | undefined;
  let rest = path;
  let innermost: ObjectKind | undefined;
  path.forEach((index, depth) => {
    if (typeof index !== 'number') return;
    const list = path[depth - 1];
    const members = innermost === 'figure' ? IN_FIGURE : innermost === 'study' ? IN_STUDY : undefined;
    const member = members ? members.get(list) : list === 'drives' && 'drive';
    if (member) {
      owners.unshift(`${member} number ${index + 1}`);
      rest = path.slice(depth + 1);
    }
    const isDeformation = valueAt(root, [...path.slice(0, depth - 1), 'type']) === 'deformation';
    const kind = (isDeformation && IN_DEFORMATION.get(list)) || KINDS.get(list);
    if (!kind) return;
    const id = valueAt(root, [...path.slice(0, depth + 1), 'id']);
    const named = typeof id === 'string' && id !== '';
    const noun = kind === 'porous' ? 'porous zone' : kind.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
    owners.unshift(`${noun} ${named ? quote(id) : `number ${index + 1}`}`);
    if (named) object = object ? { kind, id, analysis: object.id } : { kind, id };
    rest = path.slice(depth + 1);
    innermost = kind;
  });
  return { owner: owners.join(' of ') || 'the project', part: partText(rest, innermost), object };
}
