/** A constant, or [x, value] pairs with x rising. Two pairs at one x make a jump. */
export type Varying = number | [number, number][];

/** Linear between pairs and level beyond them. At a jump it is the value before, unless `isAfter`. */
export function valueAt(varying: Varying, x: number, isAfter = false): number {
  if (typeof varying === 'number') return varying;
  let [low, high] = [0, varying.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (varying[middle][0] < x || (isAfter && varying[middle][0] === x)) low = middle + 1;
    else high = middle;
  }
  if (low === 0 || low === varying.length) return varying[Math.max(0, low - 1)][1];
  const [[x0, before], [x1, after]] = [varying[low - 1], varying[low]];
  return x === x1 ? after : before + ((x - x0) / (x1 - x0)) * (after - before);
}

export const valuesOf = (varying: Varying): number[] =>
  typeof varying === 'number' ? [varying] : varying.map(([, value]) => value);

export const mapValues = (varying: Varying, change: (value: number) => number): Varying =>
  typeof varying === 'number' ? change(varying) : varying.map(([x, value]) => [x, change(value)]);

/** The first pair that is out of order, or that is a third at one x; or -1. */
export const firstUnsorted = (pairs: [number, number][]): number =>
  pairs.findIndex(([x], i) => i > 0 && (x < pairs[i - 1][0] || x === pairs[i - 2]?.[0]));
