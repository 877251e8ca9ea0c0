import { type Element, STATE } from './element';
import type { Shape } from './shape';

/** For each cell: xx, yy, zz, xy and spin, and then ∂/∂x and ∂/∂y of (xx - yy, xy). Or the stresses dual to them. */
const SUMS = 9;

/** The contour counts in full in triangles of at least this quality. */
const SLIVER = 0.15;

/** A sliver's strain is large for a small motion, and at full weight would stiffen its cells as 1/area². */
export const contourWeight = (quality: number): number => (quality < SLIVER ? quality / SLIVER : 1);

/**
 * Jin, Yin, Zhou and Liu's stabilisation, on the shear strains alone: four points at ∓ √(A/π) along x and y, whose
 * strains follow the cell's strain gradient (1/A) ∮ ε n ds. They stay with the node through a remeshing.
 */
export class GradientElement implements Element {
  readonly hasBubbles = false;
  readonly pointStart: Int32Array;
  /** ∫ n ds over the part of its cell's contour that lies in each sub-cell. */
  private readonly contours: Float64Array;
  /** √(A/π)/A for each cell. */
  private readonly scales: Float64Array;
  private readonly sums: Float64Array;

  constructor(readonly shape: Shape) {
    const { count } = shape.cells;
    this.pointStart = new Int32Array(count + 1);
    for (let cell = 0; cell <= count; cell++) this.pointStart[cell] = 4 * cell;
    this.contours = new Float64Array(2 * shape.corners.length);
    this.scales = new Float64Array(count);
    this.sums = new Float64Array(SUMS * count);
  }

  place(points: Float64Array): void {
    const { shape, contours, scales } = this;
    const { areas, gradients } = shape;
    const { of, isOpen } = shape.cells;
    shape.place(points);
    scales.fill(0);
    for (let t = 0, first = 0; t < areas.length; t++, first += 3) {
      const area = areas[t];
      for (let sub = first; sub < first + 3; sub++) {
        contours[2 * sub] = -area * gradients[2 * sub];
        contours[2 * sub + 1] = -area * gradients[2 * sub + 1];
        scales[of[sub]] += area;
      }
      if ((isOpen[first] | isOpen[first + 1] | isOpen[first + 2]) === 0) continue;
      // Half of an open edge closes the contour at each of its ends.
      for (let k = 0; k < 3; k++) {
        for (let axis = 0; axis < 2 && isOpen[first + k]; axis++) {
          const half = -area * gradients[2 * (first + ((k + 2) % 3)) + axis];
          contours[2 * (first + k) + axis] += half;
          contours[2 * (first + ((k + 1) % 3)) + axis] += half;
        }
      }
    }
    for (let t = 0; t < areas.length; t++) if (shape.qualities[t] < SLIVER) this.discount(t);
    for (let cell = 0; cell < scales.length; cell++) scales[cell] = 1 / Math.sqrt((Math.PI / 3) * scales[cell]);
  }

  share(): number {
    return 0.25;
  }

  deviation(cell: number, point: number, sub: number): number {
    return (point & 1 ? 1 : -1) * this.scales[cell] * this.contours[2 * sub + ((point >> 1) & 1)];
  }

  strains(increment: Float64Array, lag: number, strains: Float64Array, spins: Float64Array): void {
    this.gather(increment, lag);
    const { sums, scales } = this;
    const { volumes } = this.shape;
    for (let cell = 0, sum = 0, at = 0; cell < volumes.length; cell++, sum += SUMS) {
      const mean = 1 / volumes[cell];
      const xx = mean * sums[sum];
      const yy = mean * sums[sum + 1];
      const zz = mean * sums[sum + 2];
      const xy = mean * sums[sum + 3];
      spins[cell] = mean * sums[sum + 4];
      for (let slope = sum + 5; slope < sum + SUMS; slope += 2, at += 8) {
        const stretch = 0.5 * scales[cell] * sums[slope];
        const shear = scales[cell] * sums[slope + 1];
        strains[at] = xx - stretch;
        strains[at + 1] = yy + stretch;
        strains[at + 2] = zz;
        strains[at + 3] = xy - shear;
        strains[at + 4] = xx + stretch;
        strains[at + 5] = yy - stretch;
        strains[at + 6] = zz;
        strains[at + 7] = xy + shear;
      }
    }
  }

  addForces(states: Float64Array, pressures: Float64Array, forces: Float64Array): void {
    const { sums, scales } = this;
    const { volumes } = this.shape;
    for (let cell = 0, sum = 0; cell < volumes.length; cell++, sum += SUMS) {
      const west = 4 * STATE * cell;
      const east = west + STATE;
      const south = east + STATE;
      const north = south + STATE;
      for (let k = 0; k < 4; k++) {
        const mean = 0.25 * (states[west + k] + states[east + k] + states[south + k] + states[north + k]);
        sums[sum + k] = k < 3 ? mean - pressures[cell] : mean;
      }
      const scale = 0.25 * volumes[cell] * scales[cell];
      sums[sum + 5] = 0.5 * scale * (states[east] - states[east + 1] - states[west] + states[west + 1]);
      sums[sum + 6] = scale * (states[east + 3] - states[west + 3]);
      sums[sum + 7] = 0.5 * scale * (states[north] - states[north + 1] - states[south] + states[south + 1]);
      sums[sum + 8] = scale * (states[north + 3] - states[south + 3]);
    }
    this.scatter(forces);
  }

