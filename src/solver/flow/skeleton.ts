import { resistanceOf } from '../../model/flow/materials';
import type { FlowAnalysis } from '../../model/flow/schema';
import { type Box, boundingBox, distanceToSegment, pointAt } from '../../model/geometry/plane';
import { SegmentIndex } from '../../model/geometry/segment-index';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { Section } from '../../model/section';
import type { Dynamics } from '../../model/units';
import type { Mesh } from '../mesh/mesh';
import { Mesher } from '../mesh/mesher';
import type { Solid } from './solid';
import { STRIDE, U, V } from './state';

/** What water meets at a point. */
export interface Medium {
  porosity: number;
  /** Of the head gradient, in the Darcy velocity. */
  linear: number;
  quadratic: number;
  /** Per volume of the medium, in volumes of water. */
  addedMass: number;
  /** The flux of the grains: their velocity times their share of the volume. */
  flux: Point;
}

export const openWater = (): Medium => ({ porosity: 1, linear: 0, quadratic: 0, addedMass: 0, flux: [0, 0] });

type Zones = Pick<Mesh, 'points' | 'corners' | 'twins' | 'regions'>;

/**
 * Porous zones as a field. Each fades out across one spacing at its edges, other than those on walls, so that the
 * water that particles stand for changes smoothly as they enter.
 */
export class Skeleton {
  private readonly locator: TriangleLocator;
  private readonly rims: { zone: number; ends: [Point, Point] }[] = [];
  private readonly index: SegmentIndex;
  private readonly box: Box;
  private readonly media: Omit<Medium, 'flux'>[];
  private readonly reach: number;

  constructor(
    { porous = [], spacing }: FlowAnalysis,
    constants: Dynamics,
    private readonly zones: Zones,
    walls: Solid,
    /** What its particles carry, if it moves. */
    private readonly values?: Float64Array,
  ) {
    const { points, corners, twins, regions } = zones;
    this.reach = spacing / 2;
    this.media = porous.map((zone) => ({
      porosity: zone.porosity,
      addedMass: (zone.addedMass ?? 0) * (1 - zone.porosity),
      ...resistanceOf(zone, constants),
    }));
    twins.forEach((twin, edge) => {
      const zone = regions[triangleOf(edge)];
      if (twin >= 0 && regions[triangleOf(twin)] === zone) return;
      const [a, b] = [pointAt(points, corners[edge]), pointAt(points, corners[nextEdge(edge)])];
      const isOnWall = [a, b, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2] as Point].every((point) =>
        walls.nearest(point, 0.05 * spacing),
      );
      if (twin >= 0 || !isOnWall) this.rims.push({ zone, ends: [a, b] });
    });
    this.index = new SegmentIndex(this.rims.map(({ ends }) => ends));
    this.locator = new TriangleLocator(points, corners);
    this.box = boundingBox(Array.from({ length: points.length / 2 }, (_, node) => pointAt(points, node)));
  }

  addTo(medium: Medium, point: Point): void {
    const { box, reach, values } = this;
    const [x, y] = point;
    if (x < box.minX - reach || x > box.maxX + reach || y < box.minY - reach || y > box.maxY + reach) return;
    const inside = this.locator.locate(point) ?? this.locator.locate(point, 1e-3 * reach);
    const own = inside ? this.zones.regions[inside.triangle] : -1;
    const gaps = inside ? [{ zone: own, gap: reach }] : [];
    for (const rim of this.index.near(point, point, reach)) {
      const { zone, ends } = this.rims[rim];
      const gap = distanceToSegment(point, ends[0], ends[1]);
      const known = gaps.find((each) => each.zone === zone);
      if (known) known.gap = Math.min(known.gap, gap);
      else if (gap < reach) gaps.push({ zone, gap });
    }
    const location = values && gaps.length ? (inside ?? this.locator.locate(point, reach)) : null;
    for (const { zone, gap } of gaps) {
      const share = 0.5 + (zone === own ? gap : -gap) / (2 * reach);
      const { porosity, linear, quadratic, addedMass } = this.media[zone];
      const grains = Math.min(share * (1 - porosity), medium.porosity - porosity / 2);
      medium.porosity -= grains;
      medium.linear += share * linear;
      medium.quadratic += share * quadratic;
      medium.addedMass += share * addedMass;
      if (values && location)
        for (const axis of [U, V])
          medium.flux[axis] += grains * this.locator.interpolate(location, values, STRIDE, axis);
    }
  }
}

/** Only its shape matters, so it is triangulated as coarsely as can be. */
export const fixedSkeleton = (analysis: FlowAnalysis, constants: Dynamics, section: Section, walls: Solid): Skeleton =>
  new Skeleton(analysis, constants, new Mesher(section).refine(0).mesh, walls);
