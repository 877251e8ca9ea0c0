import type { Discretisation, Flow } from './discretisation';

/** Where the phreatic line runs through a mesh of linear triangles. */
export interface Wetness {
  /** Pressure head at each node: negative only where dry, and linear across the line. */
  pressure: Float64Array;
  /** The wet share of each triangle's area. */
  shares: Float64Array;
}

/** The share of a triangle in which a linear function is not negative. */
function positiveShare(a: number, b: number, c: number): number {
  const low = Math.min(a, b, c);
  const high = Math.max(a, b, c);
  if (low >= 0) return 1;
  if (high <= 0) return 0;
  const middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  return middle <= 0 ? high ** 2 / ((high - middle) * (high - low)) : 1 - low ** 2 / ((middle - low) * (high - low));
}

export function wetness({ space, elevations }: Discretisation, { head }: Flow): Wetness {
  const { corners, regions } = space.mesh;
  const pressure = head.map((value, node) => value - elevations[node]);
  const shares = new Float64Array(regions.length).map((_, t) =>
    positiveShare(pressure[corners[3 * t]], pressure[corners[3 * t + 1]], pressure[corners[3 * t + 2]]),
  );
  return { pressure, shares };
}

/** The least and greatest head where there is water. */
export function headRange({ head, held, reactions }: Flow, wet?: Wetness): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let node = 0; node < head.length; node++) {
    if (wet && wet.pressure[node] <= 0 && !(held[node] && reactions[node] !== 0)) continue;
    low = Math.min(low, head[node]);
    high = Math.max(high, head[node]);
  }
  return low <= high ? [low, high] : [0, 0];
}

/**
 * 1 for each node through which saturated soil discharges. Water that falls through dry soil onto a drain leaves by
 * it too, and the front between the two is smeared, so it is put where the fall is half that of saturated soil.
 */
export function seepingNodes(
  { space, darcy, elevations, sides, loads, isRainedOn }: Discretisation,
  flow: Flow,
): Uint8Array {
  const { head, held, reactions } = flow;
  if (!flow.edgeFlows) return held.map((isHeld, node) => Number(isHeld && reactions[node] < 0));
  const { rowStart, columns } = space.pattern;
  const seeps = new Uint8Array(space.size);
  const isHalfFull = new Uint8Array(space.size);
  const front: number[] = [];
  for (const node of new Set(sides.flatMap(({ nodes }) => nodes))) {
    if (!held[node] || reactions[node] + (isRainedOn[node] ? loads[node] : 0) >= 0) continue;
    let saturatedFall = 0;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
      if (head[columns[slot]] > elevations[columns[slot]]) seeps[node] = 1;
      saturatedFall += darcy.matrix[slot] * (elevations[node] - elevations[columns[slot]]);
    }
    isHalfFull[node] = Number(-reactions[node] >= saturatedFall / 2);
    if (seeps[node]) front.push(node);
  }
  for (const node of front) {
    for (const other of columns.subarray(rowStart[node], rowStart[node + 1])) {
      if (isHalfFull[other] && !seeps[other]) front.push(other);
      seeps[other] ||= isHalfFull[other];
    }
  }
  return seeps;
}
