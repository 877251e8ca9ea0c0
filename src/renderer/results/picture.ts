import { computed, type ComputedRef } from 'vue';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import type { Point } from '../../model/project';
import type { Frame } from '../../model/result';
import { useMagnificationStore } from './deformation/magnification';
import { magnified } from '../../figures/field/deformed-shape';
import type { Ground } from '../../figures/chart/profile';

interface Picture {
  /** The frame as it is drawn. */
  drawn: ComputedRef<Frame | null>;
  drawnGround: ComputedRef<Ground | null>;
  /** Where the soil at a place is drawn, and the reverse. A place outside the soil stays as it is. */
  toPicture(point: Point): Point;
  fromPicture(point: Point): Point;
}

/** Readings are taken from a frame as it was solved, while its picture may have the displacements magnified. */
export function usePicture(data: ComputedRef<Frame | null>, ground: ComputedRef<Ground | null>): Picture {
  const magnification = useMagnificationStore();
  const drawn = computed(() => data.value && magnified(data.value, magnification.extra));
  const drawnGround = computed(() => {
    if (!drawn.value || !ground.value || drawn.value === data.value) return ground.value;
    return { ...ground.value, locator: new TriangleLocator(drawn.value.mesh.points, drawn.value.mesh.triangles) };
  });

  function carry(point: Point, from: Ground | null, to: Frame | null): Point {
    const location = drawn.value !== data.value && from?.locator.locate(point, from.reach);
    if (!location || !from || !to) return point;
    return [0, 1].map((k) => from.locator.interpolate(location, to.mesh.points, 2, k)) as Point;
  }

  return {
    drawn,
    drawnGround,
    toPicture: (point) => carry(point, ground.value, drawn.value),
    fromPicture: (point) => carry(point, drawnGround.value, data.value),
  };
}
