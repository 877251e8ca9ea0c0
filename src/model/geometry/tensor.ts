export interface Tensor {
  xx: number;
  xy: number;
  yy: number;
}

/** The tensor with the given values along and across a direction. */
export function rotated(along: number, across: number, degrees: number): Tensor {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const excess = along - across;
  return { xx: across + excess * cos * cos, xy: excess * cos * sin, yy: across + excess * sin * sin };
}
