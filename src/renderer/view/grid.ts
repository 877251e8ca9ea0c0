import { ticks, tickStep } from 'd3-array';
import { resolvedText } from '../text';
import { toPixel, toSection, type Camera } from '../../figures/scene/camera';

export interface GridLine {
  /** Pixels from the left or the top. */
  at: number;
  label: string;
}

const SPACING = 90;
/** The thickness of the rulers, in pixels. */
export const RULER = 22;

/** The round steps in x and y that the pointer snaps to: five to twelve pixels. */
export function snapSteps({ scale, exaggeration }: Camera): [number, number] {
  return [tickStep(0, 7.5 / scale, 1), tickStep(0, 7.5 / (scale * exaggeration), 1)];
}

/** Lines at round coordinates, in square cells unless the view is exaggerated. */
export function gridLines(camera: Camera, density = 1): Record<'x' | 'y', GridLine[]> {
  const min = toSection(camera, { x: 0, y: camera.height });
  const max = toSection(camera, { x: camera.width, y: 0 });
  const lines = (axis: 0 | 1, pixels: number): GridLine[] => {
    const count = (density * pixels) / SPACING;
    const step = tickStep(min[axis], max[axis], count);
    return ticks(min[axis], max[axis], count).map((value) => ({
      at: Math.floor(toPixel(camera, [value, value])[axis === 0 ? 'x' : 'y']) + 0.5,
      label: resolvedText(value, step),
    }));
  };
  return { x: lines(0, camera.width), y: lines(1, camera.height) };
}
