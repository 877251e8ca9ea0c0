import { anchorsOf } from '../../model/edits/figure-objects';
import type { Annotation } from '../../model/figure-schema';
import { distance } from '../../model/geometry/plane';
import { numberText, valueText, withUnit } from '../../model/number-text';
import { pointText } from '../../model/problem';
import type { Point } from '../../model/project';
import { STAND_OFF } from '../chart/profile';
import type { Mark, MeasureText } from '../drawing';
import { scalarAt, suctionMark } from '../field/quantities';
import type { Pixel } from '../scene/camera';
import { arrowData } from '../scene/deformation-symbols';
import { discData, onScreen } from '../scene/symbols';
import { corners, INK, placed, polygon, rules, WHITE, type Block } from '../sheet/blocks';
import { paragraph } from '../sheet/text';
import { around, labelMark, readingAngle } from './lettering';
import { FINE, LABEL_SIZE, pen, PIXEL } from './pens';
import { casing, hollow, path, solid, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import type { ColourScale } from './survey';

type Dimension = Extract<Annotation, { type: 'dimension' }>;

/** In pixels. */
const NOTE_WIDTH = 230;
const INSET = 2.5;
const SHOULDER = 7;
const LINE = pen(INK, FINE);

/** A text on a white card. */
export function noteOf(measure: MeasureText, text: string, width = Infinity, height = Infinity): Block {
  const lines = paragraph(
    measure,
    text,
    Math.min(NOTE_WIDTH, width - 4 * INSET),
    { size: LABEL_SIZE },
    Math.max(LABEL_SIZE, height - 4 * INSET),
  );
  const size = { width: lines.width + 2 * INSET, height: lines.height + INSET };
  const card = polygon(corners(0, 0, size.width, size.height), { fill: WHITE });
  return { ...size, marks: [{ kind: 'group', opacity: 0.88, marks: [card] }, placed(lines, INSET, INSET / 2)] };
}

/** `side` is 1 for a note to the right of `at`, -1 to its left and 0 about it. Returns its middle, kept within the view. */
function setNote(plot: Plot, text: string, at: Pixel, side: number): Pixel & { halfWidth: number } {
  const { width, height } = plot.camera;
  const note = noteOf(plot.measure, text, width, height);
  const within = (value: number, half: number, room: number): number =>
    Math.max(half + 1, Math.min(room - half - 1, value));
  const middle = {
    x: within(at.x + (side * note.width) / 2, note.width / 2, width),
    y: within(at.y, note.height / 2, height),
  };
  if (text.trim()) plot.add([placed(note, middle.x - note.width / 2, middle.y - note.height / 2)]);
  plot.lettering.extents.push(around(middle, note.width / 2, note.height / 2));
  return { ...middle, halfWidth: note.width / 2 };
}

function drawLine(plot: Plot, lines: number[][]): void {
  plot.add([rules(lines, casing(LINE)), rules(lines, LINE)]);
  plot.lettering.avoid(lines);
}

function drawLeader(plot: Plot, text: string, at: Pixel, [right, up]: Point, head: (from: Pixel) => Mark[]): void {
  const way = right < 0 ? -1 : 1;
  const note = setNote(plot, text, { x: at.x + right / PIXEL + way * SHOULDER, y: at.y - up / PIXEL }, way);
  // A note that was pushed back into view may have passed its point.
  const side = note.x < at.x ? -1 : 1;
  const edge = note.x - side * note.halfWidth;
  const elbow = { x: edge - side * SHOULDER, y: note.y };
  drawLine(plot, [[at.x, at.y, elbow.x, elbow.y, edge, elbow.y]]);
  plot.add(head(elbow));
  plot.lettering.extents.push(around(at, 3));
}

const arrowHead = (from: Pixel, tip: Pixel): Mark[] => path(arrowData(from, tip), { ...solid(INK), stroke: LINE });

function drawDimension(plot: Plot, { from, to, offset, text }: Dimension, unit: string): void {
  const { along, length } = onScreen(plot.camera, [from, to]);
  if (!(length > 0))
    return void plot.warnings.push(`The dimension at ${pointText(from)} has no length, and is left out.`);
  const off = ({ x, y }: Pixel, out: number, on = 0): Pixel => ({
    x: x + out * along.y + on * along.x,
    y: y - out * along.x + on * along.y,
  });
  const [out, side] = [offset / PIXEL, offset < 0 ? -1 : 1];
  const ends = [from, to].map((end) => plot.pixel(end));
  const [a, b] = ends.map((end) => off(end, out));
  if (!plot.shows(a) || !plot.shows(b))
    return void plot.warnings.push(
      `The dimension at ${pointText(from)} is set off beyond the window, and is left out.`,
    );
  const witnesses = ends.map((end) => [off(end, side * 3), off(end, out + side * 5)].flatMap(({ x, y }) => [x, y]));
  drawLine(plot, [[a.x, a.y, b.x, b.y], ...witnesses]);
  // Arrows with no room between the witness lines go outside them.
  const back = length < 22 ? -12 : 8;
  plot.add([...arrowHead(off(a, 0, back), a), ...arrowHead(off(b, 0, -back), b)]);

  const words = text ?? `${Number(numberText(distance(from, to)))} ${unit}`;
  const spot = { ...off(a, side * 8, length / 2), angle: readingAngle(along) };
  const extent = plot.lettering.extentOf(words, spot);
  if (!plot.lettering.isFree(extent)) return void setNote(plot, words, off(a, side * 12, length / 2), 0);
  plot.add([labelMark(words, spot)]);
  plot.lettering.extents.push(extent);
}

function readingAt(point: Point, { scene }: Subject, moment?: Moment, colours?: ColourScale): string {
  if (!moment?.quantity) return 'No field shown';
  const { quantity, frame } = moment;
  const { locator, reach: roundOff = 0 } = moment.ground() ?? {};
  const reach = roundOff + STAND_OFF * (scene.flow?.spacing ?? 0);
  const location = locator?.locate(point, reach, (triangle) => !frame.dry?.[triangle]);
  if (!locator || !location)
    return locator?.locate(point, reach) ? 'Dry' : `Outside the ${scene.flow ? 'water' : 'soil'}`;
  const { levels = [0], logarithmic = false } = colours?.bands ?? {};
  const value = scalarAt(locator, location, quantity);
  const text = valueText(value, logarithmic ? 0 : levels[levels.length - 1] - levels[0]);
  return `${quantity.label} ${withUnit(text, quantity.unit)}${suctionMark(quantity, value)}`;
}

export function drawAnnotations(plot: Plot, subject: Subject, moment?: Moment, colours?: ColourScale): void {
  for (const annotation of subject.figure.annotations) {
    const hidden = anchorsOf(annotation).find((point) => !plot.shows(plot.pixel(point)));
    if (hidden)
      plot.warnings.push(`The ${annotation.type} at ${pointText(hidden)} is outside the window, and is left out.`);
    else if (annotation.type === 'dimension') drawDimension(plot, annotation, subject.units.length);
    else {
      const at = plot.pixel(annotation.at);
      if (annotation.type === 'text') setNote(plot, annotation.text, at, 0);
      else if (annotation.type === 'leader')
        drawLeader(plot, annotation.text, at, annotation.offset, (from) => arrowHead(from, at));
      else
        drawLeader(plot, readingAt(annotation.at, subject, moment, colours), at, annotation.offset, () =>
          path(discData(at, 2), hollow(INK)),
        );
    }
  }
}
