import { CurvePoint, type CurveTable } from './curve-table';
import type { EdgeLaw } from './edge-law';

/**
 * The flow along an edge in soil with curves, with Φ = ∫ k dψ. Water that rises or runs level is conducted by the mean
 * of k over the pressures between the ends, which is exact for level flow however dry one end is:
 *
 *     flow = (hUpper - hLower) (ΦUpper - ΦLower) / (ψUpper - ψLower)
 *
 * Down a long edge that would grow with the lower pressure, and fronts would oscillate. So falling water is linear in
 * ΦLower, between still water and a fall under gravity alone, which is exact for Gardner's soil under suction:
 *
 *     flow = kUpper Δz (ΦStill - ΦLower) / (ΦStill - ΦUpper),   ψStill = ψUpper + Δz
 *
 * Both are of second order. However long the edge, water that falls steadily has the suction that its curve gives.
 */
export class CurveLaw implements EdgeLaw {
  flow = 0;
  byUpper = 0;
  byLower = 0;
  /** For continuation: this share of the soil is kept saturated. */
  wetShare = 0;
  private readonly upper = new CurvePoint();
  private readonly lower = new CurvePoint();
  private readonly still = new CurvePoint();
  /** Set by `mean`: its derivatives by the two pressures. */
  private byFirst = 0;
  private bySecond = 0;

  constructor(readonly table: CurveTable) {}

  evaluate(hUpper: number, zUpper: number, hLower: number, zLower: number): void {
    const { table, upper, lower } = this;
    const loss = hUpper - hLower;
    if (hUpper - zUpper >= table.entry && hLower - zLower >= table.entry) {
      this.flow = loss;
      this.byUpper = 1;
      this.byLower = -1;
      return;
    }
    table.read(hUpper - zUpper, upper);
    table.read(hLower - zLower, lower);
    if (loss > 0 && zUpper > zLower) {
      this.fall(hUpper - zLower, loss);
    } else {
      const mean = this.mean(upper, lower);
      this.flow = mean * loss;
      this.byUpper = this.byFirst * loss + mean;
      this.byLower = this.bySecond * loss - mean;
    }
    const wet = Math.max(this.wetShare, table.least);
    this.flow += wet * (loss - this.flow);
    this.byUpper += wet * (1 - this.byUpper);
    this.byLower -= wet * (1 + this.byLower);
  }

  private mean(first: CurvePoint, second: CurvePoint): number {
    const span = first.pressure - second.pressure;
    if (first.cell === second.cell || Math.abs(span) <= 1e-7 * Math.abs(second.pressure)) {
      this.byFirst = first.slope / 2;
      this.bySecond = second.slope / 2;
      return (first.k + second.k) / 2;
    }
    const isDry = first.fromDry + second.fromDry < -first.fromWet - second.fromWet;
    const mean = (isDry ? first.fromDry - second.fromDry : first.fromWet - second.fromWet) / span;
    this.byFirst = (first.k - mean) / span;
    this.bySecond = (mean - second.k) / span;
    return mean;
  }

  private fall(stillPressure: number, loss: number): void {
    const { upper, lower } = this;
    const still = this.table.read(stillPressure, this.still);
    const drive = this.mean(still, lower) * loss;
    const resting = this.mean(still, upper) || Infinity;
    const ratio = upper.k / resting;
    this.flow = ratio * drive;
    this.byUpper = ratio * still.k + ((upper.slope - ratio * (this.byFirst + this.bySecond)) * drive) / resting;
    this.byLower = -ratio * lower.k;
  }
}
