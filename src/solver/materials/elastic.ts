import type { Stiffness } from '../../model/material-schema';
import { ELASTIC, type Moduli, type StressReturn } from './law';

export const moduliOf = ({ youngsModulus: E, poissonsRatio: nu }: Stiffness): Moduli => ({
  bulk: E / (3 * (1 - 2 * nu)),
  shear: E / (2 * (1 + nu)),
});

/** Hooke's law, row by row. */
export function elasticTangent({ bulk, shear }: Moduli, tangent: Float64Array): void {
  tangent.fill(0);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) tangent[4 * i + j] = bulk + 2 * shear * (Number(i === j) - 1 / 3);
  }
  tangent[15] = shear;
}

export const elastic: StressReturn = () => ELASTIC;
