import type { HATCHES } from '../../model/project';

export type Hatch = (typeof HATCHES)[number];

const dots = (...places: [number, number][]): string => places.map(([x, y]) => `M${x} ${y}h.01`).join('');
const ring = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** One square tile of each hatch, in pixels, after the legends of borehole logs. */
export const HATCH_TILES: Record<Hatch, { size: number; lines?: string; dots?: string }> = {
  gravel: { size: 18, lines: ring(4, 5, 2.2) + ring(13, 13, 1.7), dots: dots([13, 4], [4, 14]) },
  sand: { size: 12, dots: dots([2, 2], [8, 4], [4, 8], [10, 10]) },
  silt: { size: 16, lines: 'M2 2l4 4m0-4l-4 4M10 10l4 4m0-4l-4 4' },
  clay: { size: 14, lines: 'M1 3.5h6M8 10.5h5.5' },
  peat: { size: 20, lines: 'M1 7.5h8M5 7.5v-5M5 7.5l-3-3.5M5 7.5l3-3.5M11 17.5h8M15 17.5v-5m0 5l-3-3.5m3 3.5l3-3.5' },
  rock: { size: 18, lines: 'M0 .5h18M0 9.5h18M4.5 .5v9M13.5 9.5v9' },
  rockfill: { size: 22, lines: 'M2 4l5-2l3 4l-3 4l-5-2zM13 14l5-2l2 6l-6 2zM15 4l3 1l-2 3z' },
  fill: { size: 14, lines: 'M0 0l14 14M14 0l-14 14' },
  concrete: { size: 20, lines: 'M3 8l2.5-5l3 4.5zM13 13l4 1l-3 3.5z', dots: dots([14, 4], [5, 15], [10, 11], [18, 8]) },
};
