export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The nearest number of so many significant digits. */
export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

/**
 * Narrows a range of positive numbers about the point at which `isAbove` turns true, until its ends are within a
 * ratio. It halves the logarithm, so the range may span many orders of magnitude.
 */
export function bisect(
  isAbove: (value: number) => boolean,
  [low, high]: [number, number],
  ratio: number,
): { low: number; high: number } {
  while (high > ratio * low) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (isAbove(middle)) high = middle;
    else low = middle;
  }
  return { low, high };
}
