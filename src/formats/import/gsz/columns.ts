// A one-dimensional SEEP/W model is a row of lines with materials. Each line is redrawn as a region of unit width.
import type { Point } from '../../../model/project';
import type { Geometry, Use } from './model';

/** Added to the id of a point, it gives that of its twin across the column, and of the line between them. */
const ACROSS = 1e6;

const across = (id: string): string => String(Number(id) + ACROSS);

/** Nothing, unless it has no regions and its lines lie on one upright or level line. */
export function widened(geometry: Geometry): Geometry | undefined {
  const ends = [...new Set([...geometry.lines.values()].flat())];
  const places = ends.map((id): Point => geometry.points.get(id) ?? [0, 0]);
  const axis = [0, 1].find((each) => places.every((place) => place[each] === places[0][each]));
  if (geometry.regions.size || !ends.length || axis === undefined) return undefined;
  const twins = places.map(([x, y], i): [string, Point] => [across(ends[i]), axis ? [x, y + 1] : [x + 1, y]]);
  return {
    element: geometry.element,
    isColumn: true,
    points: new Map([...geometry.points, ...twins]),
    lines: new Map(ends.map((id) => [across(id), [id, across(id)]])),
    regions: new Map([...geometry.lines].map(([id, [from, to]]) => [id, [from, to, across(to), across(from)]])),
  };
}

/** What was on a line is on its region, and what was on a point is on the edge across the column. */
export function inColumn(use: Use): Use {
  if (use.on === 'Lines') return { ...use, on: 'Regions' };
  return use.on === 'Points' ? { ...use, on: 'Lines', id: across(use.id) } : use;
}
