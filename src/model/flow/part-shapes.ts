// Masses and porous zones as they start, once the ground and whatever lies over them are cut out.
import type { FlowLayout } from './layout';
import type { PorousZone } from './schema';
import { type Box, boundingBox } from '../geometry/plane';
import type { Point } from '../project';
import type { Section } from '../section';

/** About the layout's origin. */
export interface PartShape {
  /** Each has the part on its left. */
  edges: { ends: [Point, Point]; isOnWall: boolean; isOuter: boolean }[];
  area: number;
  box: Box;
}

function shapeOf(section: Section | undefined, isOwn: (region: number) => boolean): PartShape {
  const { points = [], edges: all = [] } = section ?? {};
  const edges = all.flatMap(({ from, to, left, right, wall }) => {
    const [isLeft, isRight] = [left, right].map((region) => region >= 0 && isOwn(region));
    if (isLeft === isRight) return [];
    const ends: [Point, Point] = isLeft ? [points[from], points[to]] : [points[to], points[from]];
    return [{ ends, isOnWall: wall >= 0, isOuter: left < 0 || right < 0 }];
  });
  return {
    edges,
    area: edges.reduce((sum, { ends: [a, b] }) => sum + (a[0] * b[1] - a[1] * b[0]) / 2, 0),
    box: boundingBox(edges.map(({ ends }) => ends[0])),
  };
}

export const massShape = ({ water, phases }: FlowLayout, index: number): PartShape =>
  shapeOf(water, (region) => phases[region] === index);

export const zoneShape = ({ zones }: FlowLayout, { material }: PorousZone, index: number): PartShape =>
  shapeOf(material === undefined ? zones.fixed : zones.moving, (region) => region === index);
