// A section is drawn in pixels, as in the window whose symbols it shares, and then reduced to the paper.
import type { Ink, Stroke } from '../drawing';
import { TEXT_SIZE } from '../sheet/blocks';

/** Millimetres. */
export const PIXEL = 0.22;
export const LABEL_SIZE = TEXT_SIZE / PIXEL;

export const TONES = {
  water: '#1763a8',
  pool: '#dcedf9',
  seepage: '#b8421a',
  drain: '#0f7360',
  casing: '#5b6470',
  flux: '#6f42ab',
  gauge: '#9c2568',
  tie: '#7d4e00',
  bishop: '#1a1a1a',
  spencer: '#6f42ab',
  slip: '#d1242f',
  body: '#f3c3b4',
  rigid: '#b9c0c8',
  structure: '#dfe2e6',
  soil: '#efebe3',
} as const;

export const FINE = 0.6;
export const THIN = 0.9;
export const MEDIUM = 1.4;
export const HEAVY = 2.8;
export const DASHED = [5, 3.5];

export const pen = (colour: Ink, width = THIN, dashes?: number[]): Stroke => ({ colour, width, dashes });
