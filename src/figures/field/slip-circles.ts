import { pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Frame } from '../../model/result';
import { METHOD_KEYS, METHODS, sliceText } from '../../model/stability/answers';

export interface CircleLabel {
  name: keyof typeof METHODS;
  text: string;
  at: Point;
}

/** The two arcs often coincide, so their labels are at different places along them. */
const PLACES = { bishop: 0.3, spencer: 0.7 };

/** The factor of each critical circle, and a point of its arc. */
export const circleLabels = ({ lines }: Frame): CircleLabel[] =>
  METHOD_KEYS.flatMap((name) =>
    (lines.find((set) => set.name === name)?.polylines ?? []).map(({ value, points }) => ({
      name,
      text: `${METHODS[name]} ${sliceText(value)}`,
      at: pointAt(points, Math.round(PLACES[name] * (points.length / 2 - 1))),
    })),
  );
