/** The inverse of a small symmetric positive definite matrix, by Gauss-Jordan elimination. */
export function invert(matrix: Float64Array[]): Float64Array[] {
  const rows = matrix.map((row) => row.slice());
  rows.forEach((pivotRow, k) => {
    const pivot = pivotRow[k];
    pivotRow[k] = 1;
    for (let j = 0; j < rows.length; j++) pivotRow[j] /= pivot;
    for (const row of rows) {
      if (row === pivotRow) continue;
      const multiple = row[k];
      row[k] = 0;
      for (let j = 0; j < rows.length; j++) row[j] -= multiple * pivotRow[j];
    }
  });
  return rows;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** y += scale × x */
export function addScaled(y: Float64Array, scale: number, x: ArrayLike<number>): void {
  for (let i = 0; i < y.length; i++) y[i] += scale * x[i];
}

/** y = scale × x */
export function setScaled(y: Float64Array, scale: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] = scale * x[i];
}

/** The greatest magnitude. */
export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}
