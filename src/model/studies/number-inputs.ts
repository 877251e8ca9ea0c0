// Inputs that are numbers, series and lists of values in the file.
import { analysisOf, findObject } from '../objects';
import type { Point, Project } from '../project';
import { tidy } from '../quantity';
import { mapValues, valuesOf } from '../time-series';
import type { Handle, InputOwner } from './handle';
import { keysOf, type InputKey } from './input-keys';

type Tree = Record<string, unknown> | undefined;

const dig = (object: unknown, steps: string[]): unknown => steps.reduce((part, step) => (part as Tree)?.[step], object);

function write(draft: Project, owner: InputOwner, key: string, value: unknown): void {
  const steps = key.split('.');
  const parent = dig(findObject(draft, owner), steps.slice(0, -1)) as Tree;
  if (parent) parent[steps[steps.length - 1]] = value;
}

const farthest = (values: number[], from: number): number =>
  values.reduce((best, value) => (Math.abs(value - from) > Math.abs(best - from) ? value : best));

/** A level is stretched about where it starts, so that a flood keeps its base. Anything else is scaled about zero. */
function listHandles(owner: InputOwner, [key, name, dimension]: InputKey, list: number[] | Point[]): Handle[] {
  const isSeries = Array.isArray(list[0]);
  const values = isSeries ? valuesOf(list as Point[]) : (list as number[]);
  const change = (draft: Project, map: (value: number) => number): void =>
    write(draft, owner, key, isSeries ? mapValues(list as Point[], map) : values.map(map));
  const isLevel = isSeries && dimension === 'length';
  const datum = isLevel ? values[0] : 0;
  const peak = farthest(values, datum);
  const stretched: Handle = {
    input: { ...owner, key: `${key}.peak` },
    name: `${isLevel && peak < datum ? 'lowest' : 'peak'} ${name}`,
    dimension,
    value: peak,
    parts: [key],
    set: (draft, value) => change(draft, (each) => tidy(datum + ((each - datum) / (peak - datum)) * (value - datum))),
  };
  const shifted: Handle = {
    input: { ...owner, key: `${key}.start` },
    name: `starting ${name}`,
    dimension,
    value: datum,
    parts: [key],
    set: (draft, value) => change(draft, (each) => tidy(each + (value - datum))),
  };
  return [...(peak === datum ? [] : [stretched]), ...(isLevel ? [shifted] : [])];
}

export function numberHandles(project: Project, owner: InputOwner): Handle[] {
  const object = findObject(project, owner);
  if (!object) return [];
  return keysOf(owner.kind, object, analysisOf(project, owner.analysis)).flatMap((entry): Handle[] => {
    const [key, name, dimension] = entry;
    const value = dig(object, key.split('.'));
    if (typeof value === 'number') {
      return [
        {
          input: { ...owner, key },
          name,
          dimension,
          value,
          parts: [key],
          set: (draft, to) => write(draft, owner, key, to),
        },
      ];
    }
    // An analysis's own lists are lines and profiles, and not series.
    return Array.isArray(value) && owner.kind !== 'analysis' ? listHandles(owner, entry, value) : [];
  });
}
