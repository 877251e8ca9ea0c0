import { greatest, range } from 'd3-array';
import { distance } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Ink, Lines, Mark, MeasureText, Path, Stroke } from '../drawing';
import { midpoint, toPixel, type Camera, type Pixel } from '../scene/camera';
import type { Segment } from '../scene/soil';
import { onScreen } from '../scene/symbols';
import { corners, INK, polygon, WHITE } from '../sheet/blocks';
import { Lettering } from './lettering';
import { FINE, pen } from './pens';
import { trace, type SectionLine } from './trace';

export type Style = Pick<Lines, 'fill' | 'stroke'>;

interface LineOptions {
  key?: string;
  isCased?: boolean;
  /** Its casing has its dashes too, so that a line under it shows between them. */
  isOpen?: boolean;
  /** For each line, the text that may lie on it. */
  owners?: string[];
}

/** The view of a sample in the key, whose middle is the origin. */
export const KEY: Camera = { centre: [0, 0], scale: 1, exaggeration: 1, width: 30, height: 14 };
export const KEY_MIDDLE = toPixel(KEY, [0, 0]);
export const keyLine = (y = 0): Segment => [
  [-13, y],
  [13, y],
];
export const swatch = (fill: Ink): Mark => polygon(corners(2, 1, 26, 12), { fill, stroke: pen(INK, FINE) });

export const path = (data: string, style: Style): Path[] => (data ? [{ kind: 'path', data, ...style }] : []);
export const solid = (colour: Ink): Style => ({ fill: colour, stroke: pen(colour) });
export const hollow = (colour: Ink): Style => ({ fill: WHITE, stroke: pen(colour) });
/** White under a line, to part it from what it crosses. */
export const casing = ({ width }: Stroke): Stroke => pen(WHITE, width + 1.3);

/** One view of a section while it is being drawn, in pixels. */
export class Plot {
  readonly marks: Mark[] = [];
  /** A sample of each kind of thing that has been drawn, by its name. */
  readonly keys = new Map<string, Mark[]>();
  readonly warnings: string[] = [];
  readonly lettering: Lettering;

  constructor(
    readonly camera: Camera,
    readonly measure: MeasureText,
  ) {
    this.lettering = new Lettering(camera, measure);
  }

  pixel(point: Point): Pixel {
    return toPixel(this.camera, point);
  }

  shows({ x, y }: Pixel): boolean {
    return Math.min(x, y, this.camera.width - x, this.camera.height - y) > -0.5;
  }

  add(marks: Mark[]): void {
    for (const mark of marks) this.marks.push(mark);
  }

  /** Rings whose outline, if they have one, texts keep off. */
  area(rings: SectionLine[], style: Style): void {
    const lines = trace(this.camera, rings, true);
    if (lines.length > 0) this.add([{ kind: 'lines', lines, isClosed: true, ...style }]);
    if (style.stroke) this.lettering.avoid(lines.map((ring) => [...ring, ring[0], ring[1]]));
  }

  /** Lines that texts keep off. With a `key`, they are listed there if any is in view. */
  line(paths: SectionLine[], stroke: Stroke, { key, isCased, isOpen, owners }: LineOptions = {}): void {
    const lines = trace(this.camera, paths);
    if (lines.length === 0) return;
    if (isCased)
      this.add([{ kind: 'lines', lines, stroke: { ...casing(stroke), ...(isOpen && { dashes: stroke.dashes }) } }]);
    this.add([{ kind: 'lines', lines, stroke }]);
    if (owners) paths.forEach((each, i) => this.lettering.avoid(trace(this.camera, [each]), owners[i]));
    else this.lettering.avoid(lines);
    if (key) this.keys.set(key, [{ kind: 'lines', lines: trace(KEY, [keyLine()]), stroke }]);
  }

  /** Symbols along edges, which stand out by `reach` on their left. `draw` also makes their sample for the key. */
  edges(segments: Segment[], reach: number, key: string, draw: (camera: Camera, segments: Segment[]) => Mark[]): void {
    if (trace(this.camera, segments).length === 0) return;
    this.add(draw(this.camera, segments));
    this.keys.set(key, draw(KEY, [keyLine(-Math.min(6, reach / 2))]));
    this.keepClear(segments, reach);
  }

  keepClear(segments: Segment[], reach: number): void {
    const beside = ([a, b]: Segment, pixels: number): Point[] => {
      const share = pixels / this.camera.scale / distance(a, b);
      return [a, b].map(([x, y]) => [x + share * (a[1] - b[1]), y + share * (b[0] - a[0])]);
    };
    const offsets = [...range(0, reach, 6), reach];
    this.lettering.avoid(
      trace(
        this.camera,
        segments.flatMap((segment) => offsets.map((by) => beside(segment, by))),
      ),
    );
  }

  /** A label to the left of the longest segment in view. */
  labelEdge(segments: Segment[], text: string, gap: number, colour: Ink): void {
    const longest = greatest(
      segments.filter((each) => this.shows(this.pixel(midpoint(...each)))),
      (each) => distance(...each),
    );
    if (!longest) return;
    const { along, length } = onScreen(this.camera, longest);
    const towards = { x: along.y, y: -along.x };
    this.lettering.add({ text, at: this.pixel(midpoint(...longest)), towards, gap, colour, isAlong: length > 30 });
  }
}
