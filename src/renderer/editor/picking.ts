import { isInside } from '../../model/edits/geometry-layers';
import { edgesOf, isOnStructure, type Shape } from '../../model/edits/geometry-shapes';
import type { Box } from '../../model/geometry/plane';
import { pixelDistance, toPixel, toSection, type Camera, type Pixel } from '../../figures/scene/camera';
import { footOn, nearest } from './snapping';

/** A vertex of a shape, or the edge that starts at it. */
export interface Part {
  shape: Shape;
  index: number;
}

/** Pixels that an edge needs for a handle at its middle. */
const MIDPOINT_ROOM = 44;
const GRIP = 7;

const partsOf = (shapes: Shape[], count: (shape: Shape) => number): Part[] =>
  shapes.flatMap((shape) => Array.from({ length: count(shape) }, (_, index) => ({ shape, index })));

const edgeCount = ({ points, closed }: Shape): number => points.length - Number(!closed);

export const endsOf = ({ shape: { points }, index }: Part): ReturnType<typeof edgesOf>[number] => [
  points[index],
  points[(index + 1) % points.length],
];

/** A circle is held only by its quarter points, so that snapping them gives it a round centre and radius. */
const isGrip = ({ shape: { points, round }, index }: Part): boolean => !round || index % (points.length / 4) === 0;

export const gripsOf = (shape: Shape): Shape['points'] => shape.points.filter((_, index) => isGrip({ shape, index }));

export const vertexAt = (camera: Camera, pixel: Pixel, shapes: Shape[]): Part | undefined =>
  nearest(
    camera,
    pixel,
    partsOf(shapes, ({ points }) => points.length).filter(isGrip),
    ({ shape, index }) => shape.points[index],
    GRIP,
  );

export const edgeAt = (camera: Camera, pixel: Pixel, shapes: Shape[]): Part | undefined =>
  nearest(camera, pixel, partsOf(shapes, edgeCount), (part) => footOn(camera, pixel, endsOf(part)).point, GRIP);

export const roomyEdges = (camera: Camera, shapes: Shape[]): Part[] =>
  partsOf(shapes, edgeCount).filter((part) => {
    const [a, b] = endsOf(part).map((end) => toPixel(camera, end));
    return pixelDistance(a, b) >= MIDPOINT_ROOM;
  });

/**
 * Points come before lines, and lines before the topmost area. A hole is taken by its edge, and within it its body. A
 * clamp or a load is taken from outside its structure, which may be too thin to be taken otherwise.
 */
export function shapeAt(camera: Camera, pixel: Pixel, shapes: Shape[]): Shape | undefined {
  const regions = shapes.filter(({ closed }) => closed);
  const rim = edgeAt(camera, pixel, regions)?.shape;
  const around = regions.filter((region) => isInside(toSection(camera, pixel), edgesOf(region)));
  const isInStructure = around.some(({ ref }) => ref.kind === 'structure');
  return (
    vertexAt(
      camera,
      pixel,
      shapes.filter(({ points }) => points.length === 1),
    )?.shape ??
    edgeAt(
      camera,
      pixel,
      shapes.filter(({ ref, closed }) => !closed && !(isInStructure && isOnStructure(ref))),
    )?.shape ??
    (rim?.ref.hole === undefined ? undefined : rim) ??
    around.findLast(({ ref }) => ref.hole === undefined) ??
    around.at(-1) ??
    rim
  );
}

export const shapesIn = ({ minX, minY, maxX, maxY }: Box, shapes: Shape[]): Shape[] =>
  shapes.filter(({ points }) => points.every(([x, y]) => x >= minX && x <= maxX && y >= minY && y <= maxY));
