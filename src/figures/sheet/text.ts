import { max } from 'd3-array';
import type { MeasureText, Text } from '../drawing';
import { INK, TEXT_SIZE, type Block } from './blocks';

export type TextStyle = Partial<Pick<Text, 'size' | 'isBold' | 'colour' | 'halo'>>;

const LEADING = 1.28;
/** From the middle of a line of text down to its baseline, in ems. */
export const DROP = 0.36;

export const textAt = (text: string, x: number, middle: number, style: Partial<Text> = {}): Text => ({
  kind: 'text',
  text,
  x,
  y: middle + DROP * (style.size ?? TEXT_SIZE),
  size: TEXT_SIZE,
  colour: INK,
  ...style,
});

const letters = (text: string): string[] => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** Breaks at spaces, and within a word only where that is too long for a line of its own. */
export function wrapLines(text: string, fits: (line: string) => boolean): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    if (fits(paragraph)) return [paragraph];
    const lines = [''];
    const add = (piece: string, joint: string): void => {
      const last = lines[lines.length - 1];
      if (last === '') lines[lines.length - 1] = piece;
      else if (fits(last + joint + piece)) lines[lines.length - 1] = last + joint + piece;
      else lines.push(piece);
    };
    for (const word of paragraph.split(/[ \t]+/).filter(Boolean)) {
      if (fits(word)) add(word, ' ');
      else letters(word).forEach((letter, i) => add(letter, i === 0 ? ' ' : ''));
    }
    return lines;
  });
}

/** Text that wraps to a width, and then shrinks until it is no taller than `height`. */
export function paragraph(
  measure: MeasureText,
  text: string,
  width: number,
  style: TextStyle = {},
  height = Infinity,
): Block {
  for (let size = style.size ?? TEXT_SIZE; ; size *= 0.92) {
    const widthOf = (line: string): number => measure(line, size, style.isBold);
    const lines = text.trim() ? wrapLines(text.trim(), (line) => widthOf(line) <= width) : [];
    if (lines.length * LEADING * size > height) continue;
    return {
      width: max(lines, widthOf) ?? 0,
      height: lines.length * LEADING * size,
      marks: lines.flatMap((line, i) => (line ? textAt(line, 0, (i + 0.5) * LEADING * size, { ...style, size }) : [])),
    };
  }
}

/** A label as it is written after a colon. */
export const inSentence = (label: string): string =>
  label.replace(/^(?!Darcy)\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
