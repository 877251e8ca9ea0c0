// Soil and open water: what lies under a result.
import { extent, greatest, range } from 'd3-array';
import { isCargo } from '../../model/flow-layout';
import { orientedRings } from '../../model/geometry/moments';
import { boundingBox, diagonal, distanceToSegment, segmentsOf } from '../../model/geometry/plane';
import { shortText } from '../../model/number-text';
import type { Material, Point, Region } from '../../model/project';
import type { Ink, Mark } from '../drawing';
import { meshOutline, regionOutlines } from '../field/mesh-outline';
import { midpoint, pixelText, type Pixel } from '../scene/camera';
import { HATCH_TILES, type Hatch } from '../scene/hatches';
import { materialColour } from '../scene/materials';
import type { Scene } from '../scene/scene';
import { SoilMap } from '../scene/soil';
import { discData } from '../scene/symbols';
import type { Water } from '../scene/water';
import { corners, INK, rules, WHITE } from '../sheet/blocks';
import { tint } from '../sheet/greyscale';
import { around, labelMark, UP } from './lettering';
import { FINE, LABEL_SIZE, pen, THIN, TONES } from './pens';
import { hollow, KEY_MIDDLE, path, swatch, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import { trace, type SectionLine } from './trace';

const SOIL_STRENGTH = 0.68;
const HATCH_INK = '#6d6a63';
const TAG_RADIUS = 7.5;
/** A region is searched for its roomiest place on a grid of this many points each way. */
const TAG_GRID = 15;

/** The tiles that cover some rings. Only a tile's moves are absolute, so shifting those shifts it. */
function hatching(hatch: Hatch, rings: number[][]): Mark {
  const { size, lines = '', dots = '' } = HATCH_TILES[hatch];
  const [columns, rows] = [0, 1].map((axis) => {
    const [from = 0, to = 0] = extent(rings.flatMap((ring) => ring.filter((_, i) => i % 2 === axis)));
    return range(Math.floor(from / size) * size, to, size);
  });
  const tiled = (data: string): string =>
    rows
      .flatMap((dy) =>
        columns.map((dx) =>
          data.replace(/M([\d.]+) ([\d.]+)/g, (_, x, y) => `M${pixelText({ x: dx + Number(x), y: dy + Number(y) })}`),
        ),
      )
      .join('');
  return {
    kind: 'group',
    clip: rings,
    marks: [
      ...path(tiled(lines), { stroke: pen(HATCH_INK, FINE) }),
      ...path(tiled(dots), { stroke: pen(HATCH_INK, 1.4) }),
    ],
  };
}

const soilInk = (materials: Material[], id: string): Ink => tint(materialColour(materials, id), SOIL_STRENGTH);

export function materialSwatch({ project: { materials }, layers }: Subject, { id, hatch }: Material): Mark[] {
  return [
    swatch(soilInk(materials, id)),
    ...(hatch && isHatched(layers) ? [hatching(hatch, [corners(2, 1, 26, 12)])] : []),
  ];
}

/** Those that show somewhere, in the project's order. */
export function shownMaterials({ project, soil, edges }: Scene): Material[] {
  const shown = new Set(edges.flatMap((edge) => soil.sidesOf(edge).map((region) => region?.material)));
  return project.materials.filter(({ id }) => shown.has(id));
}

/** Marks with holes cut in them. */
function without(plot: Plot, marks: Mark[], holes: Point[][]): Mark[] {
  const view = corners(-50, -50, plot.camera.width + 100, plot.camera.height + 100);
  // What runs anticlockwise on the section winds against the view's corners.
  return holes.reduce(
    (inner, hole): Mark[] => [
      { kind: 'group', marks: inner, clip: [view, ...trace(plot.camera, orientedRings(hole), true)] },
    ],
    marks,
  );
}

/** Hatches would be taken for the edges of a mesh. */
const isHatched = (layers: Subject['layers']): boolean => !layers.has('mesh');

function soilMarks(plot: Plot, { figure, project, layers }: Subject, outline: SectionLine[], id: string): Mark[] {
  const lines = trace(plot.camera, outline, true);
  const material = layers.has('materials') ? project.materials.find((each) => each.id === id) : undefined;
  const plain = figure.greyscale ? WHITE : TONES.soil;
  const fill: Mark = { kind: 'lines', lines, isClosed: true, fill: material ? soilInk(project.materials, id) : plain };
  return lines.length === 0
    ? []
    : [fill, ...(material?.hatch && isHatched(layers) ? [hatching(material.hatch, lines)] : [])];
}

export const watersOf = ({ boundaries, deformation }: Scene): Water[] =>
  [...boundaries.map(({ water }) => water), deformation?.pond].flatMap((water) => water ?? []);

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

export function drawGround(plot: Plot, subject: Subject, moment?: Moment): void {
  const { project, layers, figure } = subject;
  const scene = moment?.scene ?? subject.scene;
  for (const { columns } of watersOf(scene)) plot.area(columns, { fill: TONES.pool });
  for (const { id, outline } of retainingVoids(scene)) {
    plot.area([outline], { fill: TONES.structure, stroke: pen(INK, FINE) });
    plot.keys.set(id, [swatch(TONES.structure)]);
  }
  const { flow } = scene;
  if (flow && !moment) {
    const hollows = flow.bodies.filter(({ holes }) => holes?.length).map(({ outline }) => outline);
    for (const { outline } of flow.water) {
      const lines = trace(plot.camera, [outline], true);
      const pool: Mark = { kind: 'lines', lines, isClosed: true, fill: TONES.pool, stroke: pen(TONES.water) };
      plot.add(without(plot, [pool], isCargo(flow, outline) ? [] : hollows));
      plot.lettering.avoid(lines.map((ring) => [...ring, ring[0], ring[1]]));
      plot.keys.set('Water at the start', [swatch(TONES.pool)]);
    }
  }
  if (flow && moment && !moment.quantity)
    plot.area(
      meshOutline(moment.frame.mesh).map(({ points }) => points),
      { fill: TONES.pool },
    );

  const { dry, mesh } = moment?.frame ?? {};
  const isBare = (region: number): boolean =>
    !moment?.quantity || !!flow || !!dry?.some((is, i) => is && mesh?.regions[i] === region);
  if (mesh && scene.deformation) {
    for (const [region, outline] of moment?.quantity ? [] : regionOutlines(mesh))
      plot.add(
        soilMarks(
          plot,
          subject,
          outline.map(({ points }) => points),
          project.regions[region].material ?? '',
        ),
      );
  } else {
    project.regions.forEach(({ outline, material }, index) => {
      const voids = project.regions.slice(index + 1).filter((later) => later.material === null);
      if (material !== null && isBare(index))
        plot.add(
          without(
            plot,
            soilMarks(plot, subject, [outline], material),
            voids.map((each) => each.outline),
          ),
        );
    });
  }
  if (!layers.has('materials')) {
    if (moment?.quantity && dry?.includes(1))
      plot.keys.set('Dry soil', [swatch(figure.greyscale ? WHITE : TONES.soil)]);
  } else if (!layers.has('materialTable')) {
    shownMaterials(subject.scene).forEach((material, i) => {
      const isSeen = project.regions.some((region, index) => region.material === material.id && isBare(index));
      if (isSeen)
        plot.keys.set(material.id, [
          ...materialSwatch(subject, material),
          ...(isTagged(subject, moment) ? tag(KEY_MIDDLE, i + 1) : []),
        ]);
    });
  }
}

const tag = (at: Pixel, number: number): Mark[] => [
  ...path(discData(at, TAG_RADIUS), { fill: WHITE, stroke: pen(INK, FINE) }),
  { ...labelMark(String(number), { ...at, angle: 0 }, INK, 0.9 * LABEL_SIZE), halo: undefined },
];

/** Numbers tie the soil to its table, or to its key where there is no colour to do so. Soil that has moved has none. */
const isTagged = ({ layers, figure, scene }: Subject, moment?: Moment): boolean =>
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
