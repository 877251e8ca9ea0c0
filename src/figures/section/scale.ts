// The true scale of a figure, and the part of the section that it shows.
import { max, min } from 'd3-array';
import { anchorsOf } from '../../model/edits/figure-objects';
import { pointsOf } from '../../model/edits/geometry-shapes';
import type { Annotation } from '../../model/figure-schema';
import { boundingBox, type Box } from '../../model/geometry/plane';
import { shortText } from '../../model/number-text';
import type { Point, Units } from '../../model/project';
import type { MeasureText } from '../drawing';
import type { Camera, Size } from '../scene/camera';
import { arrowedLines, DRIVE_LENGTH } from '../scene/deformation-actions';
import { ARROW } from '../scene/deformation-symbols';
import { FOOTING_DEPTH } from '../scene/stability-symbols';
import { noteOf } from './annotations';
import { watersOf } from './open-water';
import { PIXEL } from './pens';
import { figureError, type Subject } from './subject';

/** A point that must show, with the millimetres that it needs to its left, below it, to its right and above it. */
export interface Reach {
  at: Point;
  by: number[];
  /** Whether the author asked for that room. */
  isAsked?: boolean;
}

export interface Framing {
  /** 500 for 1:500. */
  ratio: number;
  /** For each unit of length. */
  millimetres: number;
  camera: Camera;
  isCropped: boolean;
}

const MILLIMETRES: Record<Units['system'], number> = { si: 1000, us: 304.8 };
/** Those of metric scale rules, and the feet to an inch of an engineer's rule. */
const USUAL: Record<Units['system'], number[]> = {
  si: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5],
  us: [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
};
const ENLARGED = [1, 2, 5];
/** The share of the room that a margin may take. */
const MOST_MARGIN = { usual: 0.22, asked: 0.45 };
const LARGEST_SCALE = 1e-6;

/** From the largest drawing to the smallest. */
function usualRatios(system: Units['system']): number[] {
  const decades = (mantissas: number[], from: number, count: number): number[] =>
    Array.from({ length: count }, (_, power) =>
      mantissas.map((mantissa) => Number(`${mantissa}e${from + power}`)),
    ).flat();
  const whole = decades(USUAL[system], 0, 13).filter(Number.isInteger);
  return [...decades(ENLARGED, -9, 9), ...(system === 'us' ? [1, 2, 4, 6, ...whole.map((feet) => 12 * feet)] : whole)];
}

export function scaleText(ratio: number, system: Units['system']): string {
  const text = ratio < 1 ? `${shortText(1 / ratio)}:1` : `1:${shortText(ratio)}`;
  return system === 'us' && ratio % 12 === 0 ? `${text} (1 in = ${ratio / 12} ft)` : text;
}

const cornersOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  [minX, minY],
  [maxX, maxY],
];

function annotationReaches(annotation: Annotation, measure: MeasureText): Reach[] {
  if (annotation.type === 'dimension') {
    const { from, to, offset } = annotation;
    const share = (offset + Math.sign(offset) * 3) / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
    const [right, up] = [share * (from[1] - to[1]), share * (to[0] - from[0])];
    return anchorsOf(annotation).map((at) => ({
      at,
      by: [-right, -up, right, up].map((by) => Math.max(0, by) + 2),
    }));
  }
  const { width, height } = noteOf(measure, annotation.type === 'value' ? 'Pore pressure 00.00 kPa' : annotation.text);
  const [across, half] = [PIXEL * width + 2, (PIXEL * height) / 2 + 1];
  if (annotation.type === 'text') return [{ at: annotation.at, by: [across / 2, half, across / 2, half] }];
  const [right, up] = annotation.offset;
  return [
    { at: annotation.at, by: [2, 2, 2, 2] },
    {
      at: annotation.at,
      by: [right < 0 ? across - right : 0, half - up, right < 0 ? 0 : across + right, half + up],
    },
  ];
}

/** Room for the blocks of footings and, if `isLoaded`, for the arrows and values of their forces and the seismic one. */
function stabilityReaches({ stability }: Subject['scene'], isLoaded: boolean): Reach[] {
  const { footings = [], seismic } = stability ?? {};
  const room = (FOOTING_DEPTH + (isLoaded ? DRIVE_LENGTH + 22 : 4)) * PIXEL;
  return [
    ...footings.flatMap(({ item }) => item.path.map((at) => ({ at, by: [room, 0, room, room] }))),
    ...(seismic && isLoaded ? [{ at: seismic.at, by: [0, 0, 0, room] }] : []),
  ];
}

