import { create, type Font } from 'fontkit';
import type { Drawing, Mark, MeasureText } from '../drawing';
import { readAsset } from './assets';
import { loadSubset } from './subset';

export interface Fonts {
  measure: MeasureText;
  /** The characters that the fonts lack, once each. */
  missing(text: string): string[];
  /** One line as it is printed: without control characters, and with a box for each that is missing. */
  printable(text: string): string;
  /** A TrueType file, cut down to the characters of `text` if that is given. */
  file(isBold: boolean, text?: string): Buffer;
}

const BOX = '□';
const MOST_NAMED = 10;

/** One line, without what XML forbids or what has no shape. */
export const plainText = (text: string): string =>
  text
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Default_Ignorable_Code_Point}]/gu, '')
    .normalize();

async function readFonts(): Promise<Fonts> {
  const [subset, ...originals] = await Promise.all([
    loadSubset(),
    readAsset('Inter-Regular.ttf'),
    readAsset('Inter-Bold.ttf'),
  ]);
  // Every format starts from these, so that all of them space a line alike.
  const faces = originals.map((original) => {
    const bytes = subset(original);
    return { bytes, font: create(bytes) as Font, widths: new Map<string, number>() };
  });
  const has = (character: string): boolean =>
    faces.every(({ font }) => font.hasGlyphForCodePoint(character.codePointAt(0)!));
  const printable = (text: string): string => Array.from(plainText(text), (one) => (has(one) ? one : BOX)).join('');

  return {
    printable,
    missing: (text) => [...new Set(plainText(text))].filter((character) => !has(character)),
    measure(text, size, isBold = false) {
      const { font, widths } = faces[Number(isBold)];
      if (!widths.has(text)) widths.set(text, font.layout(printable(text)).advanceWidth / font.unitsPerEm);
      return size * widths.get(text)!;
    },
    file(isBold, text) {
      const { bytes } = faces[Number(isBold)];
      return text === undefined ? bytes : subset(bytes, text);
    },
  };
}

let loaded: Promise<Fonts> | undefined;

export const loadFonts = (): Promise<Fonts> => (loaded ??= readFonts());

const textsOf = (marks: Mark[]): string[] =>
  marks.flatMap((mark) => (mark.kind === 'group' ? textsOf(mark.marks) : mark.kind === 'text' ? [mark.text] : []));

/** A warning for each text of a drawing that cannot be printed whole. */
export function missingText(drawing: Drawing, fonts: Fonts): string[] {
  return [...new Set(textsOf(drawing.marks))].flatMap((text) => {
    const missing = fonts.missing(text);
    if (missing.length === 0) return [];
    const named = missing.slice(0, MOST_NAMED).join(' ') + (missing.length > MOST_NAMED ? ' and more' : '');
    return `The fonts lack ${named}, so "${plainText(text)}" prints with ${BOX} instead. Use Latin, Greek or Cyrillic letters.`;
  });
}
