// How well measurements fix the logarithms of the parameters, from the linearised model at the fit.
import { Matrix, SingularValueDecomposition } from 'ml-matrix';

export interface Certainty {
  /** Of the logarithm, for measurements with the stated errors. Infinite if the measurements do not fix it. */
  standardError: number;
  /** The other parameters that can make up for a change in it. */
  tradesWith: number[];
}

/** With columns of unit length, a combination below this is lost in the error of the differences that gave them. */
const LEAST_SINGULAR_VALUE = 0.02;
const LEAST_SHARE = 0.1;

/** Each column holds the slopes of the scaled misfits for one parameter, and is null if they are only noise. */
export function certainties(columns: (number[] | null)[]): Certainty[] {
  const felt = columns.flatMap((column, parameter) =>
    column ? [{ column, parameter, size: Math.hypot(...column) }] : [],
  );
  const all: Certainty[] = columns.map(() => ({ standardError: Infinity, tradesWith: [] }));
  if (felt.length === 0) return all;
  const unit = new Matrix(felt.map(({ column, size }) => column.map((slope) => slope / size)));
  // The normal matrix is square, so it has every direction even where parameters outnumber measurements.
  const { diagonal, rightSingularVectors: directions } = new SingularValueDecomposition(unit.mmul(unit.transpose()));
  const isLost = diagonal.map((square) => square < LEAST_SINGULAR_VALUE ** 2);
  const lostShare = (i: number, j: number): number =>
    Math.abs(diagonal.reduce((sum, _, k) => sum + (isLost[k] ? directions.get(i, k) * directions.get(j, k) : 0), 0));
  felt.forEach(({ parameter, size }, i) => {
    if (lostShare(i, i) > LEAST_SHARE ** 2) {
      const others = felt.filter((_, j) => j !== i && lostShare(i, j) > LEAST_SHARE * lostShare(i, i));
      all[parameter].tradesWith = others.map((other) => other.parameter);
      return;
    }
    const variance = diagonal.reduce((sum, square, k) => sum + (isLost[k] ? 0 : directions.get(i, k) ** 2 / square), 0);
    all[parameter].standardError = Math.sqrt(variance) / size;
  });
  return all;
}
