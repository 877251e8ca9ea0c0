import type { Cells } from './cells';

/** No triangle counts as thinner than this share of its mean squared edge, so that a sliver cannot stiffen without end. */
const THINNEST = 0.02;

/** The gradients and volumes of a mesh, wherever its nodes are put. */
export class Shape {
  readonly areas: Float64Array;
  /** For each triangle, its area over its mean squared edge: 0.43 if it is equilateral. */
  readonly qualities: Float64Array;
  /** ∂N/∂x and ∂N/∂y of the corner of each sub-cell. */
  readonly gradients: Float64Array;
  /** ∫ N dV over its triangle, for each sub-cell. */
  readonly subVolumes: Float64Array;
  /** Round an axis, the radius that gives that volume. */
  readonly radii: Float64Array;
  readonly volumes: Float64Array;

  constructor(
    readonly corners: Int32Array,
    readonly cells: Cells,
    /** The x of the axis of symmetry, or null in plane strain. */
    readonly axis: number | null,
  ) {
    this.areas = new Float64Array(corners.length / 3);
    this.qualities = new Float64Array(corners.length / 3);
    this.gradients = new Float64Array(2 * corners.length);
    this.subVolumes = new Float64Array(corners.length);
    this.radii = new Float64Array(axis === null ? 0 : corners.length);
    this.volumes = new Float64Array(cells.count);
  }

  place(points: Float64Array): void {
    const { corners, areas, qualities, gradients, subVolumes, radii, volumes, axis } = this;
    const { of } = this.cells;
    volumes.fill(0);
    for (let t = 0, first = 0; first < corners.length; t++, first += 3) {
      const a = 2 * corners[first];
      const b = 2 * corners[first + 1];
      const c = 2 * corners[first + 2];
      const abX = points[b] - points[a];
      const abY = points[b + 1] - points[a + 1];
      const acX = points[c] - points[a];
      const acY = points[c + 1] - points[a + 1];
      const square = (2 / 3) * (abX * abX + abY * abY + acX * acX + acY * acY - abX * acX - abY * acY);
      const signed = (abX * acY - abY * acX) / 2;
      const least = THINNEST * square;
      const area = (areas[t] = signed > least ? signed : least);
      qualities[t] = area / square;
      const scale = 0.5 / area;
      gradients[2 * first] = scale * (abY - acY);
      gradients[2 * first + 1] = scale * (acX - abX);
      gradients[2 * first + 2] = scale * acY;
      gradients[2 * first + 3] = -scale * acX;
      gradients[2 * first + 4] = -scale * abY;
      gradients[2 * first + 5] = scale * abX;
      for (let sub = first; sub < first + 3; sub++) {
        let volume = area * (1 / 3);
        if (axis !== null) {
          const radius = (points[a] + points[b] + points[c] + points[2 * corners[sub]]) / 4 - axis;
          radii[sub] = Math.max(radius, 1e-3 * Math.sqrt(area));
          volume *= 2 * Math.PI * radii[sub];
        }
        subVolumes[sub] = volume;
        volumes[of[sub]] += volume;
      }
    }
  }
}
