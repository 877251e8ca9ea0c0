import { lerp, type Box } from '../../model/geometry/plane';
import type { Point } from '../../model/project';

/** CSS pixels from the top left of the view, y down. Section points are tuples, so the two cannot be mixed up. */
export interface Pixel {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The one mapping between section and screen, shared by the canvas and the SVG layers. */
export interface Camera extends Size {
  centre: Point;
  /** Pixels per unit of horizontal length. */
  scale: number;
  /** Vertical scale over horizontal scale. */
  exaggeration: number;
}

export const midpoint = (a: Point, b: Point): Point => lerp(a, b, 0.5);

export function toPixel({ centre, scale, exaggeration, width, height }: Camera, [x, y]: Point): Pixel {
  return { x: width / 2 + (x - centre[0]) * scale, y: height / 2 - (y - centre[1]) * scale * exaggeration };
}

export function toSection({ centre, scale, exaggeration, width, height }: Camera, { x, y }: Pixel): Point {
  return [centre[0] + (x - width / 2) / scale, centre[1] - (y - height / 2) / (scale * exaggeration)];
}

/** The camera that shows all of `box` with `margin` pixels to spare on every side. */
export function fitCamera(box: Box, { width, height }: Size, margin: number, exaggeration = 1): Camera {
  const room = (pixels: number): number => Math.max(pixels - 2 * margin, pixels / 2, 1);
  const scale = Math.min(room(width) / (box.maxX - box.minX), room(height) / ((box.maxY - box.minY) * exaggeration));
  const centre = midpoint([box.minX, box.minY], [box.maxX, box.maxY]);
  return { centre, scale: Number.isFinite(scale) ? scale : 1, exaggeration, width, height };
}

/** Moves the picture by so many pixels. */
export function panCamera(camera: Camera, by: Pixel): Camera {
  return { ...camera, centre: toSection(camera, { x: camera.width / 2 - by.x, y: camera.height / 2 - by.y }) };
}

/** Changes the size of the view, leaving the picture where it is on the screen. */
export function resizeCamera(camera: Camera, { width, height }: Size): Camera {
  return { ...camera, width, height, centre: toSection(camera, { x: width / 2, y: height / 2 }) };
}

export const pixelDistance = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Changes the scale, keeping the point under `anchor` where it is. */
export function zoomCamera(camera: Camera, scale: number, anchor: Pixel): Camera {
  const zoomed = { ...camera, scale };
  const drifted = toPixel(zoomed, toSection(camera, anchor));
  return panCamera(zoomed, { x: anchor.x - drifted.x, y: anchor.y - drifted.y });
}

/** The SVG transform of coordinates measured from `origin`. SVG is 32-bit, so survey coordinates cannot go in whole. */
export function localTransform(camera: Camera, origin: Point): string {
  const { x, y } = toPixel(camera, origin);
  return `matrix(${camera.scale} 0 0 ${-camera.scale * camera.exaggeration} ${x} ${y})`;
}

export const pixelText = ({ x, y }: Pixel): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** SVG path data, in pixels, for lines given in section coordinates. */
export function pathData(camera: Camera, lines: Point[][], closed = false): string {
  const through = (line: Point[]): string => line.map((point) => pixelText(toPixel(camera, point))).join('L');
  return lines.map((line) => `M${through(line)}${closed ? 'Z' : ''}`).join('');
}
