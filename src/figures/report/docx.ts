// The report as a document that can be edited.
import {
  Document,
  Footer,
  Header,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TextRun,
  type IFloating,
  type ISectionOptions,
  type ISectionPropertiesOptions,
} from 'docx';
import type { Fonts } from '../output';
import { numbering, type Block, type Report } from './document';
import { captionRuns, contentOf, picture, styled, type Content } from './docx-blocks';
import { DOCX_NUMBERING, DOCX_STYLES, FONT, RULE, twips } from './docx-styles';
import { sheetFooter } from './fitting';
import { MARGIN, SHEET_MARGIN, TEXT_WIDTH, type StyleName } from './style';

const PAGE_COUNT = ['Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES];

/** One text at each end of a line. */
const spread = (style: StyleName, left: string, right: string[], width: number, isRuled = false): Paragraph =>
  styled(style, '', {
    tabStops: [{ type: 'right', position: twips(width) }],
    border: isRuled ? { bottom: RULE } : undefined,
    // Each field has a run of its own, or some programs lose its style.
    children: [new TextRun({ children: [left, new Tab()] }), ...right.map((part) => new TextRun({ children: [part] }))],
  });

/** The library turns a landscape page itself. */
function page([width, height]: [number, number], margins: Record<string, number>): ISectionPropertiesOptions {
  const [short, long] = [Math.min(width, height), Math.max(width, height)].map(twips);
  const margin = Object.fromEntries(Object.entries(margins).map(([side, size]) => [side, twips(size)]));
  return {
    page: { size: { width: short, height: long, orientation: width > height ? 'landscape' : 'portrait' }, margin },
  };
}

function textSection({ paper, header, footer, stamp }: Report, children: Content[]): ISectionOptions {
  const side = (paper[0] - TEXT_WIDTH) / 2;
  const head = [spread('margin', header[0], [header[1]], TEXT_WIDTH, true), ...(stamp ? [styled('stamp', stamp)] : [])];
  return {
    properties: page(paper, { ...MARGIN, left: side, right: side }),
    headers: { default: new Header({ children: head }) },
    footers: { default: new Footer({ children: [spread('margin', footer, PAGE_COUNT, TEXT_WIDTH)] }) },
    children,
  };
}

/** In the corner of the page and behind its text, a drawing keeps its size. */
const WHOLE_PAGE: IFloating = {
  horizontalPosition: { relative: 'page', offset: 0 },
  verticalPosition: { relative: 'page', offset: 0 },
  behindDocument: true,
};

const FOOT = SHEET_MARGIN.side - 1;

async function sheetSection(
  report: Report,
  { number, caption, drawing }: Extract<Block, { kind: 'sheet' }>,
  fonts: Fonts,
): Promise<ISectionOptions> {
  const { side, edge } = SHEET_MARGIN;
  const [footer, style] = sheetFooter(report, drawing, fonts.measure);
  // Its blank foot is cut off, since Word would lay that over the footer.
  const image = await picture({ ...drawing, height: drawing.height - FOOT }, fonts, WHOLE_PAGE);
  return {
    properties: page([drawing.width, drawing.height], {
      top: edge,
      bottom: side,
      left: side,
      right: side,
      header: 0,
      footer: edge,
    }),
    headers: { default: new Header({ children: [new Paragraph({})] }) },
    footers: { default: new Footer({ children: [spread(style, footer, PAGE_COUNT, drawing.width - 2 * side)] }) },
    children: [styled('sheetCaption', '', { children: [...captionRuns('Figure', number, caption), image] })],
  };
}

export async function reportDocx(report: Report, fonts: Fonts): Promise<Uint8Array> {
  const { blocks, title, author } = report;
  const numbers = numbering(blocks);
  const sections: ISectionOptions[] = [];
  let waiting: Content[] = [];
  for (const [k, block] of blocks.entries()) {
    const next = blocks.at(k + 1);
    if (block.kind === 'sheet') {
      sections.push(await sheetSection(report, block, fonts));
      continue;
    }
    waiting.push(...(await contentOf(block, numbers.get(block), next, fonts)));
    if (next && next.kind !== 'sheet') continue;
    sections.push(textSection(report, waiting));
    waiting = [];
  }
  const creator = author || 'Phreatic';
  const document = new Document({
    title,
    creator,
    lastModifiedBy: creator,
    fonts: [{ name: FONT, data: fonts.file(false), bold: fonts.file(true) }],
    styles: DOCX_STYLES,
    numbering: DOCX_NUMBERING,
    sections,
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
