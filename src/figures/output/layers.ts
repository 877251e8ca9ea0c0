// A drawing without its groups, in the coordinates of the paper. Every format is written from this.
import type { Drawing, Group, Lines, Mark, Path, Picture, Stroke, Text } from '../drawing';
import type { Fonts } from './fonts';

interface Placement {
  scale: number;
  shift: [number, number];
}

/** Text is printable, and starts `lead` along its baseline from (x, y). Only a path keeps coordinates of its own. */
export type Leaf = Lines | (Path & Placement) | (Text & { lead: number }) | Picture;

export interface Clip {
  rings: ArrayLike<number>[];
  /** The middle of its part of the paper. */
  centre: [number, number];
}

/** Marks that are painted together, inside all of the clips. */
export interface Layer {
  clips: Clip[];
  opacity: number;
  leaves: Leaf[];
}

/** The width of the stroke that makes a halo, in ems. */
export const HALO = 0.3;

const LEADS = { start: 0, middle: -0.5, end: -1 };

function placeLines(lines: ArrayLike<number>[], { scale, shift }: Placement): ArrayLike<number>[] {
  if (scale === 1 && shift[0] === 0 && shift[1] === 0) return lines;
  return lines.map((line) => Float64Array.from(line).map((value, i) => scale * value + shift[i % 2]));
}

function scaleStroke(stroke: Stroke | undefined, scale: number): Stroke | undefined {
  if (!stroke || !(stroke.width > 0)) return undefined;
  const dashes = stroke.dashes?.some((dash) => dash > 0) ? stroke.dashes.map((dash) => scale * dash) : undefined;
  return { colour: stroke.colour, width: scale * stroke.width, dashes };
}

/** Null for a mark that shows nothing. */
function place(mark: Exclude<Mark, Group>, placement: Placement, fonts: Fonts): Leaf | null {
  const { scale, shift } = placement;
  if (mark.kind === 'lines' || mark.kind === 'path') {
    const stroke = scaleStroke(mark.stroke, mark.kind === 'lines' ? scale : 1);
    if (!stroke && !mark.fill) return null;
    if (mark.kind === 'path') return mark.data ? { ...mark, ...placement, stroke } : null;
    return { ...mark, lines: placeLines(mark.lines, placement), isClosed: mark.isClosed || !!mark.fill, stroke };
  }
  const [x, y] = [scale * mark.x + shift[0], scale * mark.y + shift[1]];
  if (!Number.isFinite(x + y)) return null;
  if (mark.kind === 'picture') return { ...mark, x, y, width: scale * mark.width, height: scale * mark.height };
  const [text, size] = [fonts.printable(mark.text), scale * mark.size];
  const lead = LEADS[mark.anchor ?? 'start'] * fonts.measure(text, size, mark.isBold);
  return text.trim() ? { ...mark, text, x, y, size, lead } : null;
}

/** Null if it leaves nothing of the paper. */
function clipOf(rings: ArrayLike<number>[], { width, height }: Drawing): Clip | null {
  const [x, y] = [width, height].map((size, axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const ring of rings) {
      for (let i = axis; i < ring.length; i += 2) {
        if (ring[i] < least) least = ring[i];
        if (ring[i] > most) most = ring[i];
      }
    }
    const [from, to] = [Math.max(0, least), Math.min(size, most)];
    return to - from > 0.01 ? (from + to) / 2 : NaN;
  });
  return Number.isNaN(x + y) ? null : { rings, centre: [x, y] };
}

export function layersOf(drawing: Drawing, fonts: Fonts): Layer[] {
  const layers: Layer[] = [];

  function addGroup(group: Group, outer: Placement, clips: Clip[], opacity: number): void {
    const { scale = 1, shift = [0, 0] } = group;
    const clip = group.clip && clipOf(placeLines(group.clip, outer), drawing);
    if (clip === null) return;
    const inner: Placement = {
      scale: outer.scale * scale,
      shift: [outer.scale * shift[0] + outer.shift[0], outer.scale * shift[1] + outer.shift[1]],
    };
    add(group.marks, inner, clip ? [...clips, clip] : clips, opacity * (group.opacity ?? 1));
  }

  function add(marks: Mark[], placement: Placement, clips: Clip[], opacity: number): void {
    for (const mark of marks) {
      if (mark.kind === 'group') {
        addGroup(mark, placement, clips, opacity);
        continue;
      }
      const leaf = place(mark, placement, fonts);
      if (!leaf) continue;
      const last = layers.at(-1);
      if (last?.clips === clips && last.opacity === opacity) last.leaves.push(leaf);
      else layers.push({ clips, opacity, leaves: [leaf] });
    }
  }

  add(drawing.marks, { scale: 1, shift: [0, 0] }, [], 1);
  return layers;
}

/** Points are written to a hundredth of a millimetre. */
export const STEPS = 100;

/** Lines in whole steps, without repeated points, and broken at any that is not a number. A dot keeps two points. */
export function steppedLines(lines: ArrayLike<number>[]): number[][] {
  const runs: number[][] = [];
  for (const line of lines) {
    let run: number[] = [];
    for (let i = 0; i < line.length; i += 2) {
      const x = Math.round(STEPS * line[i]);
      const y = Math.round(STEPS * line[i + 1]);
      if (!Number.isFinite(x + y)) {
        run = [];
        continue;
      }
      if (run.length === 2) runs.push(run);
      if (run.length <= 2 || x !== run[run.length - 2] || y !== run[run.length - 1]) run.push(x, y);
    }
  }
  return runs;
}
