import type { Point } from '../src/model/project';

/** The section that is meshed and factored: compact, which is hardest on a factorisation, and with no symmetry. */
export const BLOCK: Point[] = [
  [0, 0],
  [100, 0],
  [100, 65],
  [55, 90],
  [0, 80],
];
export const BLOCK_AREA = 8162.5;

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export interface Measurement {
  seconds: number;
  nodes?: number;
  megabytes?: number;
  /** The peak memory of a long run over that of a short one. */
  memoryGrowth?: number;
  /** The time on one worker over that on two. */
  speedUp?: number;
}
