import { toDigits } from './numbers';
import type { Estimate } from './result';

/** A number to so many significant digits, with an exponent only where it is very small or large. */
export function numberText(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-3 || size >= 1e7) return value.toExponential(digits - 1).replace('e+', 'e');
  const rounded = toDigits(value, digits);
  return Math.abs(rounded) >= 10 ** (digits - 1) ? value.toFixed(0) : value.toPrecision(digits);
}

/** To two digits, upwards, so that an error never flatters. */
function roundedUp(error: number): number {
  const step = 10 ** (Math.floor(Math.log10(error)) - 1);
  return error && toDigits(Math.ceil(error / step - 1e-9) * step, 2);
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

/** An input as its author would write it: no round-off and no trailing zeros. */
export function inputText(value: number): string {
  const tidy = toDigits(value, 12);
  const size = Math.abs(tidy);
  return size !== 0 && (size < 1e-3 || size >= 1e9) ? tidy.toExponential().replace('e+', 'e') : String(tidy);
}

/** A value with as many decimals as it takes to tell apart two that differ by `resolution`. */
export function resolvedText(value: number, resolution: number): string {
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(resolution) - 1e-9)));
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** A result to four digits, or more where it is large beside the `spread` of its field, as heads on a datum are. */
export function valueText(value: number, spread: number): string {
  if (Math.abs(value) < 1e-9 * spread) return '0';
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(spread)) + 4;
  return numberText(value, Math.min(9, Math.max(4, Number.isFinite(digits) ? digits : 4)));
}

export const countText = (count: number): string => count.toLocaleString('en-US');

export const withUnit = (text: string, unit: string): string => `${text} ${unit}`.trim();

/** An input for display. One that never ends, as after a change of units, is cut to six digits or three decimals. */
export function shortText(value: number): string {
  if (toDigits(value, 10) === toDigits(value, 14)) return inputText(value);
  return inputText(Number(Math.abs(value) < 1000 ? value.toPrecision(6) : value.toFixed(3)));
}
