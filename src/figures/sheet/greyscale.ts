import type { Ink, Mark } from '../drawing';

export const inkOf = (channels: number[]): Ink =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

const channelsOf = (ink: Ink): number[] => [1, 3, 5].map((i) => parseInt(ink.slice(i, i + 2), 16));

/** An ink thinned with white to a share of its strength. */
export const tint = (ink: Ink, strength: number): Ink =>
  inkOf(channelsOf(ink).map((channel) => 255 - strength * (255 - channel)));

/** By luma, as a printer would. */
function greyOf(ink: Ink): Ink {
  const [red, green, blue] = channelsOf(ink);
  return inkOf(Array<number>(3).fill(0.299 * red + 0.587 * green + 0.114 * blue));
}

/** Pictures are left as they are. */
export function inGrey(mark: Mark): Mark {
  if (mark.kind === 'picture') return mark;
  if (mark.kind === 'group') return { ...mark, marks: mark.marks.map(inGrey) };
  if (mark.kind === 'text')
    return { ...mark, colour: mark.colour && greyOf(mark.colour), halo: mark.halo && greyOf(mark.halo) };
  const { fill, stroke } = mark;
  return { ...mark, fill: fill && greyOf(fill), stroke: stroke && { ...stroke, colour: greyOf(stroke.colour) } };
}
