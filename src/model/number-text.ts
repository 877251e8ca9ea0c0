import type { Estimate } from './result';

/** A number to so many significant digits, with an exponent only where it is very small or large. */
export function numberText(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-3 || size >= 1e7) return value.toExponential(digits - 1).replace('e+', 'e');
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 10 ** (digits - 1) ? value.toFixed(0) : value.toPrecision(digits);
}

/** To two digits, upwards, so that an error never flatters. */
function roundedUp(error: number): number {
  const step = 10 ** (Math.floor(Math.log10(error)) - 1);
  return error && Number((Math.ceil(error / step - 1e-9) * step).toPrecision(2));
}

/** An absolute error. */
export const marginText = (error: number): string => `± ${numberText(roundedUp(error), 2)}`;

/** The relative error. */
export function errorText({ value, error }: Estimate): string {
  const percent = Math.max((100 * error) / Math.abs(value), 1e-4);
  if (!Number.isFinite(percent)) return `± ${numberText(error, 2)}`;
  return `± ${roundedUp(percent)}%`;
}

/** An estimate with the digits that its error supports. */
export function estimateText(estimate: Estimate, unit: string): string {
  // Down to the error's first digit, so that rounding never adds more than half of the error.
  const digits = Math.floor(Math.log10(Math.abs(estimate.value))) - Math.floor(Math.log10(estimate.error)) + 1;
  return `${numberText(estimate.value, Math.min(7, Math.max(3, digits || 3)))} ${unit} ${errorText(estimate)}`;
}
