import { lerp, segmentsOf } from '../../model/geometry/plane';
import type { Boundary } from '../../model/project';
import type { UnitLabels } from '../../model/units';
import { shortText } from '../../model/number-text';
import type { Segment, SoilMap } from './soil';

/** A water level has no symbol of its own: it is a head below the level and a seepage face above. */
export type BoundarySymbol = 'head' | 'pressure-head' | 'seepage-face' | 'drain' | 'inflow' | 'outflow';

/** A piece of a boundary with one symbol. Where it lies on the edge of the soil, the outside is on its left. */
export interface BoundaryPiece {
  segment: Segment;
  symbol: BoundarySymbol;
  outer: boolean;
}

export function symbolOf(boundary: Boundary): BoundarySymbol {
  if (boundary.type === 'flux') return boundary.value < 0 ? 'outflow' : 'inflow';
  return boundary.type === 'water-level' ? 'head' : boundary.type;
}

export function boundaryText(boundary: Boundary, units: UnitLabels): string {
  const length = (value: number): string => `${shortText(value)} ${units.length}`;
  switch (boundary.type) {
    case 'head':
      return `Head ${length(boundary.value)}`;
    case 'pressure-head':
      return `Pressure head ${length(boundary.value)}`;
    case 'water-level':
      return `Water level ${length(boundary.value)}`;
    case 'flux':
      return `Flux ${shortText(boundary.value)} ${units.velocity}`;
    case 'seepage-face':
      return 'Seepage face';
    case 'drain':
      return boundary.value === undefined ? 'Drain' : `Drain at ${length(boundary.value)}`;
  }
}

export function splitAtLevel(segment: Segment, level: number): Segment[] {
  const [a, b] = segment;
  if ((a[1] - level) * (b[1] - level) >= 0) return [segment];
  return segmentsOf([a, [lerp(a, b, (level - a[1]) / (b[1] - a[1]))[0], level], b]);
}

export const isAbove = ([a, b]: Segment, level: number): boolean => Math.max(a[1], b[1]) > level;

export function boundaryPieces(boundary: Boundary, soil: SoilMap, hasGravity: boolean): BoundaryPiece[] {
  const level = boundary.type === 'water-level' && hasGravity ? boundary.value : Infinity;
  return segmentsOf(boundary.path)
    .flatMap((segment) => soil.split(segment))
    .flatMap((segment) => splitAtLevel(segment, level))
    .map((segment) => {
      const [left, right] = soil.sidesOf(segment);
      return {
        segment: left && !right ? [segment[1], segment[0]] : segment,
        symbol: isAbove(segment, level) ? 'seepage-face' : symbolOf(boundary),
        outer: !left !== !right,
      };
    });
}
