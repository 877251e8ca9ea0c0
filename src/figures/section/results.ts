// What a frame holds: bands, line sets, arrows and its mesh. Nothing here knows the kind of analysis.
import { greatest, range, sum } from 'd3-array';
import type { FigureLayer } from '../../model/figure-schema';
import { lerp, pointAt } from '../../model/geometry/plane';
import { numberText } from '../../model/number-text';
import type { Point } from '../../model/project';
import type { Frame } from '../../model/result';
import type { Mark, Stroke } from '../drawing';
import { bandPolygons } from '../field/band-polygons';
import { isolineLevels, levelLabels } from '../field/bands';
import { earlierLines } from '../field/earlier-lines';
import { layOutIsolineLabels, overlap, type LabelledLine } from '../field/isoline-labels';
import { scalarValues } from '../field/quantities';
import { ARROW_LENGTH, arrowData, arrowKey, isRelative, layOutVectors } from '../field/vectors';
import { pixelDistance } from '../scene/camera';
import { dropsData } from '../scene/flow-symbols';
import { INK, rules } from '../sheet/blocks';
import { markWater, waterSymbol } from './open-water';
import { around, labelMark } from './lettering';
import { DASHED, FINE, LABEL_SIZE, MEDIUM, pen, THIN, TONES } from './pens';
import { KEY_MIDDLE, path, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import { vectorFieldOf, type ColourScale } from './survey';
import { RESOLUTION, trace } from './trace';

/** With their isolines, bands of this many points make a file of some 2 MB. */
const MOST_BAND_POINTS = 70_000;
/** In pixels. Bands that had to be simplified by more than this could be seen to differ. */
const VISIBLE = 0.8;
/** A shorter one prints as a blot. */
const SHORTEST_ARROW = 4;
const MOST_EDGES = 80_000;

interface LineStyle {
  stroke: Stroke;
  layer?: FigureLayer;
  isCased?: boolean;
  isKeyed?: boolean;
}

const LINE_STYLES = new Map<string, LineStyle>([
  ['equipotentials', { stroke: pen(TONES.seepage, THIN, [4, 2.5]), layer: 'flowNet', isCased: true, isKeyed: true }],
  ['flowLines', { stroke: pen('#14395e', THIN), layer: 'flowNet', isCased: true, isKeyed: true }],
  ['phreatic', { stroke: pen(TONES.water, 2), layer: 'phreatic', isCased: true, isKeyed: true }],
  ['slip', { stroke: pen(TONES.slip, 2), layer: 'slip', isCased: true, isKeyed: true }],
  ['bishop', { stroke: pen(TONES.bishop, MEDIUM), layer: 'circles', isCased: true, isKeyed: true }],
  ['spencer', { stroke: pen(TONES.spencer, 2, [5, 6]), layer: 'circles', isCased: true, isKeyed: true }],
  ['surface', { stroke: pen(TONES.water, THIN) }],
  ['outline', { stroke: pen(INK, THIN) }],
]);
const OTHER_DASHES = [undefined, DASHED, [8, 3, 1, 3], [1, 3]];

/** Returns the isolines that want labels. */
export function drawBands(
  plot: Plot,
  { layers, figure }: Subject,
  { frame, wet, quantity }: Moment,
  { bands, inks }: ColourScale,
): LabelledLine[] {
  if (!quantity) return [];
  const { polygons, isolines } = bandPolygons(
    { points: frame.mesh.points, triangles: wet.triangles },
    scalarValues(quantity),
    bands.levels,
  );
  let tolerance = RESOLUTION;
  let traced = polygons.map((rings) => trace(plot.camera, rings, true));
  while (sum(traced.flat(), ({ length }) => length / 2) > MOST_BAND_POINTS) {
    tolerance *= 2;
    traced = polygons.map((rings) => trace(plot.camera, rings, true, tolerance));
  }
  if (tolerance > VISIBLE)
    plot.warnings.push('The field has finer detail than can be printed; choose a smaller window to see it.');
  plot.add(
    traced.flatMap((lines, i) => (lines.length > 0 ? { kind: 'lines', lines, isClosed: true, fill: inks[i] } : [])),
  );
  // Neighbouring greys need a line between them.
  if (!layers.has('isolines') && !figure.greyscale) return [];

  const texts = levelLabels(bands);
  return isolineLevels(bands).flatMap((level) => {
    const text = texts[bands.levels.indexOf(level)];
    const own = isolines.filter(({ value }) => value === level).map(({ points }) => points);
    const lines = trace(plot.camera, own, false, tolerance);
    plot.add([rules(lines, pen(INK, layers.has('isolines') ? FINE : FINE / 2))]);
    if (!layers.has('isolines')) return [];
    plot.lettering.avoid(lines, text);
    return own.map((points) => ({ text, points }));
  });
}

export function drawMesh(plot: Plot, { mesh: { points, edges } }: Frame): void {
  const ends = range(0, edges.length, 2).map((i) => [...pointAt(points, edges[i]), ...pointAt(points, edges[i + 1])]);
  const lines = trace(plot.camera, ends);
  if (lines.length > MOST_EDGES)
    plot.warnings.push('The mesh is too fine to print, and is left out; choose a smaller window to see it.');
  else plot.add([{ kind: 'group', opacity: 0.6, marks: [rules(lines, pen(INK, 0.35))] }]);
}

/** Each is in the key too, as lines that run close have no room for labels. Returns the lines that want labels. */
export function drawEarlierLines(plot: Plot, { units }: Subject, { frame, quantity }: Moment): LabelledLine[] {
  const lines = earlierLines(frame, units.time);
  for (const { text, points, colour, dashes } of lines)
    plot.line([points], pen(colour, 1.2, dashes), { key: `At ${text}`, isCased: !!quantity, owners: [text] });
  return lines;
}

/** A line set that is not known here is always drawn, and keyed by its label. Returns the lines that want labels. */
export function drawLineSets(plot: Plot, { layers }: Subject, { frame, quantity }: Moment): LabelledLine[] {
  const labelled: LabelledLine[] = [];
  let others = 0;
  // Ties are drawn with their bodies and interfaces with their masses. The phreatic line lies over the flow line that follows it.
  const sets = frame.lines
    .filter(({ name }) => !['ties', 'interface', 'pastPhreatic'].includes(name))
    .sort((a, b) => Number(a.name === 'phreatic') - Number(b.name === 'phreatic'));
  for (const { name, label, polylines } of sets) {
    const { stroke, layer, isCased, isKeyed } = LINE_STYLES.get(name) ?? {
      stroke: pen(TONES.seepage, MEDIUM, OTHER_DASHES[others++ % OTHER_DASHES.length]),
      isCased: true,
      isKeyed: true,
    };
    if (layer && !layers.has(layer)) continue;
    const isLabelled = name === 'equipotentials' && !(quantity && layers.has('isolines'));
    const lines = polylines.map(({ value, points }) => ({ text: numberText(value, digitsOf(polylines)), points }));
    plot.line(
      lines.map(({ points }) => points),
      stroke,
      {
        key: isKeyed ? label : '',
        isCased: isCased && !!quantity,
        isOpen: name === 'spencer',
        owners: isLabelled ? lines.map(({ text }) => text) : undefined,
      },
    );
    if (isLabelled) labelled.push(...lines);
    if (name === 'phreatic') plot.keys.get(label)?.push(...waterSymbol(KEY_MIDDLE));
  }
  plot.add(path(dropsData(plot.camera, frame.drops ?? []), { fill: TONES.water }));
  return labelled;
}

/** Enough to give the step between the lines' values to two digits. */
function digitsOf(lines: { value: number }[]): number {
  const values = [...new Set(lines.map(({ value }) => value))];
  const step = (Math.max(...values) - Math.min(...values)) / (values.length - 1);
  const digits = Math.floor(Math.log10(Math.max(...values.map(Math.abs)))) - Math.floor(Math.log10(step)) + 2;
  return Math.min(9, Math.max(3, digits || 3));
}

/** The water symbol goes on a gentle stretch near the middle of the phreatic line. */
export function markPhreaticLine(plot: Plot, { lines }: Frame): void {
  const polylines = lines.find(({ name }) => name === 'phreatic')?.polylines ?? [];
  const places = polylines.flatMap(({ points }) =>
    range(1, points.length / 2).flatMap((i) => {
      const [a, b] = [pointAt(points, i - 1), pointAt(points, i)];
      return Math.abs(b[1] - a[1]) < 0.5 * Math.abs(b[0] - a[0]) && plot.shows(plot.pixel(a)) ? [lerp(a, b, 0.5)] : [];
    }),
  );
  const ends = [1, -1].flatMap((way) => greatest(places, ([x]) => way * x)?.[0] ?? []);
  const offCentre = ([x]: Point): number => Math.abs(x - (ends[0] + ends[1]) / 2);
  markWater(
    plot,
    places.sort((a, b) => offCentre(a) - offCentre(b)),
  );
}

export function labelIsolines(plot: Plot, lines: LabelledLine[]): void {
  const { lettering, camera } = plot;
  for (const label of layOutIsolineLabels(
    lines,
    camera,
    lettering.extents,
    (each) => lettering.covered(each.text, each) === 0,
  )) {
    plot.add([labelMark(label.text, label, INK, 0.92 * LABEL_SIZE)]);
    lettering.extents.push(lettering.extentOf(label.text, label));
  }
}

/** Arrows give way to texts and symbols. */
export function vectorMarks(plot: Plot, moment: Moment, largest: number): Mark[] {
  const [field, locator] = [vectorFieldOf(moment), moment.ground()?.locator];
  if (!field || !locator) return [];
  function vectorAt(point: Point): Point | null {
    const location = locator?.locate(point);
    if (!location || !field || moment.frame.dry?.[location.triangle]) return null;
    return [0, 1].map((k) => locator?.interpolate(location, field.values, 2, k)) as Point;
  }
  const { arrows, reference } = layOutVectors(vectorAt, plot.camera, largest, isRelative(field));
  if (reference === 0) return [];
  const shown = arrows.filter(({ tail, tip }) => {
    const extent = around(
      { x: (tail.x + tip.x) / 2, y: (tail.y + tip.y) / 2 },
      Math.abs(tip.x - tail.x) / 2,
      Math.abs(tip.y - tail.y) / 2,
    );
    return (
      pixelDistance(tail, tip) >= SHORTEST_ARROW && !plot.lettering.extents.some((other) => overlap(extent, other))
    );
  });
  const [data, stroke] = [shown.map(arrowData).join(''), pen(INK)];
  const [tail, tip] = [-0.5, 0.5].map((side) => ({ ...KEY_MIDDLE, x: KEY_MIDDLE.x + side * ARROW_LENGTH }));
  plot.keys.set(arrowKey(field, reference), path(arrowData({ tail, tip, capped: false }), { stroke }));
  if (shown.some(({ capped }) => capped))
    plot.keys.set('Larger, cut short', path(arrowData({ tail, tip, capped: true }), { stroke }));
  return path(data, { stroke });
}
