import type { Load, Support } from '../../model/deformation/schema';
import { VALUE_KEYS, type ValuedPath } from '../../model/edits/path-values';
import { shortText } from '../../model/number-text';
import { toDigits } from '../../model/numbers';
import type { Units } from '../../model/project';
import { unitOf, type Dimension } from '../../model/quantity';
import type { Footing, StabilityAnalysis } from '../../model/stability/schema';

export const FREEDOMS = ['x', 'y', 'rotation'] as const;

export const amountText = (value: number, dimension: Dimension, units: Units): string =>
  `${shortText(value)}${dimension === 'angle' ? '' : ' '}${unitOf(dimension, units)}`;

/** Such as "20 kPa" or "x 5, y -10 to 0 kPa". */
function valuesText(line: ValuedPath, dimension: Dimension, units: Units): string {
  const parts = VALUE_KEYS.flatMap((key) => {
    const values = [line[key] ?? []].flat();
    if (values.length === 0) return [];
    const range = [...new Set([Math.min(...values), Math.max(...values)])].map(shortText).join(' to ');
    return key === 'x' || key === 'y' ? `${key} ${range}` : range;
  });
  return parts.length > 0 ? `${parts.join(', ')} ${unitOf(dimension, units)}` : 'No value';
}

export const loadText = (load: Load, units: Units): string => valuesText(load, 'pressure', units);

export const resultantText = (force: number[], units: Units): string =>
  amountText(toDigits(Math.hypot(...force), 4), 'forcePerWidth', units);

export const footingText = ({ force }: Footing, units: Units): string => resultantText(force, units);

/** Such as "kh 0.15, kv 0.05". Empty where nothing shakes. */
export function seismicText({ find, seismic: { kh, kv } = {} }: StabilityAnalysis): string {
  const sideways = find === 'seismic-coefficient' ? 'Critical kh' : kh && `kh ${shortText(kh)}`;
  return [sideways, kv && `kv ${shortText(kv)}`].filter(Boolean).join(', ');
}

export function supportText(support: Support, units: Units): string | undefined {
  if (support.type === 'friction') return `μ ${shortText(support.friction)}`;
  return support.type === 'motion' ? valuesText(support, 'length', units) : undefined;
}
