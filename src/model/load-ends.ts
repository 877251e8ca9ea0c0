// Cohesionless soil has no strength at a bare surface, so in theory any load that ends abruptly on it fails there.
// Real loads spread, and a rigorous bound would otherwise find only that. So such an end is made a short ramp.
import { pathReach } from './boundary-placement';
import { endsOf, isOuter, outlineAround } from './edge-paths';
import { distance, distanceToSegment, lerp, segmentsOf } from './geometry/plane';
import { isCohesionless } from './material-schema';
import type { Point, Project } from './project';
import { type Section, toLocal } from './section';
import type { StabilityAnalysis, StabilityLoad } from './stability/schema';
import { valueAlong } from './values-along';

export interface BareEnd {
  load: StabilityLoad;
  at: Point;
  /** Of the ramp, which is centred on the end and so keeps the whole load. It is 0 if the soil has no weight. */
  length: number;
  /** What is added outside the end and taken off inside it. */
  ramps: StabilityLoad[];
}

const lengthOf = (path: Point[]): number => segmentsOf(path).reduce((sum, leg) => sum + distance(...leg), 0);

function ramp(load: StabilityLoad, path: Point[], share: number): StabilityLoad {
  const fading = path.map((_, i) => share * (1 - lengthOf(path.slice(0, i + 1)) / lengthOf(path)));
  const [pressure, x, y] = [load.pressure, load.x, load.y].map((values) =>
    fading.map((part) => part * valueAlong(load.path, values, path[0])),
  );
  return { ...load, path, pressure, x, y };
}

export function bareEnds({ materials, regions }: Project, analysis: StabilityAnalysis, section: Section): BareEnd[] {
  const { box } = section;
  const reach = pathReach(section);
  const isOn = (point: Point, path: Point[]): boolean =>
    segmentsOf(path).some((leg) => distanceToSegment(point, ...leg) <= reach);
  const covers = [...analysis.loads, ...analysis.footings, ...analysis.supports];
  return analysis.loads.flatMap((load) =>
    [load.path, load.path.toReversed()].flatMap((path): BareEnd[] => {
      const [at, next] = segmentsOf(path)[0] ?? path;
      const local = toLocal(section, at);
      const within = toLocal(section, lerp(at, next, Math.min(0.5, (4 * reach) / distance(at, next))));
      const sand = section.edges
        .filter((edge) => isOuter(edge) && isOn(within, endsOf(section, edge)))
        .map(({ left, right }) => materials.find(({ id }) => id === regions[Math.max(left, right)].material))
        .find((material) => isCohesionless(material?.strength));
      const size = Math.hypot(...[load.pressure, load.x, load.y].map((values) => valueAlong(load.path, values, at)));
      const isAtSide = Math.min(local[0] - box.minX, box.maxX - local[0]) <= reach;
      if (!sand || size === 0 || isAtSide) return [];
      const ways = outlineAround(section, at, 4 * reach);
      const outward = ways.findIndex(
        (way) => !covers.some((cover) => isOn(lerp(at, way[way.length - 1], 0.75), cover.path)),
      );
      if (outward < 0) return [];
      if (analysis.weightless || !sand.unitWeight) return [{ load, at, length: 0, ramps: [] }];
      // The ramp of a heap of the same soil at 1 in 2.
      const half = Math.max(10 * reach, Math.min(size / sand.unitWeight, lengthOf(load.path) / 2));
      const ramps = outlineAround(section, at, half).map((way, i) => ramp(load, way, i === outward ? 0.5 : -0.5));
      return [{ load, at, length: 2 * half, ramps }];
    }),
  );
}
