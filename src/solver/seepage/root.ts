/** A function that never falls, which leaves its derivative in `slope`. */
export interface Rising {
  slope: number;
  at(x: number): number;
}

/**
 * Where a rising function is zero, or the end of [least, most] that is nearest to that. Newton's steps are taken while
 * they behave. They are at most `reach` long, which doubles, until the root is bracketed, and then give way to halving.
 * It stops once the function is within `slack`, or within `share` of its first value. The last call is at the answer.
 */
export function rootOf(
  f: Rising,
  start: number,
  least: number,
  most: number,
  reach: number,
  share: number,
  slack = 0,
): number {
  let low = -Infinity;
  let high = Infinity;
  let x = Math.min(most, Math.max(least, start));
  let value = f.at(x);
  const enough = Math.max(slack, share * Math.abs(value));
  for (let step = 0, last = Infinity; step < 80 && Math.abs(value) > enough; step++) {
    if (value > 0) high = x;
    else low = x;
    let next = x - value / f.slope;
    if (high - low < Infinity) {
      if (!(next > low && next < high && Math.abs(value) < 0.6 * last)) next = (low + high) / 2;
    } else if (!(Math.abs(next - x) <= reach && f.slope > 0)) {
      next = x - Math.sign(value) * reach;
      reach *= 2;
    }
    next = Math.min(most, Math.max(least, next));
    if (Math.abs(next - x) <= 1e-15 * Math.abs(x)) break;
    last = Math.abs(value);
    value = f.at((x = next));
  }
  return x;
}
