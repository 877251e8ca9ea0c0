import type { Unsaturated } from '../../model/material-schema';
import { soilCurve, waterContents } from '../../model/soil-curves';

/** The suction head of oven-dry soil, beyond which no node may go. */
export const DRIEST = 1e5;
const WETTEST = 2 ** -27;
/** It keeps bone-dry soil from being singular, and is far too small to compete with any core. */
const LEAST_CONDUCTIVITY = 1e-13;

const single = new Float32Array([WETTEST]);
const bits = new Int32Array(single.buffer);
const FIRST = (bits[0] >> 16) - 1;

/** The top half of a single-precision number counts 128 cells to each doubling, at far less cost than a logarithm. */
function cellOf(suction: number): number {
  single[0] = Math.min(suction, DRIEST);
  return Math.max(0, (bits[0] >> 16) - FIRST);
}

const COUNT = cellOf(DRIEST) + 2;
const SUCTIONS = new Float64Array(COUNT).map((_, i) => {
  bits[0] = (i + FIRST) << 16;
  return i && single[0];
});

/** By the pressure head, in each cell. */
const slopesOf = (table: Float64Array): Float64Array =>
  table.map((value, i) => (value - table[i + 1]) / (SUCTIONS[i + 1] - SUCTIONS[i]));

/** The last entry that is at least `value`, in a table that never rises. */
function lastAbove(table: Float64Array, value: number): number {
  let low = 0;
  for (let high = COUNT - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (table[middle] >= value) low = middle;
    else high = middle;
  }
  return low;
}

/** The conductivity at one pressure head, from 0 at the curve's least to 1 at saturation. */
export class CurvePoint {
  pressure = 0;
  /** Of the table; -1 in saturated soil. */
  cell = 0;
  k = 0;
  /** dk/dψ */
  slope = 0;
  /** ∫ k dψ, from oven dry and from saturation. Each keeps its digits where the other loses them. */
  fromDry = 0;
  fromWet = 0;
}

/** A soil's curves, straight between closely spaced suctions, so that every model has exact slopes, integrals and inverses. */
export class CurveTable {
  /** θr and θs, or 0 and 1. */
  readonly contents: [number, number];
  /** The relative conductivity of the driest soil. */
  readonly least: number;
  /** The pressure head below which the conductivity starts to fall. */
  readonly entry: number;
  /** Set by `saturation`: dSe/dψ. */
  capacity = 0;
  private readonly conductivities: Float64Array;
  private readonly saturations: Float64Array;
  private readonly slopes: Float64Array;
  private readonly capacities: Float64Array;
  private readonly fromDry = new Float64Array(COUNT);
  private readonly fromWet = new Float64Array(COUNT);

  constructor(curve: Unsaturated) {
    const { conductivity, saturation } = soilCurve(curve);
    this.contents = waterContents(curve) ?? [0, 1];
    const least = (this.least = Math.max(LEAST_CONDUCTIVITY, conductivity(DRIEST)));
    const k = (this.conductivities = SUCTIONS.map((s) => Math.max(0, (conductivity(s) - least) / (1 - least) || 0)));
    this.entry = -SUCTIONS[lastAbove(k, 1)];
    this.saturations = SUCTIONS.map(saturation);
    this.slopes = slopesOf(k);
    this.capacities = slopesOf(this.saturations);
    const strip = (i: number): number => ((k[i] + k[i + 1]) / 2) * (SUCTIONS[i + 1] - SUCTIONS[i]);
    for (let i = 1; i < COUNT; i++) this.fromWet[i] = this.fromWet[i - 1] - strip(i - 1);
    for (let i = COUNT - 2; i >= 0; i--) this.fromDry[i] = this.fromDry[i + 1] + strip(i);
  }

  read(pressure: number, point: CurvePoint): CurvePoint {
    const { conductivities: k } = this;
    point.pressure = pressure;
    if (pressure >= 0) {
      point.cell = -1;
      point.k = 1;
      point.slope = 0;
      point.fromWet = pressure;
      point.fromDry = this.fromDry[0] + pressure;
      return point;
    }
    const i = (point.cell = cellOf(-pressure));
    const beyond = -pressure - SUCTIONS[i];
    point.slope = this.slopes[i];
    point.k = k[i] - point.slope * beyond;
    const strip = 0.5 * (k[i] + point.k) * beyond;
    point.fromWet = this.fromWet[i] - strip;
    point.fromDry = this.fromDry[i] - strip;
    return point;
  }

  /** Effective saturation. */
  saturation(pressure: number): number {
    this.capacity = 0;
    if (pressure >= 0) return 1;
    const { saturations } = this;
    const i = cellOf(-pressure);
    this.capacity = this.capacities[i];
    return saturations[i] + this.capacity * (pressure + SUCTIONS[i]);
  }

  /** The pressure head that gives an effective saturation below 1, or NaN if none does. */
  pressureFor(saturation: number): number {
    const { saturations } = this;
    if (!(saturation > saturations[COUNT - 2])) return NaN;
    const i = lastAbove(saturations, saturation);
    return -SUCTIONS[i] - (saturations[i] - saturation) / this.capacities[i];
  }

  /** θ/θs */
  degreeOfSaturation(pressure: number): number {
    const [residual, saturated] = this.contents;
    return (residual + (saturated - residual) * this.saturation(pressure)) / saturated;
  }
}
