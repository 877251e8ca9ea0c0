import type { Named } from '../objects';

/** Moves items one place on (1) or back (-1) in their list, keeping their own order. */
export function shiftItems(list: Named[], ids: string[], by: 1 | -1): void {
  const places = [...list.keys()];
  for (const i of by > 0 ? places.reverse() : places) {
    const [moved, passed] = [list[i], list[i + by]];
    if (passed && ids.includes(moved.id) && !ids.includes(passed.id)) [list[i], list[i + by]] = [passed, moved];
  }
}

export const canShiftItems = (list: Named[], ids: string[], by: 1 | -1): boolean =>
  list.some(({ id }, i) => ids.includes(id) && !!list[i + by] && !ids.includes(list[i + by].id));
