// What all the frames of a figure share: one window, one scale of colours and one length of arrow.
import type { ViewFigure } from '../../model/edits/figure-objects';
import { pointsOf } from '../../model/edits/geometry-shapes';
import { boundingBox, type Box } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Field, Frame } from '../../model/result';
import type { Ink } from '../drawing';
import { bandsOf, rangeFault, type Bands, type Spread } from '../field/bands';
import { paletteColours } from '../field/colour-maps';
import { extentsOf, frameSpread, runExtents, spreadWithin, type Extents } from '../field/extents';
import { bulkBox } from '../field/mesh-outline';
import { STRESS_LABEL, stressBands, stressPalette } from '../field/moved-parts';
import { quantitiesOf, suctionNote, type Quantity } from '../field/quantities';
import { drawnParts } from '../scene/flow-parts';
import { inkOf, tint } from '../sheet/greyscale';
import { retainingVoids, watersOf } from './open-water';
import { figureError, type Moment, type Subject } from './subject';

export interface ColourScale {
  label: string;
  unit: string;
  /** How its values are to be read; mostly empty. */
  note: string;
  bands: Bands;
  inks: Ink[];
}

export interface Survey {
  box: Box;
  colours?: ColourScale;
  /** Of the elastic structures of a flow. */
  stresses?: ColourScale;
  /** The size of vector that gets a whole arrow; 0 leaves it to those in view. */
  largestVector: number;
  magnifications: Set<number>;
}

/** Dark enough to tell the bands apart, and light enough for black lines. */
const GREYS = { lightest: 240, darkest: 95 };

/** Colours print darker than they show, and black lines must read on all of them. */
const STRENGTH = 0.8;

function inksOf(
  { colours, reversed, greyscale }: Pick<ViewFigure, 'colours' | 'reversed' | 'greyscale'>,
  count: number,
): Ink[] {
  if (!greyscale)
    return paletteColours({ map: colours, reversed }, count).map((colour) => tint(inkOf(colour), STRENGTH));
  const step = (GREYS.lightest - GREYS.darkest) / Math.max(1, count - 1);
  const greys = Array.from({ length: count }, (_, i) => inkOf(Array<number>(3).fill(GREYS.lightest - i * step)));
  return reversed ? greys.reverse() : greys;
}

function stressScale({ figure: { colours, greyscale }, solved, layers, units }: Subject): ColourScale | undefined {
  const bands = layers.has('bodies') ? stressBands(solved?.result.summary) : undefined;
  if (!bands) return undefined;
  const { map, reversed } = stressPalette(colours);
  // Greys run from pale to dark as they are.
  const inks = inksOf({ colours: map, reversed: reversed && !greyscale, greyscale }, bands.levels.length - 1);
  return { label: STRESS_LABEL, unit: units.pressure, note: '', bands, inks };
}

/** Arrows show the banded field where it is a vector, and otherwise the first vector. */
export const vectorFieldOf = ({ quantity, frame }: Moment): Field | undefined =>
  [quantity?.field, ...frame.fields].find((field) => field?.components === 2);

function cornersOf(points: Float64Array): Point[] {
  const [low, high]: Point[] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (let i = 0; i < points.length; i++) {
    if (points[i] < low[i % 2]) low[i % 2] = points[i];
    if (points[i] > high[i % 2]) high[i % 2] = points[i];
  }
  return points.length > 0 ? [low, high] : [];
}

/** Only a mesh that moves can shed specks. */
function bulkCorners({ analysis }: Subject, { mesh }: Pick<Frame, 'mesh'>): Point[] {
  if (analysis.type === 'seepage' || analysis.type === 'stability' || mesh.triangles.length === 0)
    return cornersOf(mesh.points);
  const { minX, minY, maxX, maxY } = bulkBox(mesh);
  return [
    [minX, minY],
    [maxX, maxY],
  ];
}

/** What must show besides the frames. An outlet or a base that is not drawn needs no room. */
function fixedPoints({ scene, project, solved, layers }: Subject): Point[] {
  const { box, edges, deformation, flow } = scene;
  const drawn = [
    ...edges.flat(),
    ...retainingVoids(scene).flatMap(({ outline }) => outline),
    ...project.walls.flatMap(({ path }) => path),
    ...watersOf(scene).flatMap(({ surface }) => surface.flat()),
    ...(deformation?.analysis.bodies ?? []).flatMap(pointsOf),
    ...(flow ? drawnParts(project.materials, flow) : []).flatMap(({ outline }) => outline),
  ];
  return solved && !layers.has('boundaries') && drawn.length > 0
    ? drawn
    : [
        [box.minX, box.minY],
        [box.maxX, box.maxY],
      ];
}

/** The frames are read one at a time, and not kept. */
export async function surveyOf(subject: Subject, moments: Iterable<Moment> | AsyncIterable<Moment>): Promise<Survey> {
  const { figure, scene, solved, layers } = subject;
  const fault = figure.range && rangeFault(figure.range);
  if (fault) throw figureError(figure, `has a range that cannot be used. ${fault}`);
  const corners = fixedPoints(subject);
  const magnifications = new Set<number>();
  const [ordinary, weakened]: Extents[][] = [[], []];
  let [min, max, count, vector] = [Infinity, -Infinity, 0, ''];
  let last: (Quantity & { spread: Spread }) | undefined;
  for await (const moment of moments) {
    const { frame, quantity, wet } = moment;
    count++;
    const ties = frame.lines.flatMap(({ name, polylines }) => (name === 'ties' ? polylines : []));
    const outlines = [...ties.map(({ points }) => points), ...(frame.bodies ?? []).flatMap(({ rings }) => rings)];
    corners.push(...bulkCorners(subject, frame), ...outlines.flatMap(cornersOf));
    for (const part of frame.parts ?? [])
      if (part.mesh.triangles.length > 0) corners.push(...bulkCorners(subject, part));
    if (!scene.deformation) corners.push(...watersOf(moment.scene).flatMap(({ surface }) => surface.flat()));
    if (moment.magnification) magnifications.add(moment.magnification.factor);
    const arrowed = layers.has('vectors') ? vectorFieldOf(moment) : undefined;
    vector = arrowed?.name ?? vector;
    const shown = quantitiesOf(frame.fields).filter(({ key }) => key === quantity?.key || key === arrowed?.name);
    if (solved?.result.timeline) (moment.isWeakened ? weakened : ordinary).push(extentsOf(frame, shown));
    const spread = quantity && frameSpread(frame, wet.areas, quantity);
    if (spread) [min, max, last] = [Math.min(min, spread.min), Math.max(max, spread.max), { ...quantity, spread }];
  }
  // How far weakened ground moves is an accident of the search.
  const extents = runExtents(subject.analysis.type, ordinary.length > 0 ? ordinary : weakened);
  const survey = {
    box: boundingBox(corners),
    largestVector: count > 1 ? (extents.get(vector)?.[1] ?? 0) : 0,
    magnifications,
    stresses: stressScale(subject),
  };
  if (!last) return survey;
  const extent = extents.get(last.key);
  const spread = extent ? spreadWithin(new Float64Array(), new Float64Array(), extent) : last.spread;
  const bands = bandsOf({ ...spread, min, max }, figure.range);
  return {
    ...survey,
    colours: {
      label: last.label,
      unit: last.unit,
      note: suctionNote(last, min),
      bands,
      inks: inksOf(figure, bands.levels.length - 1),
    },
  };
}
