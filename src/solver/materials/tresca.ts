import type { Strength } from '../../model/material-schema';
import type { PeakStrength } from './law';

/** Tresca's prism is Mohr-Coulomb's pyramid with no friction. `top` is the datum, unless the material has its own. */
export function trescaStrength(
  { cohesion, gradient = 0, datum, tensileStrength = Infinity }: Extract<Strength, { model: 'tresca' }>,
  level: number,
  top: number,
): PeakStrength {
  const depth = Math.max(0, (datum ?? top) - level);
  return { cohesion: cohesion + gradient * depth, friction: 0, dilation: 0, tension: tensileStrength };
}
