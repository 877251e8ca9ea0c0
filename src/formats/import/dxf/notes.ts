import type { ImportLayer, ImportNote } from '../../../model/importing';
import { toDigits } from '../../../model/numbers';
import type { Point } from '../../../model/project';
import type { TracedSection } from './section';
import { listed } from './strokes';

const MOST_PLACES = 200;

export function layerNotes(layers: ImportLayer[]): ImportNote[] {
  const namesOf = (as: string): string => listed(layers.filter(({ use }) => use.as === as).map(({ name }) => name));
  return [
    ['ignore', 'Layers taken to be no part of the section'],
    ['wall', 'Layers taken as impervious walls'],
    ['void', 'Layers taken as voids'],
  ].flatMap(([as, text]): ImportNote[] => (namesOf(as) ? [{ kind: 'assumed', text: `${text}: ${namesOf(as)}.` }] : []));
}

export function tracingNotes(
  traced: TracedSection,
  gap: number,
  unit: string,
  place: (p: Point) => Point,
): ImportNote[] {
  const { zones, closedAt, trimmedAt, sliversAt, looseAt, strays, repeats, thinning } = traced;
  const notes: ImportNote[] = [];
  function note(kind: ImportNote['kind'], what: string, at: Point[], remedy = ''): void {
    if (at.length)
      notes.push({ kind, text: `${what}: ${at.length}.${remedy}`, at: at.slice(0, MOST_PLACES).map(place) });
  }
  const width = `${gap} ${unit}`;
  const guessed = (kind: string): Point[] =>
    zones.filter(({ isGuessed, material }) => isGuessed && typeof material === kind).map(({ inside }) => inside);
  const widen = ' A region may be missing there, or two may have become one. Allow a wider gap, or mend the drawing.';
  note('lost', `Loose ends more than ${width} from any other line`, looseAt, widen);
  if (!looseAt.length)
    note(
      'lost',
      'Lines that bound no region',
      strays.map(([start]) => start),
    );
  note('repaired', `Gaps of up to ${width} closed`, closedAt);
  note('repaired', `Overshoots and scraps of up to ${width} trimmed`, trimmedAt);
  note('repaired', `Slivers under ${width} wide merged with a neighbour`, sliversAt, ' A smaller gap keeps them.');
  if (repeats) notes.push({ kind: 'repaired', text: `Repeated or empty lines dropped: ${repeats}.` });
  note('assumed', 'Regions whose material is that of most of the lines round them', guessed('string'), ' Check each.');
  note('assumed', 'Regions that nothing names, each given a material of its own', guessed('undefined'));
  const holes = zones.filter(({ isGuessed, material }) => isGuessed && material === null).map(({ inside }) => inside);
  note('assumed', 'Unfilled holes taken as voids', holes);
  const within = `${toDigits(thinning, 2)} ${unit}`;
  if (thinning) notes.push({ kind: 'assumed', text: `Curves and dense lines were simplified to within ${within}.` });
  return notes;
}