  /** Gives part of a sliver's contour the mean strain of its cell, so that a uniform strain still has no gradient. */
  private discount(triangle: number): void {
    const { contours } = this;
    const { cells, qualities, subVolumes, volumes } = this.shape;
    for (let at = 6 * triangle; at < 6 * triangle + 6; at++) {
      const cell = cells.of[at >> 1];
      const taken = (1 - contourWeight(qualities[triangle])) * contours[at];
      contours[at] -= taken;
      for (let i = cells.start[cell]; i < cells.start[cell + 1]; i++)
        contours[2 * cells.members[i] + (at & 1)] += (taken * subVolumes[cells.members[i]]) / volumes[cell];
    }
  }

  /** Adds each triangle's strain into the sums of its three cells. */
  private gather(u: Float64Array, lag: number): void {
    const { sums, contours } = this;
    const { corners, gradients: g, subVolumes, radii, axis } = this.shape;
    const { of } = this.shape.cells;
    sums.fill(0);
    for (let first = 0; first < corners.length; first += 3) {
      const a = 2 * corners[first];
      const b = 2 * corners[first + 1];
      const c = 2 * corners[first + 2];
      const at = 2 * first;
      const abU = u[b] - u[a];
      const abV = u[b + 1] - u[a + 1];
      const acU = u[c] - u[a];
      const acV = u[c + 1] - u[a + 1];
      const ux = abU * g[at + 2] + acU * g[at + 4];
      const uy = abU * g[at + 3] + acU * g[at + 5];
      const vx = abV * g[at + 2] + acV * g[at + 4];
      const vy = abV * g[at + 3] + acV * g[at + 5];
      // L + lag L²
      const xx = ux + lag * (ux * ux + uy * vx);
      const yy = vy + lag * (vy * vy + uy * vx);
      const xy = (uy + vx) * (1 + lag * (ux + vy));
      const spin = 0.5 * (vx - uy) * (1 + lag * (ux + vy));
      for (let sub = first; sub < first + 3; sub++) {
        const sum = SUMS * of[sub];
        const volume = subVolumes[sub];
        const nx = contours[2 * sub];
        const ny = contours[2 * sub + 1];
        sums[sum] += volume * xx;
        sums[sum + 1] += volume * yy;
        sums[sum + 3] += volume * xy;
        sums[sum + 4] += volume * spin;
        sums[sum + 5] += nx * (xx - yy);
        sums[sum + 6] += nx * xy;
        sums[sum + 7] += ny * (xx - yy);
        sums[sum + 8] += ny * xy;
        if (axis === null) continue;
        const hoop = (u[a] + u[b] + u[c] + u[2 * corners[sub]]) / (4 * radii[sub]);
        sums[sum + 2] += volume * hoop * (1 + lag * hoop);
      }
    }
  }

  /** The transpose of `gather`. */
  private scatter(forces: Float64Array): void {
    const { sums, contours } = this;
    const { corners, gradients: g, subVolumes, radii, axis } = this.shape;
    const { of } = this.shape.cells;
    for (let first = 0; first < corners.length; first += 3) {
      let xx = 0;
      let yy = 0;
      let xy = 0;
      let hoops = 0;
      for (let sub = first; sub < first + 3; sub++) {
        const sum = SUMS * of[sub];
        const volume = subVolumes[sub];
        const nx = contours[2 * sub];
        const ny = contours[2 * sub + 1];
        const stretch = nx * sums[sum + 5] + ny * sums[sum + 7];
        xx += volume * sums[sum] + stretch;
        yy += volume * sums[sum + 1] - stretch;
        xy += volume * sums[sum + 3] + nx * sums[sum + 6] + ny * sums[sum + 8];
        if (axis === null) continue;
        const hoop = (volume * sums[sum + 2]) / (4 * radii[sub]);
        forces[2 * corners[sub]] += hoop;
        hoops += hoop;
      }
      // The first corner's gradient is minus the sum of the others'.
      const at = 2 * first;
      const bx = xx * g[at + 2] + xy * g[at + 3];
      const by = xy * g[at + 2] + yy * g[at + 3];
      const cx = xx * g[at + 4] + xy * g[at + 5];
      const cy = xy * g[at + 4] + yy * g[at + 5];
      const a = 2 * corners[first];
      const b = 2 * corners[first + 1];
      const c = 2 * corners[first + 2];
      forces[a] += hoops - bx - cx;
      forces[a + 1] -= by + cy;
      forces[b] += hoops + bx;
      forces[b + 1] += by;
      forces[c] += hoops + cx;
      forces[c + 1] += cy;
    }
  }
}
