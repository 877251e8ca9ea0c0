// Finds room for the texts on a section, clear of its lines, its symbols and each other. All in pixels.
import { least, range } from 'd3-array';
import { RADIANS } from '../../model/geometry/plane';
import type { Ink, Mark, MeasureText, Text } from '../drawing';
import { overlap, type Extent } from '../field/isoline-labels';
import type { Pixel, Size } from '../scene/camera';
import { INK, rules, WHITE } from '../sheet/blocks';
import { DROP } from '../sheet/text';
import { FINE, LABEL_SIZE, pen } from './pens';

/** The middle of a text, and degrees clockwise. */
export interface Spot extends Pixel {
  angle: number;
}

export interface Label {
  text: string;
  at: Pixel;
  /** The unit direction in which it would best stand from `at`, and how far off. */
  towards: Pixel;
  gap: number;
  /** Whether it would best run square to `towards`, as along an edge. */
  isAlong?: boolean;
  colour?: Ink;
}

export const UP: Pixel = { x: 0, y: -1 };
export const RIGHT: Pixel = { x: 1, y: 0 };

const CELL = 16;
/** Lines are known by points this far apart. */
const SAMPLING = 2.5;
const HALF_HEIGHT = 0.45 * LABEL_SIZE;
const CLEARANCE = 2;
/** Further gaps at which a label is tried, on a leader. */
const LEADERS = [12, 26, 44];
/** The cost of a place, in points of line covered, at which a label is better left out. */
const FORBIDDEN = 1000;

export const around = ({ x, y }: Pixel, across: number, down = across): Extent => ({
  left: x - across,
  right: x + across,
  top: y - down,
  bottom: y + down,
});

/** Of text along a direction, never upside down. On a plumb line it reads upwards. */
export const readingAngle = ({ x, y }: Pixel): number => ((Math.atan2(y, x) / RADIANS + 455) % 180) - 95;

export const labelMark = (text: string, { x, y, angle }: Spot, colour = INK, size = LABEL_SIZE): Text => ({
  kind: 'text',
  text,
  x: x - DROP * size * Math.sin(angle * RADIANS),
  y: y + DROP * size * Math.cos(angle * RADIANS),
  size,
  angle,
  colour,
  anchor: 'middle',
  halo: WHITE,
});

export class Lettering {
  /** The symbols and texts so far. */
  readonly extents: Extent[] = [];
  private readonly cells = new Map<number, (Pixel & { owner: string })[]>();
  private readonly waiting: Label[] = [];

  constructor(
    private readonly view: Size,
    private readonly measure: MeasureText,
  ) {}

  /** Keeps texts off lines, but for the text that is their `owner`. */
  avoid(lines: number[][], owner = ''): void {
    for (const line of lines) {
      for (let i = 2; i < line.length; i += 2) {
        const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
        const steps = Math.ceil(Math.hypot(dx, dy) / SAMPLING);
        for (let step = 0; step < steps; step++) {
          const [x, y] = [line[i] - (step / steps) * dx, line[i + 1] - (step / steps) * dy];
          const key = this.keyOf(Math.floor(x / CELL), Math.floor(y / CELL));
          const cell = this.cells.get(key);
          if (cell) cell.push({ x, y, owner });
          else this.cells.set(key, [{ x, y, owner }]);
        }
      }
    }
  }

  add(label: Label): void {
    this.waiting.push(label);
  }

