import { range } from 'd3-array';
import { interpolateCividis, interpolateMagma, interpolatePlasma, interpolateViridis } from 'd3-scale-chromatic';

/** Perceptually uniform maps, each without the extremes on which dark and light lines would be lost. */
export const COLOUR_MAPS = {
  viridis: { label: 'Viridis', at: interpolateViridis, from: 0.18, to: 0.95 },
  cividis: { label: 'Cividis', at: interpolateCividis, from: 0.15, to: 0.95 },
  plasma: { label: 'Plasma', at: interpolatePlasma, from: 0.12, to: 0.92 },
  magma: { label: 'Magma', at: interpolateMagma, from: 0.25, to: 0.93 },
} as const;

export interface Palette {
  map: keyof typeof COLOUR_MAPS;
  reversed: boolean;
}

/** Rigid ground is pale, so that the shear bands stand out. */
export const MECHANISM_COLOURS: Palette = { map: 'magma', reversed: true };

/** Red, green and blue, from 0 to 255. */
export type Colour = [number, number, number];

function parseColour(text: string): Colour {
  const [r, g, b] = text.startsWith('#')
    ? [1, 3, 5].map((i) => parseInt(text.slice(i, i + 2), 16))
    : (text.match(/\d+/g) ?? []).map(Number);
  return [r, g, b];
}

export const cssColour = (colour: Colour): string => `rgb(${colour.join(', ')})`;

/** The colours at the middles of so many equal steps along a map. */
export function paletteColours({ map, reversed }: Palette, count: number): Colour[] {
  const { at, from, to } = COLOUR_MAPS[map];
  const colours = range(count).map((step) => parseColour(at(from + ((to - from) * (step + 0.5)) / count)));
  return reversed ? colours.reverse() : colours;
}
