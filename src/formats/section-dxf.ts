import { bandsOf, isolineLevels, levelLabels } from '../figures/field/bands';
import { frameExtents, frameSpread, spreadWithin } from '../figures/field/extents';
import { layOutIsolineLabels } from '../figures/field/isoline-labels';
import { movedParts } from '../figures/field/moved-parts';
import { type Quantity, scalarValues, wetSoil } from '../figures/field/quantities';
import { circleLabels } from '../figures/field/slip-circles';
import { toSection } from '../figures/scene/camera';
import { isolines } from '../model/contours';
import { chains } from '../model/geometry/chains';
import { type Box, boundingBox, diagonal, lerp, pointAt } from '../model/geometry/plane';
import { toDigits } from '../model/numbers';
import type { Analysis, Point, Project } from '../model/project';
import type { Frame } from '../model/result';
import { resolveSection, toWorld } from '../model/section';
import { heading } from '../model/spreadsheet';
import { type DxfLayer, dxfText } from './dxf-writer';

const [RED, GREEN, CYAN, BLUE, MAGENTA, PLAIN, GREY] = [1, 3, 4, 5, 6, 7, 8];
/** The height of text, as a share of the section's size. */
const TEXT = 0.006;
/** The height of a capital in the window's labels. */
const TEXT_PIXELS = 8;

/** What shows of the regions, as closed outlines on a layer for each material. */
function materialLayers({ regions }: Project): DxfLayer[] {
  const materials = [...new Set(regions.flatMap(({ material }) => material ?? []))];
  if (!materials.length) return [];
  const section = resolveSection({ regions, walls: [] });
  const ringsOf = (region: number): number[][] =>
    chains(
      section.edges.flatMap(({ from, to, left, right }): [number, number][] =>
        left === region ? [[from, to]] : right === region ? [[to, from]] : [],
      ),
    ).map((ring) => ring.flatMap((point) => toWorld(section, section.points[point])));
  return materials.map((name) => ({
    name: `soil-${name}`,
    colour: PLAIN,
    polylines: regions.flatMap(({ material }, region) => (material === name ? ringsOf(region) : [])),
  }));
}

/** The labels are laid out as on a screen whose text is `height` high, so that they keep clear of each other. */
function contourLayers(frame: Frame, quantity: Quantity, box: Box, height: number): DxfLayer[] {
  const [values, { areas }] = [scalarValues(quantity), wetSoil(frame)];
  const extent = frame.time === undefined ? undefined : frameExtents(frame).get(quantity.key);
  const spread = extent ? spreadWithin(values, areas, extent) : frameSpread(frame, areas, quantity);
  if (!spread) return [];
  const bands = bandsOf(spread);
  const labels = levelLabels(bands);
  const lines = isolines(frame.mesh, values, isolineLevels(bands), frame.dry).map(({ value, points }) => ({
    text: labels[bands.levels.indexOf(value)],
    points,
  }));
  const scale = TEXT_PIXELS / height;
  const centre = lerp([box.minX, box.minY], [box.maxX, box.maxY], 0.5);
  const camera = {
    centre,
    scale,
    exaggeration: 1,
    width: 2 * scale * diagonal(box),
    height: 2 * scale * diagonal(box),
  };
  const texts = layOutIsolineLabels(lines, camera).map((label) => ({
    at: toSection(camera, label),
    text: label.text,
    height,
    angle: -label.angle,
  }));
  return [
    { name: 'contours', colour: GREEN, polylines: lines.map(({ points }) => points) },
    { name: 'contour-values', colour: GREEN, texts },
  ];
}

const closed = (ring: ArrayLike<number>): number[] => {
  const line = Array.from(ring);
  return line.at(-2) === line[0] && line.at(-1) === line[1] ? line : [...line, line[0], line[1]];
};

/** Each mass, porous zone and structure where the frame has it, and those that move as they were drawn. */
function partLayers({ materials }: Project, analysis: Analysis | undefined, frame: Frame): DxfLayer[] {
  const parts = analysis?.type === 'flow' ? movedParts(materials, analysis, frame) : [];
  const drawn = parts.flatMap(({ moves, outline }) => (moves ? [closed(outline.flat())] : []));
  return [
    ...parts.map(({ kind, id, rings }) => ({ name: `${kind}-${id}`, colour: MAGENTA, polylines: rings.map(closed) })),
    { name: 'as-drawn', colour: GREY, polylines: drawn },
  ];
}

/** The section as drawn, and over it a frame's contours, lines, bodies and parts. `notes` are written underneath. */
export function sectionDxf(
  project: Project,
  frame: Frame,
  quantity: Quantity | undefined,
  notes: string[],
  analysis?: Analysis,
): string {
  const drawn: Point[] = [
    ...project.regions.flatMap(({ outline }) => outline),
    ...project.walls.flatMap(({ path }) => path),
  ];
  const box = boundingBox(
    drawn.length
      ? drawn
      : Array.from({ length: frame.mesh.points.length / 2 }, (_, i) => pointAt(frame.mesh.points, i)),
  );
  const height = toDigits(TEXT * diagonal(box), 2);
  const texts = [...notes, ...(quantity ? [`Contours: ${heading(quantity)}`] : [])].map((text, row) => ({
    at: [box.minX, box.minY - 2 * height * (row + 1)] as Point,
    text,
    height,
  }));
  const circles = circleLabels(frame);
  const layers: DxfLayer[] = [
    ...materialLayers(project),
    { name: 'walls', colour: RED, polylines: project.walls.map(({ path }) => path.flat()) },
    ...(quantity ? contourLayers(frame, quantity, box, height) : []),
    ...frame.lines.map(({ name, polylines }) => ({
      name: name.replace(/[A-Z]/g, '-$&'),
      colour: name === 'phreatic' || name === 'surface' ? BLUE : CYAN,
      polylines: polylines.map(({ points }) => points),
      texts: circles.filter((circle) => circle.name === name).map(({ at, text }) => ({ at, text, height })),
    })),
    {
      name: 'bodies',
      colour: GREY,
      polylines: frame.bodies?.flatMap(({ rings }) => rings.map(closed)),
    },
    ...partLayers(project, analysis, frame),
    { name: 'notes', colour: PLAIN, texts },
  ];
  return dxfText(layers, project.units.system === 'si' ? 'm' : 'ft');
}
