// The paper round a figure: its border, its title block and the stamp of a result that cannot be trusted.
import { hasTitleBlock, isSheet } from '../../model/edits/figure-objects';
import type { Figure } from '../../model/figure-schema';
import { caveatsOf, type Publication, type Solved, type Viewport } from '../../model/publishing';
import { qualifierTexts } from '../../model/stability/answers';
import type { Drawing, Mark, MeasureText } from '../drawing';
import type { Size } from '../scene/camera';
import { ALARM, corners, EMPTY, INK, placed, polygon, stacked, type Block } from './blocks';
import { inGrey } from './greyscale';
import { paragraph } from './text';
import { titleBlock, titleBlockHeight } from './title-block';

/** What goes on a sheet. Its viewport is measured from its own corner. */
export interface Content extends Block {
  title: string;
  warnings: string[];
  /** Such as 1:500. */
  scale?: string;
  viewport?: Viewport;
}

export interface Sheet {
  /** The most that the content may take. */
  room: Size;
  /** A column is only as tall as its content. */
  isColumn: boolean;
  hold(content: Content): Drawing;
}

/** A page's text, less a caption, on the shorter of A4 and Letter. */
const TALLEST_COLUMN = 205;
/** Sheets are in landscape. */
const SIZES: Record<Figure['paper'], [number, number]> = {
  A4: [297, 210],
  A3: [420, 297],
  Letter: [279.4, 215.9],
  column: [170, TALLEST_COLUMN],
  'half-column': [82, TALLEST_COLUMN],
};
const GAP = 3;
const CAPTION_GAP = 1;
const STAMP_INSET = 1.4;

function stampOf(caveats: string[], width: number, measure: MeasureText): Block {
  if (caveats.length === 0) return EMPTY;
  const text = paragraph(
    measure,
    caveats.join('\n'),
    width - 4 * STAMP_INSET,
    { size: 2.9, isBold: true, colour: ALARM },
    30,
  );
  const height = text.height + 2 * STAMP_INSET;
  const border = polygon(corners(0, 0, width, height), { fill: '#fdf1f0', stroke: { colour: ALARM, width: 0.5 } });
  return { width, height, marks: [border, placed(text, (width - text.width) / 2, STAMP_INSET)] };
}

/** `analyses` are those whose results the figure shows, and `caveats` any more that it must bear. */
export function sheetFor(
  publication: Publication,
  figure: Figure,
  analyses: string[],
  measure: MeasureText,
  caveats: string[] = [],
): Sheet {
  const isColumn = !isSheet(figure);
  const [width, tallest] =
    isColumn || figure.orientation === 'landscape' ? SIZES[figure.paper] : SIZES[figure.paper].toReversed();
  const isTitled = hasTitleBlock(figure);
  // A column keeps only enough to hold the width of its outermost lines.
  const margin = isColumn ? 0.3 : 10;
  const inset = margin + (isTitled ? (isColumn ? GAP : 2 * GAP) : 0);
  const foot = isTitled ? titleBlockHeight(width - 2 * margin) : 0;

  const said = (textsOf: (solved: Solved) => string[]): string[] =>
    analyses.flatMap((id) => {
      const solved = publication.results.get(id);
      return (solved ? textsOf(solved) : []).map((text) => (analyses.length > 1 ? `${id}. ${text}` : text));
    });
  const qualifiers = said(({ result }) => qualifierTexts(result.summary)).map((text) => `${text}.`);
  const alarm = stampOf([...said(caveatsOf), ...caveats], width - 2 * inset, measure);
  const stamp =
    qualifiers.length > 0
      ? stacked([alarm, paragraph(measure, qualifiers.join(' '), width - 2 * inset, { isBold: true })], 1)
      : alarm;
  const top = inset + (stamp.height && stamp.height + GAP);
  const room = { width: width - 2 * inset, height: tallest - top - inset - foot };

  function hold(content: Content): Drawing {
    const height = isColumn ? Math.min(tallest, top + content.height + inset + foot + CAPTION_GAP) : tallest;
    const [x, y] = [(width - content.width) / 2, top + (isColumn ? 0 : (room.height - content.height) / 2)];
    const title = figure.caption ?? content.title;
    const marks: Mark[] = [placed(content, x, y), placed(stamp, inset, inset)];
    if (isTitled) {
      const scale = content.scale ? `${content.scale}${isColumn ? '' : ` at ${figure.paper}`}` : 'As shown';
      marks.push(
        placed(titleBlock(publication, title, scale, width - 2 * margin, measure), margin, height - margin - foot),
        polygon(corners(margin, margin, width - 2 * margin, height - 2 * margin), {
          stroke: { colour: INK, width: 0.5 },
        }),
      );
    }
    const { viewport } = content;
    return {
      width,
      height,
      title,
      marks: figure.greyscale ? marks.map(inGrey) : marks,
      warnings: [...new Set(content.warnings)],
      viewport: viewport && { ...viewport, left: viewport.left + x, top: viewport.top + y },
    };
  }

  return { room, isColumn, hold };
}
