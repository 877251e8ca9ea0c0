/** The length out of the plane at x: the circumference round an axis, or 1 where there is none. */
export const thicknessAbout = (axis: number | null, x: number): number =>
  axis === null ? 1 : 2 * Math.PI * Math.max(0, x - axis);
