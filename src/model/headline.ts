import type { Estimate, FlowSummary, Status, Summary } from './result';
import type { UnitLabels } from './units';

/** A number to so many significant digits, with an exponent only where it is very small or large. */
export function numberText(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-3 || size >= 1e7) return value.toExponential(digits - 1).replace('e+', 'e');
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 10 ** (digits - 1) ? value.toFixed(0) : value.toPrecision(digits);
}

/** The relative error, rounded up to two digits so that it never flatters. */
export function errorText({ value, error }: Estimate): string {
  const percent = Math.max((100 * error) / Math.abs(value), 1e-4);
  if (!Number.isFinite(percent)) return `± ${numberText(error, 2)}`;
  const step = 10 ** (Math.floor(Math.log10(percent)) - 1);
  return `± ${Number((Math.ceil(percent / step - 1e-9) * step).toPrecision(2))}%`;
}

/** An estimate with the digits that its error supports. */
export function estimateText(estimate: Estimate, unit: string): string {
  // Down to the error's first digit, so that rounding never adds more than half of the error.
  const digits = Math.floor(Math.log10(Math.abs(estimate.value))) - Math.floor(Math.log10(estimate.error)) + 1;
  return `${numberText(estimate.value, Math.min(7, Math.max(3, digits || 3)))} ${unit} ${errorText(estimate)}`;
}

const STATUS_TEXT: Record<Status, string> = {
  converged: 'Converged',
  'mesh-limit': 'Short of its tolerance: the mesh limit was reached',
  stalled: 'Short of its tolerance: refinement stopped helping',
  unbounded: 'Not converged: the discharge is unbounded',
  'not-converged': 'Not converged: do not use these numbers',
  collapsed: 'The ground collapsed',
  unstable: 'Stopped early: the flow went unstable',
  interrupted: 'Not finished',
};

export const statusText = (status: Status): string => STATUS_TEXT[status];

function flowAnswer({ time, duration, volume }: FlowSummary): string {
  const [reached, whole] = [time, duration].map((seconds) => Number(seconds.toPrecision(4)));
  const drift = Math.abs(volume.drift) < 1e-5 ? 'under 0.001' : Number((100 * volume.drift).toPrecision(2));
  return `${reached === whole ? '' : `${reached} of `}${whole} s of flow, with a volume drift of ${drift}%`;
}

/** The answer as an engineer would say it. */
export function headline(summary: Summary, labels: UnitLabels): string {
  const answer =
    summary.type === 'flow' ? flowAnswer(summary) : `Discharge ${estimateText(summary.discharge, labels.discharge)}`;
  return summary.status === 'converged' ? answer : `${answer}. ${statusText(summary.status)}`;
}
