// Sets the report's blocks as slices: the strips across the text that a page may not cut.
import { cumsum, max, range, sum } from 'd3-array';
import type { Ink, Mark, MeasureText, Text } from '../drawing';
import {
  hasHeader,
  headerCells,
  keepsWithNextRow,
  proseText,
  type Block,
  type Cell,
  type Level,
  type NumberedFigure,
  type Table,
} from './document';
import { cellParts, columnWidths, wrap } from './fitting';
import {
  AFTER_LOGO,
  AFTER_TABLE,
  CELL_PADDING,
  FORM_ROW,
  HEADING_INDENT,
  INK,
  LIST_INDENT,
  NOTICE_PADDING,
  POINT,
  STYLES,
  TEXT_WIDTH,
  type TextStyle,
} from './style';

export interface Bookmark {
  level: Level;
  text: string;
}

export interface Slice {
  /** From its top left corner. */
  marks: Mark[];
  height: number;
  /** Of the gaps that two neighbours ask for, the greater is left. */
  before?: number;
  after?: number;
  keepsWithNext?: boolean;
  /** What goes above it if it starts a page. */
  repeats?: Slice[];
  bookmark?: Bookmark;
}

/** A row with more lines is cut, so that every slice fits a page. */
const MOST_LINES = 20;

export const lineHeight = ({ leading }: TextStyle): number => leading * POINT;

/** A line whose box starts at `top`. Capitals are centred in it. */
export const line = (text: string, x: number, top: number, style: TextStyle, anchor?: Text['anchor']): Text => ({
  kind: 'text',
  text,
  x,
  y: top + lineHeight(style) / 2 + 0.36 * style.size * POINT,
  size: style.size * POINT,
  isBold: style.isBold,
  colour: style.colour,
  anchor,
});

export const rule = (y: number, colour: Ink = INK.rule, width = 0.18): Mark => ({
  kind: 'lines',
  lines: [[0, y, TEXT_WIDTH, y]],
  stroke: { colour, width },
});

const band = (height: number, fill: Ink, width = TEXT_WIDTH): Mark => ({
  kind: 'lines',
  lines: [[0, 0, width, 0, width, height, 0, height]],
  fill,
});

/** No line is left alone at the foot or the head of a page. */
function prose(text: string, style: TextStyle, measure: MeasureText, indent = 0, label = ''): Slice[] {
  return wrap(text, TEXT_WIDTH - indent, style, measure).map((words, k, { length }) => ({
    marks: [...(k === 0 && label ? [line(label, 0, 0, style)] : []), line(words, indent, 0, style)],
    height: lineHeight(style),
    before: k === 0 ? style.before : 0,
    after: k === length - 1 ? style.after : 0,
    keepsWithNext: k < length - 1 && (k === 0 || k === length - 2),
  }));
}

const kept = (slices: Slice[]): Slice[] => slices.map((slice) => ({ ...slice, keepsWithNext: true }));

function noticeSlices(text: string, measure: MeasureText): Slice[] {
  const style = STYLES.notice;
  return wrap(text, TEXT_WIDTH - 4 * NOTICE_PADDING, style, measure).map((words, k, { length }) => {
    const [isFirst, isLast] = [k === 0, k === length - 1];
    const top = isFirst ? NOTICE_PADDING : 0;
    const height = top + lineHeight(style) + (isLast ? NOTICE_PADDING : 0);
    // The bands overlap, so that no seam shows between them.
    const depth = height + (isLast ? 0 : 0.2);
    return {
      marks: [band(depth, INK.alarmBand), band(depth, INK.alarm, 0.8), line(words, 2 * NOTICE_PADDING, top, style)],
      height,
      before: isFirst ? style.before : 0,
      after: isLast ? style.after : 0,
      keepsWithNext: !isLast,
    };
  });
}

