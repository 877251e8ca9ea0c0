// Standing water on a section, what holds it back, and the symbol of a water line.
import { greatest } from 'd3-array';
import { diagonal, distanceToSegment, segmentsOf } from '../../model/geometry/plane';
import { shortText } from '../../model/number-text';
import type { Point, Region } from '../../model/project';
import type { Mark } from '../drawing';
import { midpoint, pixelText, type Pixel } from '../scene/camera';
import type { Scene } from '../scene/scene';
import { SoilMap } from '../scene/soil';
import type { Water } from '../scene/water';
import { around, UP } from './lettering';
import { pen, THIN, TONES } from './pens';
import { hollow, path, type Plot } from './plot';

export const watersOf = ({ boundaries, deformation, stability }: Scene): Water[] =>
  [...boundaries.map(({ water }) => water), ...(deformation?.ponds ?? []), ...(stability?.ponds ?? [])].flatMap(
    (water) => water ?? [],
  );

/** The voids that open water stands against, with no wall between: they stand for a structure, such as a weir. */
export function retainingVoids(scene: Scene): Region[] {
  const { regions, walls } = scene.project;
  const isOn = (point: Point, line: Point[], isClosed = false): boolean =>
    segmentsOf(line, isClosed).some((side) => distanceToSegment(point, ...side) < 1e-6 * diagonal(scene.box));
  const voids = regions.filter(({ material }) => material === null);
  const shores = watersOf(scene).flatMap(({ surface }) => surface);
  const retains = (region: Region): boolean =>
    shores.some((shore) => {
      const isWithin = new SoilMap([{ ...region, material: region.id }]).regionAt(midpoint(...shore));
      return (
        !isWithin && shore.some((end) => isOn(end, region.outline, true) && !walls.some((wall) => isOn(end, wall.path)))
      );
    });
  return voids.filter(retains);
}

export const waterSymbol = ({ x, y }: Pixel): Mark[] => [
  ...path(`M${pixelText({ x, y })}l-4.5 -7.5h9z`, hollow(TONES.water)),
  ...path(`M${pixelText({ x: x - 5, y: y + 2.5 })}h10m-7.5 2.5h5`, { stroke: pen(TONES.water, THIN) }),
];

/** The water symbol at whichever of some places on a water line has most room, the earlier the better. */
export function markWater(plot: Plot, places: Point[], unit?: string, text?: string): void {
  const free = places.filter((point) => plot.lettering.isFree(around(plot.pixel(point), 6, 8)));
  const best = greatest(free, (point) => {
    const { x, y } = plot.pixel(point);
    return -plot.lettering.covered(unit ? '00.0 m' : '0', { x, y: y - (unit ? 13 : 9), angle: 0 });
  });
  if (!best) return;
  const at = plot.pixel(best);
  plot.add(waterSymbol(at));
  plot.lettering.extents.push(around({ ...at, y: at.y - 1 }, 5.5, 7));
  if (unit)
    plot.lettering.add({
      text: text ?? `${shortText(best[1])} ${unit}`,
      at: { ...at, y: at.y - 7 },
      towards: UP,
      gap: 6,
      colour: TONES.water,
    });
}
