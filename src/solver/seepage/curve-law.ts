import { CurvePoint, type CurveTable } from './curve-table';
import type { EdgeLaw } from './edge-law';

/** The peak is found to this share of the range that it is sought in. Its flow is flat there, so far more exact. */
const PEAK_PRECISION = 1e-7;

/**
 * The sharp law, for any curve. An edge conducts by the mean of k over the pressures between its ends:
 *
 *     flow = (hUpper - hLower) ∫ k dψ / (ψUpper - ψLower)
 *
 * That is exact for level flow however dry one end is, and gives none in still water. On an edge too long for its
 * curve the flow would rise with the lower pressure, and there it is held at its peak. So the law is of second order
 * where the mesh resolves the curve, and is monotone everywhere: fronts neither oscillate nor stall.
 */
export class CurveLaw implements EdgeLaw {
  flow = 0;
  byUpper = 0;
  byLower = 0;
  /** For continuation: this share of the soil is kept saturated. */
  wetShare = 0;
  private readonly upper = new CurvePoint();
  private readonly lower = new CurvePoint();
  private mean = 0;

  constructor(readonly table: CurveTable) {}

  evaluate(hUpper: number, zUpper: number, hLower: number, zLower: number): void {
    const loss = hUpper - hLower;
    this.table.read(hUpper - zUpper, this.upper);
    this.plain(hLower - zLower, loss);
    if (this.byLower > 0) this.holdAtPeak(hUpper - zLower);
    const { wetShare } = this;
    if (wetShare === 0) return;
    this.flow += wetShare * (loss - this.flow);
    this.byUpper += wetShare * (1 - this.byUpper);
    this.byLower -= wetShare * (1 + this.byLower);
  }

  private plain(pressure: number, loss: number): void {
    const { upper } = this;
    const lower = this.table.read(pressure, this.lower);
    const span = upper.pressure - pressure;
    if (upper.cell === lower.cell || Math.abs(span) <= 1e-7 * Math.abs(pressure)) {
      const mean = (this.mean = 0.5 * (upper.k + lower.k));
      this.flow = mean * loss;
      this.byUpper = mean + 0.5 * upper.slope * loss;
      this.byLower = 0.5 * lower.slope * loss - mean;
      return;
    }
    const isDry = upper.fromDry + lower.fromDry < -upper.fromWet - lower.fromWet;
    const mean = (this.mean = (isDry ? upper.fromDry - lower.fromDry : upper.fromWet - lower.fromWet) / span);
    this.flow = mean * loss;
    this.byUpper = mean + ((upper.k - mean) * loss) / span;
    this.byLower = ((mean - lower.k) * loss) / span - mean;
  }

  /** By the Illinois method, up to the lower pressure `still` at which nothing would flow. */
  private holdAtPeak(still: number): void {
    const rise = (): number => this.byLower / (2 * this.mean + this.byLower);
    let low = this.lower.pressure;
    let lowRise = rise();
    let high = still;
    let highRise = -1;
    let next = this.upper.pressure;
    const precision = PEAK_PRECISION * (still - next);
    for (let step = 0, side = 0; step < 60; step++) {
      if (!(next > low && next < high)) next = (low + high) / 2;
      this.plain(next, still - next);
      const found = rise();
      if (Math.abs(found) < PEAK_PRECISION || high - low < precision) break;
      if (found > 0) {
        if (side > 0) highRise /= 2;
        low = next;
        lowRise = found;
      } else {
        if (side < 0) lowRise /= 2;
        high = next;
        highRise = found;
      }
      side = found;
      next = low + ((high - low) * lowRise) / (lowRise - highRise);
    }
    this.byLower = 0;
  }
}