/** A given window is shown exactly. Otherwise there is room round the section for its symbols and annotations. */
export function reachesOf(
  { figure, layers, scene, project, solved }: Subject,
  box: Box,
  measure: MeasureText,
): Reach[] {
  if (figure.window) {
    const [a, b] = figure.window;
    if (a[0] === b[0] || a[1] === b[1])
      throw figureError(figure, 'has a window with no area; give two opposite corners.');
    return figure.window.map((at) => ({ at, by: [0, 0, 0, 0] }));
  }
  const side = layers.has('boundaries') ? 6 : 2.5;
  const top =
    scene.boundaries.length > 0 ||
    layers.has('boundaries') ||
    scene.deformation?.waterTable ||
    scene.stability?.analysis.water
      ? 7
      : 2.5;
  const loaded = layers.has('loads') ? (scene.deformation ?? scene.stability) : undefined;
  return [
    ...cornersOf(box).map((at) => ({ at, by: [side, side, side, top] })),
    ...stabilityReaches(scene, layers.has('loads')),
    // The level of narrow water, as in a well, is written beside it.
    ...watersOf(scene).map(({ gauge }) => ({ at: gauge, by: [12, 0, 12, 0] })),
    ...(loaded ? arrowedLines(loaded, project.units) : []).flatMap(({ pieces, lift }) =>
      pieces.flatMap(([a, b]) => {
        const out = [b[1] - a[1], a[0] - b[0], a[1] - b[1], b[0] - a[0]].map(
          (part) => Math.max(0, part) / Math.hypot(b[0] - a[0], b[1] - a[1]),
        );
        return [a, b].map((at) => ({ at, by: out.map((share) => share * (lift + ARROW.length + 22) * PIXEL) }));
      }),
    ),
    ...((!solved && loaded && scene.deformation?.analysis.bodies) || []).flatMap((body) =>
      body.drives.flatMap(({ axis }) =>
        pointsOf(body).map((at) => ({
          at,
          by: [axis === 'x' ? 22 : 0, 0, axis === 'rotation' ? 18 : 0, axis === 'y' ? 14 : 6],
        })),
      ),
    ),
    ...figure.annotations
      .flatMap((each) => annotationReaches(each, measure))
      .map((reach) => ({ ...reach, isAsked: true })),
  ];
}

/** The largest usual scale at which all fits, unless the figure gives its own. With `isWidened` the view fills the room's width. */
export function framingOf({ figure, project }: Subject, reaches: Reach[], room: Size, isWidened: boolean): Framing {
  const { system } = project.units;
  const { minX, minY } = boundingBox(reaches.map(({ at }) => at));
  const [origin, limits] = [
    [minX, minY],
    [room.width, room.height],
  ];
  /** For x and y, the millimetres from `origin` between which all lies, with or without its margins. */
  const spans = (ratio: number, margins = 1): number[][] =>
    [0, 1].map((k) => {
      const end = ({ at, by, isAsked }: Reach, side: 0 | 1): number =>
        ((at[k] - origin[k]) * MILLIMETRES[system]) / ratio +
        (2 * side - 1) * margins * Math.min(by[k + 2 * side], MOST_MARGIN[isAsked ? 'asked' : 'usual'] * limits[k]);
      return [min(reaches, (reach) => end(reach, 0)) ?? 0, max(reaches, (reach) => end(reach, 1)) ?? 0];
    });
  const fits = (ratio: number, margins?: number): boolean =>
    spans(ratio, margins).every(([from, to], k) => to - from <= limits[k] + 1e-9);
  const ratio = figure.scale ?? usualRatios(system).find((each) => fits(each));
  if (ratio === undefined || Math.min(...limits) <= 0)
    throw figureError(figure, 'has no room for its section; use larger paper or fewer frames.');

  if (figure.scale !== undefined && ratio < LARGEST_SCALE)
    throw figureError(figure, 'has a scale that cannot be drawn; write 500 for 1:500.');

  const millimetres = MILLIMETRES[system] / ratio;
  const [padded, bare] = [spans(ratio), spans(ratio, 0)];
  const shown = padded.map(([from, to], k) => {
    const length = k === 0 && isWidened ? limits[k] : Math.min(limits[k], to - from);
    // Where the margins do not fit, it is the section itself that is centred.
    const [low, high] = to - from > limits[k] ? bare[k] : [from, to];
    return { length, centre: origin[k] + (low + high) / 2 / millimetres };
  });
  const [width, height] = shown.map(({ length }) => length / PIXEL);
  const camera: Camera = {
    centre: [shown[0].centre, shown[1].centre],
    scale: millimetres / PIXEL,
    exaggeration: 1,
    width,
    height,
  };
  return { ratio, millimetres, camera, isCropped: !fits(ratio, 0) };
}