  extentOf(text: string, spot: Spot): Extent {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.abs(f(spot.angle * RADIANS)));
    const half = this.halfWidth(text);
    return around(spot, half * cos + HALF_HEIGHT * sin + CLEARANCE, half * sin + HALF_HEIGHT * cos + CLEARANCE);
  }

  /** How many points of other lines a text would cover. */
  covered(text: string, spot: Spot): number {
    const { left, right, top, bottom } = this.extentOf(text, spot);
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f(spot.angle * RADIANS));
    const half = this.halfWidth(text) + CLEARANCE;
    let count = 0;
    for (let column = Math.floor(left / CELL); column * CELL < right; column++) {
      for (let row = Math.floor(top / CELL); row * CELL < bottom; row++) {
        for (const { x, y, owner } of this.cells.get(this.keyOf(column, row)) ?? []) {
          const [along, aside] = [(x - spot.x) * cos + (y - spot.y) * sin, (y - spot.y) * cos - (x - spot.x) * sin];
          if (owner !== text && Math.abs(along) < half && Math.abs(aside) < HALF_HEIGHT + CLEARANCE) count++;
        }
      }
    }
    return count;
  }

  isFree(extent: Extent): boolean {
    const { width, height } = this.view;
    const isInView = Math.min(extent.left, extent.top, width - extent.right, height - extent.bottom) >= 0;
    return isInView && !this.extents.some((other) => overlap(extent, other));
  }

  /** Sets the waiting labels of what is in view, and tells which found no room. `kept` remembers which place each took, so that labels stand still from frame to frame. */
  set(kept = new Map<string, number>()): { marks: Mark[]; homeless: string[] } {
    const marks: Mark[] = [];
    const homeless: string[] = [];
    const taken = new Map<string, number>();
    for (const label of this.waiting.splice(0)) {
      const { text, at, colour = INK } = label;
      if (Math.min(at.x, at.y, this.view.width - at.x, this.view.height - at.y) < -1) continue;
      const places = this.placesFor(label).map(({ cost, ...place }) => ({
        ...place,
        cost: this.isFree(this.extentOf(text, place.spot)) ? cost + this.covered(text, place.spot) : FORBIDDEN,
      }));
      const last = places[kept.get(text) ?? -1];
      const best = last?.cost < FORBIDDEN ? last : least(places, ({ cost }) => cost);
      if (!best || best.cost >= FORBIDDEN) {
        homeless.push(text);
        continue;
      }
      taken.set(text, places.indexOf(best));
      this.extents.push(this.extentOf(text, best.spot));
      this.avoid(best.leader);
      marks.push(rules(best.leader, pen(colour, FINE)), labelMark(text, best.spot, colour));
    }
    for (const [text, place] of taken) kept.set(text, place);
    return { marks, homeless };
  }

  private placesFor({ text, at, towards, gap, isAlong }: Label): { spot: Spot; leader: number[][]; cost: number }[] {
    const off = (way: Pixel, by: number): Pixel => ({ x: at.x + by * way.x, y: at.y + by * way.y });
    const half = this.halfWidth(text) + CLEARANCE;
    const lift = HALF_HEIGHT + CLEARANCE;
    const along = { x: -towards.y, y: towards.x };
    const alongside = (isAlong ? [0, 15, -15, 30, -30] : []).map((slide) => {
      const { x, y } = off(towards, gap + lift);
      return {
        spot: { x: x + slide * along.x, y: y + slide * along.y, angle: readingAngle(along) },
        leader: [],
        cost: Math.abs(slide) / 30,
      };
    });
    const level = [0, ...LEADERS].flatMap((further) =>
      range(8).map((turn) => {
        const way = { x: Math.cos((turn * Math.PI) / 4), y: Math.sin((turn * Math.PI) / 4) };
        const [from, to] = [off(way, Math.min(gap, 5)), off(way, gap + further)];
        return {
          spot: { x: to.x + Math.round(way.x) * half, y: to.y + Math.round(way.y) * lift, angle: 0 },
          leader: further > 0 ? [[from.x, from.y, to.x, to.y]] : [],
          cost: (isAlong ? 2 : 0) + further / 4 + 1 - way.x * towards.x - way.y * towards.y,
        };
      }),
    );
    return [...alongside, ...level];
  }

  private readonly widths = new Map<string, number>();

  private halfWidth(text: string): number {
    const width = this.widths.get(text) ?? this.measure(text, LABEL_SIZE);
    this.widths.set(text, width);
    return width / 2;
  }

  private keyOf(column: number, row: number): number {
    return 4096 * column + row;
  }
}
