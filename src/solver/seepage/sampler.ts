import { pathReach } from '../../model/boundary-placement';
import { type Location, type Passage, TriangleLocator } from '../../model/geometry/triangle-locator';
import type { Point } from '../../model/project';
import { gradientAt, valueAt } from '../fem/space';
import { type NodalFields, nodalFields } from './nodal-fields';
import { elevationAt, type SeepageProblem } from './problem';
import type { Solution } from './solve-on-mesh';

export interface Reading {
  /** In the file's datum. */
  head: number;
  pressureHead: number;
  dry: boolean;
}

/** Reads a solution at local points. Heads come from the elements themselves, at their full order. */
export class Sampler {
  readonly problem: SeepageProblem;
  private readonly elements: TriangleLocator;
  private readonly reach: number;
  private nodal?: NodalFields;

  constructor(
    readonly solution: Solution,
    private readonly discharge: number,
  ) {
    const { problem, space } = solution.discretisation;
    this.problem = problem;
    this.elements = new TriangleLocator(space.mesh.points, space.mesh.corners);
    this.reach = pathReach(problem.section);
  }

  /** Formed when first asked for, since a summary seldom needs them. */
  get fields(): NodalFields {
    return (this.nodal ??= nodalFields(this.solution, this.discharge));
  }

  /** The element at a point, allowing for one typed just outside the soil unless `strict`. */
  locate(point: Point, strict = false): Location | null {
    return this.elements.locate(point, strict ? 0 : this.reach);
  }

  /** The elements along a line. With `strict`, only where it really is in the soil. */
  trace(from: Point, to: Point, strict = false): Passage[] {
    return this.elements.trace(from, to, strict ? 1e-6 * this.reach : this.reach);
  }

  /** A point's place in a given element, extrapolating if it is a little outside. */
  within(triangle: number, point: Point): Location {
    return { triangle, weights: this.elements.weights(triangle, point) };
  }

  read(location: Location, point: Point): Reading {
    const { discretisation, flow } = this.solution;
    const elevation = elevationAt(this.problem, point[1]);
    const pressure = valueAt(discretisation.space, flow.head, location) - elevation;
    const isSharp = this.problem.regimes[discretisation.space.mesh.regions[location.triangle]] === 'sharp';
    const pressureHead = isSharp ? Math.max(0, pressure) : pressure;
    const dry = isSharp && !!flow.edgeFlows && pressure < -1e-6 * this.reach;
    return { head: elevation + pressureHead + this.problem.datum, pressureHead, dry };
  }

  /** Minus grad h: a quadratic element's own, or the average round a linear one. */
  gradient(location: Location): Point {
    const { discretisation, flow } = this.solution;
    if (flow.edgeFlows) return [this.interpolate(location, 'gradient', 0), this.interpolate(location, 'gradient', 1)];
    const [x, y] = gradientAt(discretisation.space, flow.head, location);
    return [-x, -y];
  }

  /** One component of a nodal field. A quadratic element is four of the fields' triangles. */
  interpolate({ triangle, weights }: Location, field: 'stream' | 'gradient', component = 0): number {
    const { corners } = this.fields.mesh;
    const components = field === 'stream' ? 1 : 2;
    let [part, shares] = [triangle, weights];
    if (this.solution.discretisation.space.element.order === 2) {
      const k = weights.findIndex((weight) => weight > 0.5);
      part = 4 * triangle + (k < 0 ? 3 : k);
      shares =
        k < 0
          ? [1 - 2 * weights[2], 1 - 2 * weights[0], 1 - 2 * weights[1]]
          : [2 * weights[k] - 1, 2 * weights[(k + 1) % 3], 2 * weights[(k + 2) % 3]];
    }
    return shares.reduce(
      (sum, share, k) => sum + share * this.fields[field][components * corners[3 * part + k] + component],
      0,
    );
  }
}
