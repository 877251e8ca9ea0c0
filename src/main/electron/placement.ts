import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rectangle } from 'electron';
import { z } from 'zod';
import { clamp } from '../../model/numbers';

const FILE = 'window.json';
const MOST_BYTES = 4096;
const FIRST_SIZE = { width: 1440, height: 900 };

export const LEAST_SIZE = { width: 900, height: 600 };

const placementSchema = z.object({
  bounds: z.object({ x: z.int32(), y: z.int32(), width: z.int32().positive(), height: z.int32().positive() }),
  maximized: z.boolean(),
});

export type Placement = z.output<typeof placementSchema>;

export function readPlacement(folder: string): Placement | null {
  try {
    const path = join(folder, FILE);
    return statSync(path).size > MOST_BYTES ? null : placementSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return null;
  }
}

/** Synchronous, because the program is about to end. */
export function writePlacement(folder: string, placement: Placement): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(join(folder, FILE), JSON.stringify(placement));
  } catch {
    // A forgotten position must not keep the window from closing.
  }
}

const overlap = (a: Rectangle, b: Rectangle): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** Wholly on the screen that holds most of it, or else in the middle of the first. */
export function onScreen(wanted: Rectangle | undefined, workAreas: Rectangle[]): Rectangle {
  const [home] = wanted
    ? workAreas.filter((area) => overlap(area, wanted) > 0).sort((a, b) => overlap(b, wanted) - overlap(a, wanted))
    : [];
  const area = home ?? workAreas[0];
  const width = clamp((wanted ?? FIRST_SIZE).width, LEAST_SIZE.width, area.width);
  const height = clamp((wanted ?? FIRST_SIZE).height, LEAST_SIZE.height, area.height);
  const middle = { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2 };
  const { x, y } = home && wanted ? wanted : middle;
  return {
    x: Math.round(clamp(x, area.x, area.x + area.width - width)),
    y: Math.round(clamp(y, area.y, area.y + area.height - height)),
    width,
    height,
  };
}