function tableSlices(table: Table, number: string | undefined, measure: MeasureText): Slice[] {
  const widths = columnWidths(table, measure);
  const rights = cumsum(widths);

  function row(cells: Cell[], isHead: boolean): Slice[] {
    const columns = cells.map((cell, k) =>
      cellParts(cell, isHead).flatMap(([text, name]) =>
        wrap(text, widths[k] - 2 * CELL_PADDING.x, STYLES[name], measure).map((words) => ({
          words,
          style: STYLES[name],
        })),
      ),
    );
    return range(0, max(columns, ({ length }) => length) ?? 1, MOST_LINES).map((from) => {
      const shown = columns.map((lines) => lines.slice(from, from + MOST_LINES));
      const depths = shown.map((lines) => sum(lines, ({ style }) => lineHeight(style)));
      const height = Math.max(Math.max(...depths) + 2 * CELL_PADDING.y, table.isForm && !isHead ? FORM_ROW : 0);
      const texts = shown.flatMap((lines, k) => {
        const { isNumeric } = table.columns[k];
        const x = isNumeric ? rights[k] - CELL_PADDING.x : rights[k] - widths[k] + CELL_PADDING.x;
        let top = table.isForm ? height - CELL_PADDING.y - depths[k] : CELL_PADDING.y;
        return lines.map(({ words, style }) => {
          const mark = line(words, x, top, style, isNumeric ? 'end' : 'start');
          top += lineHeight(style);
          return mark;
        });
      });
      return { marks: [...(isHead ? [band(height, INK.band)] : []), rule(height), ...texts], height };
    });
  }

  const stamp = table.stamp ? wrap(table.stamp, TEXT_WIDTH - 2 * CELL_PADDING.x, STYLES.cellFlag, measure) : [];
  const stampHeight = lineHeight(STYLES.cellFlag) + 2 * CELL_PADDING.y;
  const head = kept([
    ...stamp.map((words) => ({
      marks: [band(stampHeight, INK.alarmBand), line(words, CELL_PADDING.x, CELL_PADDING.y, STYLES.cellFlag)],
      height: stampHeight,
    })),
    ...(hasHeader(table) ? row(headerCells(table), true) : []),
  ]);
  const captioned = (text: string): Slice[] => (number ? kept(prose(text, STYLES.tableCaption, measure)) : []);
  const repeats = [...captioned(`Table ${number}, continued`), ...head];
  const body = table.rows.flatMap((cells, i) =>
    row(cells, false).map((slice) => ({ ...slice, repeats, keepsWithNext: keepsWithNextRow(table, i) })),
  );
  const top: Slice = { marks: [rule(0)], height: 0, before: number ? 0 : AFTER_TABLE, keepsWithNext: true };
  const slices: Slice[] = [...captioned(`Table ${number}. ${table.caption}`), top, ...head, ...body];
  return slices.with(-1, { ...slices[slices.length - 1], after: AFTER_TABLE });
}

/** Two share the text's width, and stand on their captions. */
function figureSlices(figures: NumberedFigure[], measure: MeasureText): Slice[] {
  const [first] = figures;
  const captionOf = ({ number, caption }: NumberedFigure): string => `Figure ${number}. ${caption}`;
  const bookmark: Bookmark = { level: 2, text: figures.map(captionOf).join('; ') };
  if (typeof first.drawing === 'string')
    return [...kept(noticeSlices(first.drawing, measure)), ...prose(captionOf(first), STYLES.caption, measure)];
  const style = STYLES.caption;
  const drawn = figures.flatMap(({ drawing, ...figure }) =>
    typeof drawing === 'string' ? [] : [{ drawing, ...figure }],
  );
  const foot = Math.max(...drawn.map(({ drawing }) => drawing.height));
  let height = foot;
  const marks = drawn.flatMap((figure, k): Mark[] => {
    const { width, height: depth, marks } = figure.drawing;
    const [left, top] = [k === 0 ? 0 : TEXT_WIDTH - width, foot - depth];
    const lines = wrap(captionOf(figure), drawn.length > 1 ? width : TEXT_WIDTH, style, measure);
    height = Math.max(height, foot + style.before + lines.length * lineHeight(style));
    return [
      {
        kind: 'group',
        marks: [{ kind: 'group', marks, clip: [[0, 0, width, 0, width, depth, 0, depth]] }],
        shift: [left, top],
      },
      ...lines.map((words, i) => line(words, left, foot + style.before + i * lineHeight(style), style)),
    ];
  });
  return [{ marks, height, after: style.after, bookmark }];
}

export function slicesOf(
  block: Exclude<Block, { kind: 'sheet' }>,
  number: string | undefined,
  measure: MeasureText,
): Slice[] {
  switch (block.kind) {
    case 'title': {
      const { logo } = block;
      return [
        ...(logo
          ? [{ marks: [{ kind: 'picture' as const, x: 0, y: 0, ...logo }], height: logo.height, after: AFTER_LOGO }]
          : []),
        ...(['company', 'subject', 'title'] as const).flatMap((part) =>
          block[part] ? prose(block[part], STYLES[part], measure) : [],
        ),
      ];
    }
    case 'heading': {
      const { level, text } = block;
      const [first, ...rest] = kept(prose(text, STYLES[`heading${level}`], measure, HEADING_INDENT, number));
      return [{ ...first, bookmark: { level, text: `${number} ${text}` } }, ...rest];
    }
    case 'paragraph': {
      const slices = prose(proseText(block.text), STYLES[block.style ?? 'body'], measure);
      return block.leadsOn ? kept(slices) : slices;
    }
    case 'list':
      return block.items.flatMap((item) => prose(item, STYLES.item, measure, LIST_INDENT, '•'));
    case 'notice':
      return kept(noticeSlices(block.text, measure));
    case 'table':
      return tableSlices(block, number, measure);
    case 'figures':
      return figureSlices(block.figures, measure);
  }
}
