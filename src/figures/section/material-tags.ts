// The numbers that name the materials on a section.
import { greatest, range } from 'd3-array';
import { boundingBox, distanceToSegment } from '../../model/geometry/plane';
import type { Material, Point } from '../../model/project';
import type { Mark } from '../drawing';
import type { Pixel } from '../scene/camera';
import type { Scene } from '../scene/scene';
import { discData } from '../scene/symbols';
import { INK, rules, WHITE } from '../sheet/blocks';
import { around, labelMark } from './lettering';
import { FINE, LABEL_SIZE, pen } from './pens';
import { path, type Plot } from './plot';
import type { Moment, Subject } from './subject';

const TAG_RADIUS = 7.5;
/** A region is searched for its roomiest place on a grid of this many points each way. */
const TAG_GRID = 15;

/** Those that show somewhere, in the project's order. */
export function shownMaterials({ project, soil, edges }: Scene): Material[] {
  const shown = new Set(edges.flatMap((edge) => soil.sidesOf(edge).map((region) => region?.material)));
  return project.materials.filter(({ id }) => shown.has(id));
}

export const tag = (at: Pixel, number: number): Mark[] => [
  ...path(discData(at, TAG_RADIUS), { fill: WHITE, stroke: pen(INK, FINE) }),
  { ...labelMark(String(number), { ...at, angle: 0 }, INK, 0.9 * LABEL_SIZE), halo: undefined },
];

/** Numbers tie the soil to its table, or to its key where there is no colour to do so. Soil that has moved has none. */
export const isTagged = ({ layers, figure, scene }: Subject, moment?: Moment): boolean =>
  !(moment && scene.deformation) &&
  shownMaterials(scene).length > 1 &&
  (layers.has('materialTable') || (figure.greyscale && layers.has('materials') && !moment?.quantity));

/** For the tag of a region that is too thin to hold it. */
function placeAside({ lettering }: Plot, from: Pixel): Pixel {
  const places = [2.5, 4].flatMap((radii) =>
    [-1, -3, 1, 3, -2, 2, 0, 4].map((eighths) => {
      const [dx, dy] = [Math.cos, Math.sin].map((f) => radii * TAG_RADIUS * f((eighths * Math.PI) / 4));
      return { x: from.x + dx, y: from.y + dy };
    }),
  );
  const free = places.filter((at) => lettering.isFree(around(at, TAG_RADIUS + 1)));
  return greatest(free, (at) => -lettering.covered('00', { ...at, angle: 0 })) ?? from;
}

export function drawMaterialTags(plot: Plot, subject: Subject, moment?: Moment): void {
  if (!isTagged(subject, moment)) return;
  const { soil, edges, project } = subject.scene;
  const materials = shownMaterials(subject.scene);
  for (const region of project.regions) {
    const { minX, maxX, minY, maxY } = boundingBox(region.outline);
    const shares = range(TAG_GRID).map((i) => (i + 0.5) / TAG_GRID);
    const places = shares.flatMap((u) =>
      shares.flatMap((v) => {
        const point: Point = [minX + u * (maxX - minX), minY + v * (maxY - minY)];
        const at = plot.pixel(point);
        if (soil.regionAt(point) !== region || !plot.lettering.isFree(around(at, TAG_RADIUS + 1))) return [];
        const room =
          plot.camera.scale *
          edges.reduce((least, edge) => Math.min(least, distanceToSegment(point, ...edge)), Infinity);
        const crossed = plot.lettering.covered('00', { ...at, angle: 0 });
        return { at, room, merit: Math.min(room, 4 * TAG_RADIUS) - crossed - Math.hypot(u - 0.5, v - 0.5) };
      }),
    );
    const best = greatest(places, ({ merit }) => merit);
    if (!best) continue;
    const at = best.room < 0.8 * TAG_RADIUS ? placeAside(plot, best.at) : best.at;
    if (at !== best.at)
      plot.add([
        rules([[best.at.x, best.at.y, at.x, at.y]], pen(INK, FINE)),
        ...path(discData(best.at, 1.3), { fill: INK }),
      ]);
    plot.add(tag(at, 1 + materials.findIndex(({ id }) => id === region.material)));
    plot.lettering.extents.push(around(at, TAG_RADIUS + 1));
  }
}
