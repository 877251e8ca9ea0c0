// The report's blocks as a word processor's paragraphs and tables.
import {
  Bookmark,
  ImageRun,
  LineRuleType,
  Paragraph,
  SimpleField,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IFloating,
  type IParagraphOptions,
  type ITableOptions,
  type ParagraphChild,
} from 'docx';
import type { Drawing } from '../drawing';
import { plainText, readPicture, toPng, toSvg, type Fonts } from '../output';
import {
  hasHeader,
  headerCells,
  keepsWithNextRow,
  type Block,
  type Cell,
  type NumberedFigure,
  type Prose,
  type Table,
} from './document';
import { hex, RULE, styleId, twips } from './docx-styles';
import { cellParts, columnWidths } from './fitting';
import { AFTER_LOGO, AFTER_TABLE, CELL_PADDING, FORM_ROW, INK, TEXT_WIDTH, type StyleName } from './style';

export type Content = Paragraph | WordTable;

/** Of the picture for programs that cannot show an SVG. */
const FALLBACK_DPI = 200;

/** The library takes pixels, at 96 to the inch. */
const sized = ({ width, height }: { width: number; height: number }) => ({
  width: (96 * width) / 25.4,
  height: (96 * height) / 25.4,
});

const runs = (prose: Prose): ParagraphChild[] =>
  [prose]
    .flat()
    .map((part) =>
      typeof part === 'string'
        ? new TextRun(part)
        : new SimpleField(`REF _RefFigure${part.figure} \\h`, `Figure ${part.figure}`),
    );

export const styled = (name: StyleName, prose: Prose, options?: IParagraphOptions): Paragraph =>
  new Paragraph({ style: styleId(name), widowControl: true, children: runs(prose), ...options });

/** It has no width. LibreOffice drops a field that is the last thing in a bookmark from the references to it. */
const JOINER = '\u200d';

/** The number is a field, so it and all references to it follow when the document is edited. */
export function captionRuns(sequence: 'Figure' | 'Table', number: number | string, text: string): ParagraphChild[] {
  const label = [
    new TextRun(`${sequence} `),
    new SimpleField(`SEQ ${sequence} \\* ARABIC`, `${number}`),
    new TextRun(JOINER),
  ];
  return [new Bookmark({ id: `_Ref${sequence}${number}`, children: label }), new TextRun(`. ${text}`)];
}

export async function picture(drawing: Drawing, fonts: Fonts, floating?: IFloating): Promise<ImageRun> {
  const title = plainText(drawing.title);
  return new ImageRun({
    type: 'svg',
    data: await toSvg(drawing, fonts),
    fallback: { type: 'png', data: await toPng(drawing, fonts, FALLBACK_DPI) },
    transformation: sized(drawing),
    altText: { name: title, description: title },
    floating,
  });
}

const fixedTable = (widths: number[], options: ITableOptions): WordTable =>
  new WordTable({
    width: { size: twips(TEXT_WIDTH), type: WidthType.DXA },
    columnWidths: widths.map(twips),
    layout: TableLayoutType.FIXED,
    ...options,
  });

/** Two tables that touch would become one. */
const spacer = (): Paragraph => new Paragraph({ spacing: { line: twips(AFTER_TABLE), lineRule: LineRuleType.EXACT } });

function tableContent(table: Table, number: string | undefined, fonts: Fonts): Content[] {
  const { columns, rows, stamp, isForm, caption = '' } = table;
  const widths = columnWidths(table, fonts.measure);
  const row = (cells: Cell[], isHead: boolean, keepNext: boolean): TableRow =>
    new TableRow({
      tableHeader: isHead || undefined,
      cantSplit: true,
      height: isForm && !isHead ? { value: twips(FORM_ROW), rule: 'atLeast' } : undefined,
      children: cells.map(
        (cell, k) =>
          new TableCell({
            width: { size: twips(widths[k]), type: WidthType.DXA },
            shading: isHead ? { fill: hex(INK.band) } : undefined,
            verticalAlign: isForm ? 'bottom' : undefined,
            children: cellParts(cell, isHead).map(([text, name]) =>
              styled(name, text, { keepNext, alignment: columns[k].isNumeric ? 'right' : undefined }),
            ),
          }),
      ),
    });
  const stampRow = (text: string): TableRow => {
    const children = [styled('cellFlag', text, { keepNext: true })];
    const cell = new TableCell({ columnSpan: columns.length, shading: { fill: hex(INK.alarmBand) }, children });
    return new TableRow({ tableHeader: true, cantSplit: true, children: [cell] });
  };
  const [x, y] = [CELL_PADDING.x, CELL_PADDING.y].map(twips);
  return [
    ...(number ? [styled('tableCaption', '', { children: captionRuns('Table', number, caption) })] : []),
    fixedTable(widths, {
      borders: { ...TableBorders.NONE, top: RULE, bottom: RULE, insideHorizontal: RULE },
      margins: { left: x, right: x, top: y, bottom: y },
      rows: [
        ...(stamp ? [stampRow(stamp)] : []),
        ...(hasHeader(table) ? [row(headerCells(table), true, true)] : []),
        ...rows.map((cells, i) => row(cells, false, keepsWithNextRow(table, i))),
      ],
    }),
  ];
}

async function figureContent(figures: NumberedFigure[], fonts: Fonts): Promise<Content[]> {
  const parts: Paragraph[][] = [];
  for (const { number, caption, drawing } of figures) {
    parts.push([
      typeof drawing === 'string'
        ? styled('notice', drawing)
        : new Paragraph({ keepNext: true, children: [await picture(drawing, fonts)] }),
      styled('caption', '', { children: captionRuns('Figure', number, caption) }),
    ]);
  }
  const second = figures.at(1)?.drawing;
  if (typeof second !== 'object') return parts.flat();
  // A row of pictures over a row of captions, so that the captions are level.
  const rows = (['bottom', 'top'] as const).map(
    (verticalAlign, k) =>
      new TableRow({
        cantSplit: true,
        children: parts.map((part) => new TableCell({ verticalAlign, children: [part[k]] })),
      }),
  );
  const widths = [TEXT_WIDTH - second.width, second.width];
  return [fixedTable(widths, { borders: TableBorders.NONE, margins: { left: 0, right: 0 }, rows }), spacer()];
}

export async function contentOf(
  block: Exclude<Block, { kind: 'sheet' }>,
  number: string | undefined,
  next: Block | undefined,
  fonts: Fonts,
): Promise<Content[]> {
  switch (block.kind) {
    case 'title': {
      const { logo } = block;
      const altText = { name: 'Logo', description: 'Logo' };
      const image =
        logo && new ImageRun({ type: 'png', data: readPicture(logo.url).png, transformation: sized(logo), altText });
      return [
        ...(image ? [new Paragraph({ spacing: { after: twips(AFTER_LOGO) }, children: [image] })] : []),
        ...(['company', 'subject', 'title'] as const).flatMap((part) =>
          block[part] ? [styled(part, block[part])] : [],
        ),
      ];
    }
    case 'heading':
      return [styled(`heading${block.level}`, block.text)];
    case 'paragraph':
      return [styled(block.style ?? 'body', block.text, { keepNext: block.leadsOn })];
    case 'list':
      return block.items.map((item) => styled('item', item, { numbering: { reference: 'items', level: 0 } }));
    case 'notice':
      return [styled('notice', block.text)];
    case 'table': {
      const hasGap = next?.kind === 'heading' || (next?.kind === 'table' && next.caption);
      return [...tableContent(block, number, fonts), ...(hasGap ? [] : [spacer()])];
    }
    case 'figures':
      return figureContent(block.figures, fonts);
  }
}
