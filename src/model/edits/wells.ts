import { boundingBox } from '../geometry/plane';
import type { Boundary, Point, Units } from '../project';
import { tidy } from '../quantity';
import type { Well } from '../seepage/schema';

export const MOST_SCREENS = 50;

/** Usual for relief wells. */
const FIRST_ROWS = { si: { spacing: 15, diameter: 0.3 }, us: { spacing: 50, diameter: 1 } };

export const startingRow = (id: string, path: Point[], { system }: Units): Boundary => ({
  id,
  type: 'well-row',
  ...FIRST_ROWS[system],
  path,
});

export function halfwayUp(path: Point[]): number {
  const { minY, maxY } = boundingBox(path);
  return tidy((minY + maxY) / 2);
}

/** A well has a level or a rate, never both. */
export function setControl(well: Well, control: 'level' | 'rate'): void {
  if (control === 'rate') {
    delete well.value;
    well.rate ??= 0;
  } else {
    delete well.rate;
    well.value ??= halfwayUp(well.path);
  }
}

/** The first takes the lower half of the wall, and each other the middle of what is left above. */
export function addScreen(well: Well): void {
  const { minY, maxY } = boundingBox(well.path);
  const top = Math.max(minY, ...(well.screens ?? []).flat());
  const shares = well.screens?.length ? [0.25, 0.75] : [0, 0.5];
  const [from, to] = shares.map((share) => tidy(top + share * (maxY - top)));
  well.screens = [...(well.screens ?? []), [from, to]];
}

/** With none left, the whole wall is open again. */
export function removeScreen(well: Well, index: number): void {
  well.screens?.splice(index, 1);
  if (!well.screens?.length) delete well.screens;
}
