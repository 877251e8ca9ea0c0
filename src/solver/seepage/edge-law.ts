/** Flow down a mesh edge, per unit conductance. `evaluate` sets the rest. */
export interface EdgeLaw {
  flow: number;
  /** ∂flow/∂hUpper, never negative. */
  byUpper: number;
  /** ∂flow/∂hLower, never positive. */
  byLower: number;
  evaluate(hUpper: number, zUpper: number, hLower: number, zLower: number): void;
}

/** Darcy's law, whatever the pressure. */
export class SaturatedLaw implements EdgeLaw {
  flow = 0;
  byUpper = 1;
  byLower = -1;

  evaluate(hUpper: number, _zUpper: number, hLower: number): void {
    this.flow = hUpper - hLower;
  }
}

/**
 * With a sharp free surface.
 *
 * A dry node carries the head that the water below it would have there, so its pressure head p is negative. Only
 * the wet share θ of the edge conducts, θ being found by linear interpolation of p:
 *
 *     flow = θ (hUpper - hLower)
 *
 * This is Darcy's law where both ends are wet, and gives no flow at all in still water, whatever its level. With
 * the upper end dry, it first grows and then falls as the lower pressure rises. Holding it at its peak (Godunov's
 * flux) makes it monotone, and that peak is water falling through dry soil:
 *
 *     flow = (√drop - √-pUpper)²,   from 0 at pUpper = -drop to the saturated flow, drop, at pUpper = 0.
 *
 * Dry soil therefore needs no residual conductivity that could compete with a tight core.
 */
export class SharpLaw implements EdgeLaw {
  flow = 0;
  byUpper = 0;
  byLower = 0;

  evaluate(hUpper: number, zUpper: number, hLower: number, zLower: number): void {
    const pLower = hLower - zLower;
    const suction = zUpper - hUpper;
    const drop = zUpper - zLower;
    if (suction <= 0) {
      this.flow = hUpper - Math.max(hLower, zLower);
      this.byUpper = 1;
      this.byLower = pLower >= 0 ? -1 : 0;
    } else if (pLower >= 0 && (pLower + suction) ** 2 >= suction * drop) {
      const span = pLower + suction;
      this.flow = (pLower / span) * (hUpper - hLower);
      this.byUpper = (pLower * drop) / span ** 2;
      this.byLower = (suction * drop) / span ** 2 - 1;
    } else if (hUpper > zLower) {
      const root = Math.sqrt(suction);
      const gap = (hUpper - zLower) / (Math.sqrt(drop) + root);
      this.flow = gap * gap;
      this.byUpper = gap / root;
      this.byLower = 0;
    } else {
      this.flow = this.byUpper = this.byLower = 0;
    }
  }
}
