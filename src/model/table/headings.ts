// What the top of a column says: a name, and perhaps a unit.
import { textAt, type Row } from './cells';
import { isUnit, plainUnit } from './measures';

export interface Heading {
  /** As written, without what is known to be a unit. */
  label: string;
  /** The key of the words before the unit or the brackets. */
  name: string;
  /** The key of all of it, for `theta s` and `Cohesion (c)`, which only look as if they had units. */
  whole: string;
  /** What stands where a unit would. */
  unit: string;
  text: string;
}

const GREEK: Record<string, string> = { α: 'alpha', γ: 'gamma', θ: 'theta', ν: 'nu', φ: 'phi', ø: 'phi', ψ: 'psi' };

/** Words in lower case, without accents, primes or punctuation. */
export const keyOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’′`]/gu, '')
    .replace(/[αγθνφøψ]/g, (letter) => GREEK[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const LONGEST = 150;

function splitUnit(text: string): [name: string, unit: string] {
  const bracketed = /^(.+?) ?[([]([^()[\]]*)[)\]]$/.exec(text);
  if (bracketed) return [bracketed[1], bracketed[2].trim()];
  for (const { index, 0: joint } of text.matchAll(/,? in |, ?| ?\/ ?|[ _]/gi)) {
    const unit = text.slice(index + joint.length).replace(/_(per_)?/gi, '/');
    // A lone a or y is more often part of a name than a year.
    if (index > 0 && !/^[ayo1-]$/i.test(unit) && isUnit(unit)) return [text.slice(0, index), unit];
  }
  return [text, ''];
}

/** `below` is the cell under it, in a row of units. */
export function headingOf(written: string, below = ''): Heading {
  const own = written.slice(0, LONGEST).replace(/^# ?|:$/g, '');
  const under = below.replace(/^[([]|[)\]]$/g, '');
  const stated = splitUnit(own)[1];
  const isSaid = isUnit(stated) && (under === '-' || plainUnit(under) === plainUnit(stated));
  const text = under && !isSaid ? `${own} (${under})` : own;
  const [words, unit] = splitUnit(text);
  // Metres below ground level are no level.
  const depth = /bg[ls]$/i.test(unit) && !/depth/i.test(words) ? 'depth ' : '';
  return { label: isUnit(unit) ? words : text, name: depth + keyOf(words), whole: depth + keyOf(text), unit, text };
}

export const isUnitRow = ({ cells }: Row): boolean =>
  cells.every(
    (cell) =>
      typeof cell === 'string' &&
      (/^$|^[([].*[)\]]$|^[dmy]{1,4}[-/.][dmy]/i.test(cell) || (cell !== '1' && isUnit(cell))),
  );

export const headingsOf = (header: Row, units?: Row): Heading[] =>
  header.cells.map((cell, i) => headingOf(String(cell), units && textAt(units, i)));
