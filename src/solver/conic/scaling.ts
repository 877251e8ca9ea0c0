/** √(v₀² − |v₁|²) over rows first to end − 1. */
function hyperbolicNorm(v: Float64Array, first: number, end: number): number {
  let tail = 0;
  for (let i = first + 1; i < end; i++) tail += v[i] * v[i];
  tail = Math.sqrt(tail);
  return Math.sqrt((v[first] - tail) * (v[first] + tail));
}

/** For each cone, how far a vector is outside it, or inside if negative. */
export function excesses(coneStart: Int32Array, v: Float64Array): Float64Array {
  return new Float64Array(coneStart.length - 1).map((_, cone) => {
    let tail = 0;
    for (let i = coneStart[cone] + 1; i < coneStart[cone + 1]; i++) tail += v[i] * v[i];
    return Math.sqrt(tail) - v[coneStart[cone]];
  });
}

/** Nesterov and Todd's scaling W of each second-order cone, which takes s and z to one point: W⁻¹ s = W z = λ. */
export class Scaling {
  readonly lambda: Float64Array;
  /** W is η times the hyperbolic rotation that takes (1, 0) to w. */
  private readonly w: Float64Array;
  private readonly eta: Float64Array;
  /** The hyperbolic norm of λ. */
  private readonly norms: Float64Array;

  constructor(private readonly coneStart: Int32Array) {
    const rows = coneStart[coneStart.length - 1];
    [this.lambda, this.w] = [new Float64Array(rows), new Float64Array(rows)];
    [this.eta, this.norms] = [new Float64Array(coneStart.length - 1), new Float64Array(coneStart.length - 1)];
  }

  /** False if round-off has put s or z outside a cone. */
  update(s: Float64Array, z: Float64Array): boolean {
    const { coneStart, w, eta, norms, lambda } = this;
    for (let cone = 0; cone < eta.length; cone++) {
      const first = coneStart[cone];
      const end = coneStart[cone + 1];
      const sNorm = hyperbolicNorm(s, first, end);
      const zNorm = hyperbolicNorm(z, first, end);
      if (!(sNorm > 0 && zNorm > 0)) return false;
      let product = 0;
      for (let i = first; i < end; i++) product += s[i] * z[i];
      const gamma = Math.sqrt((1 + product / (sNorm * zNorm)) / 2);
      const s0 = s[first] / sNorm;
      const z0 = z[first] / zNorm;
      const norm = Math.sqrt(sNorm * zNorm);
      eta[cone] = Math.sqrt(sNorm / zNorm);
      norms[cone] = norm;
      w[first] = (s0 + z0) / (2 * gamma);
      lambda[first] = norm * gamma;
      for (let i = first + 1; i < end; i++) {
        w[i] = (s[i] / sNorm - z[i] / zNorm) / (2 * gamma);
        lambda[i] = (norm * (((gamma + z0) * s[i]) / sNorm + ((gamma + s0) * z[i]) / zNorm)) / (s0 + z0 + 2 * gamma);
      }
    }
    return true;
  }

  /** out = W v for a power of 1, and W⁻¹ v for −1. */
  apply(power: 1 | -1, v: Float64Array, out: Float64Array): void {
    for (let cone = 0; cone < this.eta.length; cone++) this.applyToCone(cone, power, v, out, this.coneStart[cone], 1);
  }

  /** The same for one cone, whose rows are `stride` apart from `at` in both arrays. */
  applyToCone(cone: number, power: number, v: Float64Array, out: Float64Array, at: number, stride: number): void {
    const { w } = this;
    const first = this.coneStart[cone];
    const size = this.coneStart[cone + 1] - first;
    const scale = power > 0 ? this.eta[cone] : 1 / this.eta[cone];
    let tail = 0;
    for (let i = 1; i < size; i++) tail += w[first + i] * v[at + i * stride];
    const shift = power * v[at] + tail / (1 + w[first]);
    out[at] = scale * (w[first] * v[at] + power * tail);
    for (let i = 1; i < size; i++) out[at + i * stride] = scale * (v[at + i * stride] + shift * w[first + i]);
  }

  /** out = λ + λ \ (ds ∘ dz − target e): Mehrotra's corrected right side, in the Jordan algebra of the cones. */
  correct(ds: Float64Array, dz: Float64Array, target: number, out: Float64Array): void {
    const { coneStart, lambda, norms } = this;
    for (let cone = 0; cone < norms.length; cone++) {
      const first = coneStart[cone];
      const end = coneStart[cone + 1];
      let head = ds[first] * dz[first] - target;
      let tail = 0;
      for (let i = first + 1; i < end; i++) {
        head += ds[i] * dz[i];
        out[i] = ds[first] * dz[i] + dz[first] * ds[i];
        tail += lambda[i] * out[i];
      }
      const quotient = (lambda[first] * head - tail) / (norms[cone] * norms[cone]);
      out[first] = lambda[first] + quotient;
      for (let i = first + 1; i < end; i++) out[i] = lambda[i] + (out[i] - quotient * lambda[i]) / lambda[first];
    }
  }

  /** The reciprocal of the greatest α that keeps λ + α d in the cones. */
  reach(d: Float64Array): number {
    const { coneStart, lambda, norms } = this;
    let most = 0;
    for (let cone = 0; cone < norms.length; cone++) {
      const first = coneStart[cone];
      const end = coneStart[cone + 1];
      const inverse = 1 / norms[cone];
      let head = lambda[first] * d[first];
      for (let i = first + 1; i < end; i++) head -= lambda[i] * d[i];
      head *= inverse;
      const shift = (head + d[first]) / (lambda[first] + norms[cone]);
      let tail = 0;
      for (let i = first + 1; i < end; i++) {
        const part = d[i] - shift * lambda[i];
        tail += part * part;
      }
      most = Math.max(most, inverse * (Math.sqrt(tail) - head));
    }
    return most;
  }
}
