// Lays a report out as one drawing for each page.
import type { Drawing, Mark, MeasureText } from '../drawing';
import { numbering, type Block, type Report } from './document';
import { sheetFooter, wrap } from './fitting';
import { line, lineHeight, rule, slicesOf, type Bookmark, type Slice } from './slices';
import { MARGIN, SHEET_MARGIN, STYLES, TEXT_WIDTH } from './style';

export interface Page {
  drawing: Drawing;
  bookmarks: Bookmark[];
}

type Sheet = Extract<Block, { kind: 'sheet' }>;
type Placed = { slice: Slice; top: number }[];

const gap = (above: Slice | undefined, below: Slice): number =>
  above ? Math.max(above.after ?? 0, below.before ?? 0) : 0;

/** Slices that keep together move to the next page as one, unless even that could not hold them. */
function paginate(slices: Slice[], room: number): Placed[] {
  const pages: Placed[] = [];
  let [page, bottom]: [Placed, number] = [[], 0];
  const reach = (run: Slice[], from: number, above?: Slice): number =>
    run.reduce((y, slice, k) => y + gap(run[k - 1] ?? above, slice) + slice.height, from);
  const overflows = (run: Slice[]): boolean => page.length > 0 && reach(run, bottom, page.at(-1)?.slice) > room;
  function place(slice: Slice): void {
    const top = bottom + gap(page.at(-1)?.slice, slice);
    page.push({ slice, top });
    bottom = top + slice.height;
  }
  function turn({ repeats = [] }: Slice): void {
    pages.push(page);
    [page, bottom] = [[], 0];
    repeats.forEach(place);
  }

  let run: Slice[] = [];
  for (const [k, last] of slices.entries()) {
    run.push(last);
    if (last.keepsWithNext && k < slices.length - 1) continue;
    // Of a run that must be cut, at least the start stays together: a heading, a caption and a first row.
    const start = reach(run, 0) <= room ? run : run.slice(0, run.findIndex(({ repeats }) => repeats) + 1);
    if (overflows(start)) turn(run[0]);
    for (const slice of run) {
      if (overflows([slice])) turn(slice);
      place(slice);
    }
    run = [];
  }
  return page.length > 0 ? [...pages, page] : pages;
}

function textPage(report: Report, placed: Placed, count: string, measure: MeasureText): Page {
  const [width, height] = report.paper;
  const { margin, stamp } = STYLES;
  const [head, foot] = [MARGIN.header + lineHeight(margin) + 0.5, height - MARGIN.footer - lineHeight(margin)];
  const marks: Mark[] = [
    line(report.header[0], 0, MARGIN.header, margin),
    line(report.header[1], TEXT_WIDTH, MARGIN.header, margin, 'end'),
    rule(head),
    ...wrap(report.stamp, TEXT_WIDTH, stamp, measure).map((words, k) =>
      line(words, 0, head + 0.5 + k * lineHeight(stamp), stamp),
    ),
    ...placed.map(({ slice, top }): Mark => ({ kind: 'group', marks: slice.marks, shift: [0, MARGIN.top + top] })),
    line(report.footer, 0, foot, margin),
    line(count, TEXT_WIDTH, foot, margin, 'end'),
  ];
  return {
    drawing: {
      width,
      height,
      title: report.title,
      warnings: [],
      marks: [{ kind: 'group', marks, shift: [(width - TEXT_WIDTH) / 2, 0] }],
    },
    bookmarks: placed.flatMap(({ slice }) => slice.bookmark ?? []),
  };
}

function sheetPage(report: Report, { number, caption, drawing }: Sheet, count: string, measure: MeasureText): Page {
  const { side, edge } = SHEET_MARGIN;
  const text = `Figure ${number}. ${caption}`;
  const foot = drawing.height - edge - lineHeight(STYLES.margin);
  const [footer, style] = sheetFooter(report, drawing, measure);
  const marks = [
    ...drawing.marks,
    line(text, side, edge, STYLES.sheetCaption),
    line(footer, side, foot, STYLES[style]),
    line(count, drawing.width - side, foot, STYLES.margin, 'end'),
  ];
  return { drawing: { ...drawing, marks }, bookmarks: [{ level: 2, text }] };
}

export function layOut(report: Report, measure: MeasureText): Page[] {
  const numbers = numbering(report.blocks);
  const room = report.paper[1] - MARGIN.top - MARGIN.bottom;
  const pages: (Placed | Sheet)[] = [];
  let waiting: Slice[][] = [];
  for (const block of report.blocks) {
    if (block.kind === 'sheet') {
      pages.push(...paginate(waiting.flat(), room), block);
      waiting = [];
    } else waiting.push(slicesOf(block, numbers.get(block), measure));
  }
  pages.push(...paginate(waiting.flat(), room));
  return pages.map((page, k) => {
    const count = `Page ${k + 1} of ${pages.length}`;
    return Array.isArray(page) ? textPage(report, page, count, measure) : sheetPage(report, page, count, measure);
  });
}
