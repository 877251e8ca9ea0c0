/** BDF2 is stable only while steps grow by less than 1 + √2. */
const GREATEST_GROWTH = 2.4;

/** A step of variable-step BDF2 changes a quantity by memory × its last change + span × its rate at the end. */
export interface Bdf2 {
  memory: number;
  span: number;
}

/** With no last step to build on, or too short a one, it is backward Euler. */
export function bdf2(dt: number, lastDt: number): Bdf2 {
  const growth = dt / lastDt;
  if (!(growth < GREATEST_GROWTH)) return { memory: 0, span: dt };
  return { memory: growth ** 2 / (2 * growth + 1), span: (dt * (growth + 1)) / (2 * growth + 1) };
}

/** The first term that a step leaves out, from the slopes of the rate over this step and the last. */
export const truncation = ({ memory, span }: Bdf2, dt: number, slope: number, lastSlope: number): number =>
  Math.abs(memory ? ((slope - lastSlope) * dt * span) / 3 : (slope * dt * dt) / 2);
