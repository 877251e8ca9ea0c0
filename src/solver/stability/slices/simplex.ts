export interface Vertex {
  at: number[];
  value: number;
}

/**
 * Nelder and Mead's descent, which needs no gradient and copes with kinks and infinite values. It stops once the
 * simplex has shrunk to `share` of its first steps.
 */
export function descend(f: (at: number[]) => number, start: number[], steps: number[], share: number): Vertex {
  const vertex = (at: number[]): Vertex => ({ at, value: f(at) });
  const byValue = (a: Vertex, b: Vertex): number => (a.value === b.value ? 0 : a.value - b.value);
  const n = start.length;
  let simplex = [vertex(start), ...steps.map((step, i) => vertex(start.map((x, j) => (i === j ? x + step : x))))];
  for (let round = 0; round < 60 * n; round++) {
    simplex.sort(byValue);
    const [best, worst] = [simplex[0], simplex[n]];
    if (simplex.every(({ at }) => at.every((x, i) => Math.abs(x - best.at[i]) <= share * Math.abs(steps[i])))) break;
    const centroid = start.map((_, i) => (simplex.reduce((sum, { at }) => sum + at[i], 0) - worst.at[i]) / n);
    const beyond = (t: number): Vertex => vertex(centroid.map((x, i) => x + t * (x - worst.at[i])));
    const reflected = beyond(1);
    if (reflected.value < best.value) {
      const expanded = beyond(2);
      simplex[n] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[n - 1].value) simplex[n] = reflected;
    else {
      const contracted = beyond(reflected.value < worst.value ? 0.5 : -0.5);
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[n] = contracted;
      else simplex = [best, ...simplex.slice(1).map(({ at }) => vertex(at.map((x, i) => (x + best.at[i]) / 2)))];
    }
  }
  return simplex.sort(byValue)[0];
}
