import { edgesOf, tidyPoint, type Segment, type Shape } from '../../model/edits/geometry-shapes';
import { crossing, lerp, projection } from '../../model/geometry/plane';
import { SegmentIndex } from '../../model/geometry/segment-index';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import { pixelDistance, toPixel, type Camera, type Pixel } from '../../figures/scene/camera';
import { snapSteps } from '../view/grid';

export interface Snap {
  point: Point;
  kind: 'vertex' | 'intersection' | 'edge' | 'grid' | 'free';
}

export interface SnapOptions {
  grid: boolean;
  objects: boolean;
  /** Keeps the point on the nearest of the lines through `from` in these directions. */
  guide?: { from: Point; directions: Point[] };
}

/** How near the pointer must come, in pixels. */
export const REACH = 9;

/** The share of the way along a line at which it is nearest to a pixel on the screen, which may be exaggerated. */
function shareAt(camera: Camera, pixel: Pixel, line: Segment): number {
  const [a, b] = line.map((end) => toPixel(camera, end));
  return projection([pixel.x, pixel.y], [a.x, a.y], [b.x, b.y]);
}

export function footOn(camera: Camera, pixel: Pixel, segment: Segment): { point: Point; t: number } {
  const t = Math.min(1, Math.max(0, shareAt(camera, pixel, segment)));
  return { point: lerp(...segment, t), t };
}

/** Of equals, the last, which is drawn on top. */
export function nearest<Item>(
  camera: Camera,
  pixel: Pixel,
  items: Item[],
  pointOf: (item: Item) => Point,
  reach = REACH,
): Item | undefined {
  let best: Item | undefined;
  let least = reach;
  for (const item of items) {
    const away = pixelDistance(toPixel(camera, pointOf(item)), pixel);
    if (away <= least + 1e-6) [best, least] = [item, away];
  }
  return best;
}

const roundTo = (value: number, step: number): number => toDigits(Math.round(value / step) * step, 14);

/** Slides a point along its line to a round x, or to a round level. */
function roundAlong(point: Point, [a, b]: Segment, axis: number, step: number): Point {
  const value = roundTo(point[axis], step);
  return tidyPoint(lerp(a, b, (value - a[axis]) / (b[axis] - a[axis])).with(axis, value) as Point);
}

/** What the pointer can snap to. */
export class SnapTargets {
  private readonly segments: Segment[];
  private readonly index: SegmentIndex;

  constructor(shapes: Pick<Shape, 'points' | 'closed'>[]) {
    this.segments = shapes.flatMap((shape) => edgesOf({ ...shape, closed: shape.closed || shape.points.length === 1 }));
    this.index = new SegmentIndex(this.segments);
  }

  /** Vertices and intersections come first, then edges, then the grid. `own` are the points of a shape in progress. */
  snap(camera: Camera, raw: Point, { grid, objects, guide }: SnapOptions, own: Point[] = []): Snap {
    const steps = snapSteps(camera);
    const around = (point: Point): Segment[] =>
      objects ? this.index.near(point, point, REACH / camera.scale).map((i) => this.segments[i]) : [];
    const pixel = toPixel(camera, raw);
    const closest = (points: Point[], to = pixel): Point | undefined => nearest(camera, to, points, (point) => point);

    if (guide) {
      const lines = guide.directions.map(([dx, dy]): Segment => [guide.from, [guide.from[0] + dx, guide.from[1] + dy]]);
      const foot = (line: Segment): Point => lerp(...line, shareAt(camera, pixel, line));
      const line = nearest(camera, pixel, lines, foot, Infinity) ?? lines[0];
      const point = foot(line);
      const ray: Segment = [guide.from, lerp(guide.from, point, 2)];
      const met = closest(
        around(point).flatMap((edge) => [crossing(...ray, ...edge)].filter((at) => !!at)),
        toPixel(camera, point),
      );
      if (met) return { point: tidyPoint(met), kind: 'intersection' };
      const axis = line[0][1] === line[1][1] ? 0 : 1;
      return { point: roundAlong(point, line, axis, steps[axis] / (grid ? 1 : 100)), kind: grid ? 'grid' : 'free' };
    }

    const edges = around(raw).filter((edge) => closest([footOn(camera, pixel, edge).point]));
    const vertex = closest([...edges.flat(), ...own]);
    const crossings = edges
      .slice(0, 50)
      .flatMap((edge, i) => edges.slice(0, i).map((other) => crossing(...edge, ...other)));
    const point = closest([...crossings.filter((at) => !!at), ...(vertex ? [vertex] : [])]);
    if (point) return point === vertex ? { point, kind: 'vertex' } : { point: tidyPoint(point), kind: 'intersection' };

    const edge = nearest(camera, pixel, edges, (segment) => footOn(camera, pixel, segment).point);
    if (edge) {
      const [a, b] = edge.map((end) => toPixel(camera, end));
      const axis = Math.abs(b.x - a.x) >= Math.abs(b.y - a.y) ? 0 : 1;
      const foot = footOn(camera, pixel, edge).point;
      return { point: roundAlong(foot, edge, axis, steps[axis] / (grid ? 1 : 100)), kind: 'edge' };
    }
    const rounded = raw.map((value, axis) => roundTo(value, steps[axis] / (grid ? 1 : 100)) || 0) as Point;
    return { point: rounded, kind: grid ? 'grid' : 'free' };
  }
}
