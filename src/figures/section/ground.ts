// Soil and open water: what lies under a result.
import { extent, range } from 'd3-array';
import { isCargo } from '../../model/flow/layout';
import { orientedRings } from '../../model/geometry/moments';
import type { Material, Point } from '../../model/project';
import type { Ink, Mark } from '../drawing';
import { meshOutline, regionOutlines } from '../field/mesh-outline';
import { pixelText } from '../scene/camera';
import { HATCH_TILES, type Hatch } from '../scene/hatches';
import { materialColour } from '../scene/materials';
import { corners, INK, WHITE } from '../sheet/blocks';
import { tint } from '../sheet/greyscale';
import { isTagged, shownMaterials, tag } from './material-tags';
import { retainingVoids, watersOf } from './open-water';
import { FINE, pen, TONES } from './pens';
import { KEY_MIDDLE, path, swatch, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import { trace, type SectionLine } from './trace';

export const SOIL_STRENGTH = 0.68;
const HATCH_INK = '#6d6a63';

/** The tiles that cover some rings. Only a tile's moves are absolute, so shifting those shifts it. */
export function hatching(hatch: Hatch, rings: number[][], ink: Ink = HATCH_INK): Mark {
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
    marks: [...path(tiled(lines), { stroke: pen(ink, FINE) }), ...path(tiled(dots), { stroke: pen(ink, 1.4) })],
  };
}

const soilInk = (materials: Material[], id: string): Ink => tint(materialColour(materials, id), SOIL_STRENGTH);

export function materialSwatch({ project: { materials }, layers }: Subject, { id, hatch }: Material): Mark[] {
  return [
    swatch(soilInk(materials, id)),
    ...(hatch && isHatched(layers) ? [hatching(hatch, [corners(2, 1, 26, 12)])] : []),
  ];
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

/** A stability analysis does not mesh it, so no bands cover it. */
const isBedrock = ({ scene, project }: Subject, material: string | null): boolean =>
  !!scene.stability && project.materials.some(({ id, strength }) => id === material && strength?.model === 'bedrock');

function soilMarks(plot: Plot, subject: Subject, outline: SectionLine[], id: string): Mark[] {
  const { figure, project, layers } = subject;
  const lines = trace(plot.camera, outline, true);
  const material =
    layers.has('materials') || isBedrock(subject, id) ? project.materials.find((each) => each.id === id) : undefined;
  const plain = figure.greyscale ? WHITE : TONES.soil;
  const fill: Mark = { kind: 'lines', lines, isClosed: true, fill: material ? soilInk(project.materials, id) : plain };
  return lines.length === 0
    ? []
    : [fill, ...(material?.hatch && isHatched(layers) ? [hatching(material.hatch, lines)] : [])];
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
    !moment?.quantity ||
    !!flow ||
    isBedrock(subject, project.regions[region].material) ||
    !!dry?.some((is, i) => is && mesh?.regions[i] === region);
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
    for (const rock of shownMaterials(subject.scene).filter(({ id }) => isBedrock(subject, id)))
      plot.keys.set(`${rock.id} (cannot fail)`, materialSwatch(subject, rock));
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
