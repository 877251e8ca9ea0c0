import { CurveLaw } from './curve-law';
import { CurvePoint } from './curve-table';
import type { Links } from './links';
import { type Rising, rootOf } from './root';

/** One step leaves a node at least this share of the potential that it had at or below saturation. */
const LEAST_KEPT = 0.1;

/**
 * Kirchhoff's potential Φ = ∫ k dψ of each node, summed over the soils round it. Steady flow is nearly linear in Φ, so
 * Newton's steps are taken in it: in ψ they would flood dry soil and parch wet.
 */
export class Potential implements Rising {
  slope = 0;
  private readonly soils: { law: CurveLaw; conductance: number }[][];
  private readonly point = new CurvePoint();
  private node = 0;
  private wanted = 0;
  /** The slope of the part that is linear in ψ, from the soils' least conductivities. */
  private linear = 0;

  constructor({ upper, lower, conductances, laws }: Links, size: number) {
    this.soils = Array.from({ length: size }, () => []);
    laws.forEach((law, link) => {
      if (!(law instanceof CurveLaw)) return;
      for (const soils of [this.soils[upper[link]], this.soils[lower[link]]]) {
        const known = soils.find((soil) => soil.law === law);
        if (known) known.conductance += conductances[link];
        else soils.push({ law, conductance: conductances[link] });
      }
    });
  }

  /** The pressure head at which a node has the potential that a Newton step predicts for it. */
  follow(node: number, pressure: number, change: number): number {
    const plain = pressure + change;
    if (Math.min(pressure, plain) >= 0 || Math.abs(change) < 1e-3 * -pressure || !this.soils[node].length) return plain;
    this.node = node;
    this.wanted = 0;
    const start = Math.min(0, pressure);
    const least = LEAST_KEPT * (this.at(start) - this.linear * start) + this.linear * plain;
    this.wanted = Math.max(least, this.at(pressure) + this.slope * change);
    return rootOf(
      this,
      pressure,
      Math.min(pressure, plain + 2 * change),
      Math.max(pressure, plain),
      Math.abs(change),
      1e-6,
    );
  }

  at(pressure: number): number {
    let sum = -this.wanted;
    this.slope = this.linear = 0;
    for (const { law, conductance } of this.soils[this.node]) {
      const { k, fromDry } = law.table.read(pressure, this.point);
      const wet = Math.max(law.wetShare, law.table.least);
      sum += conductance * (wet * pressure + (1 - wet) * fromDry);
      this.slope += conductance * (wet + (1 - wet) * k);
      this.linear += conductance * wet;
    }
    return sum;
  }
}
