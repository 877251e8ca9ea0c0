import {
  boundingBox,
  crossing,
  diagonal,
  distance,
  distanceToSegment,
  lerp,
  projection,
  segmentsOf,
} from '../../model/geometry/plane';
import { SegmentIndex } from '../../model/geometry/segment-index';
import type { Point, Region } from '../../model/project';
import { midpoint } from './camera';

export type Segment = [Point, Point];

/**
 * Where soil shows once later regions and voids cover earlier ones. Unlike the solver's section it accepts
 * any outlines at all, because a faulty drawing has to be seen to be mended.
 */
export class SoilMap {
  private readonly edges: { segment: Segment; region: number }[];
  private readonly index: SegmentIndex;
  /** How far beside an edge to look for its neighbours. */
  private readonly gap: number;

  constructor(private readonly regions: Region[]) {
    this.edges = regions.flatMap(({ outline }, region) =>
      segmentsOf(outline, true).map((segment) => ({ segment, region })),
    );
    this.index = new SegmentIndex(this.edges.map(({ segment }) => segment));
    this.gap = 2e-5 * diagonal(boundingBox(regions.flatMap((region) => region.outline)));
  }

  /** The region whose soil shows at a point, by the parity of the edges above it; null in a void or outside. */
  regionAt([x, y]: Point): Region | null {
    const inside = new Set<number>();
    for (const i of this.index.near([x, y], [x, Infinity], 0)) {
      const { segment, region } = this.edges[i];
      const [a, b] = segment;
      if (a[0] > x === b[0] > x || lerp(a, b, (x - a[0]) / (b[0] - a[0]))[1] <= y) continue;
      if (!inside.delete(region)) inside.add(region);
    }
    const top = this.regions[Math.max(-1, ...inside)];
    return top?.material ? top : null;
  }

  /** The soil on the left and on the right of a segment's middle. */
  sidesOf([a, b]: Segment): [Region | null, Region | null] {
    const [x, y] = midpoint(a, b);
    const step = this.gap / distance(a, b);
    const [nx, ny] = [(a[1] - b[1]) * step, (b[0] - a[0]) * step];
    return [this.regionAt([x + nx, y + ny]), this.regionAt([x - nx, y - ny])];
  }

  /** Cuts a segment wherever an outline meets it, so that each piece has one neighbour on either side. */
  split([a, b]: Segment): Segment[] {
    if (this.edges.length === 0) return [[a, b]];
    const least = this.gap / distance(a, b);
    const cuts = this.index
      .near(a, b, this.gap)
      .flatMap((i) => {
        const [p, q] = this.edges[i].segment;
        const meeting = distanceToSegment(p, a, b) < this.gap ? p : crossing(a, b, p, q);
        return meeting ? [projection(meeting, a, b)] : [];
      })
      .sort((s, t) => s - t)
      .filter((t, i, all) => t > least && t < 1 - least && (i === 0 || t - all[i - 1] > least));
    return segmentsOf([a, ...cuts.map((t) => lerp(a, b, t)), b]);
  }

  /** The parts of the outlines that separate one region from another or from the outside, each once. */
  visibleEdges(): Segment[] {
    const pieces = new Map<string, Segment>();
    for (const piece of this.edges.flatMap(({ segment }) => this.split(segment))) {
      const [left, right] = this.sidesOf(piece);
      if (left !== right) pieces.set(String(midpoint(...piece).map((value) => Math.round(value / this.gap))), piece);
    }
    return [...pieces.values()];
  }
}

export interface Ground {
  soil: SoilMap;
  edges: Segment[];
}

/** An edit keeps the very list of regions unless it changes one, so most edits need not find the edges again. */
const grounds = new WeakMap<Region[], Map<string, Ground>>();

/** The regions named in `absent` are voids in it. */
export function groundOf(regions: Region[], absent: string[] = []): Ground {
  const known = grounds.get(regions) ?? new Map<string, Ground>();
  grounds.set(regions, known);
  const key = JSON.stringify(absent);
  let ground = known.get(key);
  if (!ground) {
    const soil = new SoilMap(
      regions.map((region) => (absent.includes(region.id) ? { ...region, material: null } : region)),
    );
    known.set(key, (ground = { soil, edges: soil.visibleEdges() }));
  }
  return ground;
}
