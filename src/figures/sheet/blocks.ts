// Rectangles of marks that are laid out together. Millimetres, from each one's own top left corner.
import { max, sum } from 'd3-array';
import type { Group, Lines, Mark, Stroke } from '../drawing';
import type { Size } from '../scene/camera';

export interface Block extends Size {
  marks: Mark[];
}

export const INK = '#1c2733';
export const MUTED = '#5b6875';
export const WHITE = '#ffffff';
export const ALARM = '#b3261e';
/** Seven points. */
export const TEXT_SIZE = 2.45;
export const RULE: Stroke = { colour: INK, width: 0.18 };

export const EMPTY: Block = { width: 0, height: 0, marks: [] };

export const placed = ({ marks }: Pick<Block, 'marks'>, x: number, y: number): Group => ({
  kind: 'group',
  marks,
  shift: [x, y],
});

export const corners = (x: number, y: number, width: number, height: number): number[] =>
  [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ].flat();

export const polygon = (ring: number[], style: Pick<Lines, 'fill' | 'stroke'>): Lines => ({
  kind: 'lines',
  lines: [ring],
  isClosed: true,
  ...style,
});

export const rules = (lines: number[][], stroke = RULE): Lines => ({ kind: 'lines', lines, stroke });

/** One under another. Empty blocks take no room. */
export function stacked(all: Block[], gap: number): Block {
  const blocks = all.filter(({ height }) => height > 0);
  const topOf = (index: number): number => sum(blocks.slice(0, index), ({ height }) => height + gap);
  return {
    width: max(blocks, ({ width }) => width) ?? 0,
    height: Math.max(0, topOf(blocks.length) - gap),
    marks: blocks.map((block, index) => placed(block, 0, topOf(index))),
  };
}

/** Side by side, in as many rows as the width needs. */
export function flowed(blocks: Block[], width: number, gap: number, rowGap: number): Block {
  const rows: Block[] = [];
  for (const block of blocks.filter(({ height }) => height > 0)) {
    const row = rows.at(-1);
    if (row && row.width + gap + block.width <= width + 1e-9) {
      row.marks.push(placed(block, row.width + gap, 0));
      row.width += gap + block.width;
      row.height = Math.max(row.height, block.height);
    } else rows.push({ ...block, marks: [...block.marks] });
  }
  return stacked(rows, rowGap);
}

/** Reduced as a whole where it would not fit. */
export function shrunk(block: Block, width: number, height = Infinity): Block {
  const scale = Math.min(width / block.width, height / block.height);
  if (!(scale < 1)) return block;
  return {
    width: scale * block.width,
    height: scale * block.height,
    marks: [{ kind: 'group', marks: block.marks, scale }],
  };
}
