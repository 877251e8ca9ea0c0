import type { Publication } from '../../model/publishing';
import type { Mark, MeasureText } from '../drawing';
import { corners, MUTED, placed, polygon, RULE, type Block } from './blocks';
import { paragraph, textAt, type TextStyle } from './text';

const ROW = 8.5;
const INSET = 1.5;
const HEADING = 3.1;
/** Below this width the block's parts go one under another. */
const WIDE = 150;

export const titleBlockHeight = (width: number): number => (width < WIDE ? 6 : 3) * ROW;

type Cell = [x: number, y: number, width: number, height: number];

/** The firm, what the figure shows, and its particulars. */
export function titleBlock(
  { project, today, version }: Publication,
  caption: string,
  scale: string,
  width: number,
  measure: MeasureText,
): Block {
  const { company = '', client, job, author, checker, date = today, revision, logo } = project.report ?? {};
  const border = (cell: Cell): Mark => polygon(corners(...cell), { stroke: RULE });

  function entry(cell: Cell, heading: string, text = '', style: TextStyle = {}): Mark[] {
    const [x, y, across, down] = cell;
    const value = paragraph(measure, text, across - 2 * INSET, { size: 2.8, ...style }, down - HEADING - 0.4);
    return [
      border(cell),
      textAt(heading, x + INSET, y + 1.9, { size: 1.9, colour: MUTED }),
      placed(value, x + INSET, y + HEADING + (down - HEADING - 0.4 - value.height) / 2),
    ];
  }

  function firm(cell: Cell): Mark[] {
    const [x, y, across, down] = [cell[0] + INSET, cell[1] + INSET, cell[2] - 2 * INSET, cell[3] - 2 * INSET];
    const name = paragraph(measure, company, across, { size: logo ? 2.8 : 3.4, isBold: true }, logo ? down / 3 : down);
    const picture: Mark[] = logo
      ? [{ kind: 'picture', url: logo, x, y, width: across, height: down - name.height - 0.5 }]
      : [];
    return [
      border(cell),
      ...picture,
      placed(name, x + (across - name.width) / 2, y + (down - name.height) / (logo ? 1 : 2)),
    ];
  }

  const isWide = width >= WIDE;
  const left = company || logo ? Math.min(60, (isWide ? 0.2 : 0.35) * width) : 0;
  const particulars = isWide ? Math.min(110, 0.36 * width) : width;
  const right = isWide ? width - particulars : width;
  const [x, y, half] = [width - particulars, isWide ? 0 : 3 * ROW, particulars / 2];
  const details = [
    ['Job number', job],
    ['Date', date],
    ['Drawn by', author],
    ['Checked by', checker],
  ] as const;
  const titles = isWide
    ? [
        ...entry([left, 0, 0.6 * (right - left), 1.4 * ROW], 'Project', project.title),
        ...entry([left + 0.6 * (right - left), 0, 0.4 * (right - left), 1.4 * ROW], 'Client', client),
        ...entry([left, 1.4 * ROW, right - left, 1.6 * ROW], 'Title', caption, { size: 3.4, isBold: true }),
      ]
    : [
        ...entry([left, 0, right - left, ROW], 'Project', project.title),
        ...entry([left, ROW, right - left, 0.8 * ROW], 'Client', client),
        ...entry([0, 1.8 * ROW, right, 1.2 * ROW], 'Title', caption, { isBold: true }),
      ];
  return {
    width,
    height: titleBlockHeight(width),
    marks: [
      ...(left > 0 ? firm([0, 0, left, (isWide ? 3 : 1.8) * ROW]) : []),
      ...titles,
      textAt(`Phreatic ${version}`, right - INSET, (isWide ? 1.4 : 1.8) * ROW + 1.9, {
        size: 1.9,
        colour: MUTED,
        anchor: 'end',
      }),
      ...details.flatMap(([heading, text], i) =>
        entry([x + (i % 2) * half, y + (i >> 1) * ROW, half, ROW], heading, text),
      ),
      ...entry([x, y + 2 * ROW, 1.5 * half, ROW], 'Scale', scale),
      ...entry([x + 1.5 * half, y + 2 * ROW, 0.5 * half, ROW], 'Revision', revision),
    ],
  };
}
