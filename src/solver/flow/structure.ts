import { edgesAlong } from '../../model/edge-paths';
import type { FlowAnalysis, Structure } from '../../model/flow/schema';
import { chains } from '../../model/geometry/chains';
import { signedTwiceArea } from '../../model/geometry/moments';
import { distance, segmentsOf } from '../../model/geometry/plane';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { triangleOf } from '../../model/geometry/triangulation';
import type { Point, Project } from '../../model/project';
import type { Section } from '../../model/section';
import { dynamics, waterUnitWeight } from '../../model/units';
import { lagrangeSpace, sideNodes, type Space, valueAt } from '../fem/space';
import { largest } from '../linalg/dense';
import { moduliOf } from '../materials/elastic';
import { edgeLength, triangleArea } from '../mesh/mesh';
import { Mesher } from '../mesh/mesher';
import { boundaryEdges } from '../particles/cloud';
import type { BlockMatrix } from './block-matrix';
import { ElasticPoint, GAUSS_POINTS, MASS, NODES } from './elastic-triangle';
import { FlexibleSolid } from './flexible-solid';
import type { Solid } from './solid';
import type { StructureState } from './state';

/** The longest side of a triangle, which has a node in the middle too: in spacings, and in mean thicknesses. */
const SIDE = { spacings: 2.5, thicknesses: 1.2 };
/** Newmark's γ − ½, which damps what vibrates within a few steps, and the β that goes with it. */
const DAMPING = 0.15;
const BETA = (1 + DAMPING) ** 2 / 4;

export const reported = ({ balanced, displacements }: StructureState): Float64Array => balanced ?? displacements;

/** An elastic structure with its own mesh, along which the water slides. Masses and forces are over the water's density. */
export class ElasticStructure {
  readonly space: Space;
  readonly solid: FlexibleSolid;
  /** The block of freedoms of its first node. */
  readonly block: number;
  readonly isClamped: Uint8Array;
  private readonly density: number;
  /** x, y at each node, of its weight and its loads. */
  private readonly loads: Float64Array;
  private readonly point: ElasticPoint;

  constructor(
    project: Project,
    analysis: FlowAnalysis,
    index: number,
    section: Section,
    place: { member: number; block: number; skin: number },
  ) {
    const { clamps, loads = [], material, outline } = (analysis.structures as Structure[])[index];
    const { unitWeight = 0, stiffness = { youngsModulus: 0, poissonsRatio: 0 } } =
      project.materials.find(({ id }) => id === material) ?? {};
    const { gravity, density, forceUnit } = dynamics(project.units);
    const perimeter = segmentsOf(outline, true).reduce((sum, edge) => sum + distance(...edge), 0);
    const size = Math.min(
      SIDE.spacings * analysis.spacing,
      (SIDE.thicknesses * Math.abs(signedTwiceArea(outline))) / perimeter,
    );
    const { mesh } = new Mesher(section, { sizeField: () => size }).refine(Infinity);
    const space = (this.space = lagrangeSpace(mesh, 2));
    const { bulk, shear } = moduliOf({ ...stiffness, youngsModulus: (stiffness.youngsModulus * forceUnit) / density });
    this.point = new ElasticPoint(space, { lambda: bulk - (2 * shear) / 3, shear });
    this.density = unitWeight / waterUnitWeight(project.units);
    this.block = place.block;

    const outer = [...boundaryEdges(mesh)];
    const nodesOf = (edge: number): number[] =>
      sideNodes(space.element, edge % 3).map((k) => space.nodes[6 * triangleOf(edge) + k]);
    const along = (path: Point[]): number[] => {
      const edges = edgesAlong(section, path);
      return outer.filter((edge) => edges.includes(section.edges[mesh.segments[edge]]));
    };
    const halves = outer.map(nodesOf).flatMap(([a, b, middle]): [number, number][] => [
      [a, middle],
      [middle, b],
    ]);
    this.solid = new FlexibleSolid(
      space.points,
      chains(halves).map((loop) => loop.slice(1)),
      place,
      2 * analysis.spacing,
    );
    this.isClamped = new Uint8Array(space.size);
    for (const node of clamps.flatMap(along).flatMap(nodesOf)) this.isClamped[node] = 1;

    this.loads = new Float64Array(2 * space.size);
    space.nodes.forEach((node, i) => {
      if (i % 6 >= 3) this.loads[2 * node + 1] -= (gravity * this.density * triangleArea(mesh, Math.floor(i / 6))) / 3;
    });
    for (const { path, force } of loads) {
      const edges = along(path);
      const scale = forceUnit / density / edges.reduce((sum, edge) => sum + edgeLength(mesh, edge), 0);
      for (const edge of edges)
        nodesOf(edge).forEach((node, k) =>
          force.forEach(
            (part, axis) =>
              (this.loads[2 * node + axis] += (scale * part * edgeLength(mesh, edge) * (k < 2 ? 1 : 4)) / 6),
          ),
        );
    }
  }

  atRest(): StructureState {
    return { displacements: new Float64Array(2 * this.space.size), worst: { stress: 0, node: 0 } };
  }

  /**
   * Newmark's rule for the mean velocities v of the last step and w of this one, linear about the present shape:
   * M (w − v) = dt [loads − f − dt K (β w − (β − damping) v)].
   */
  addTo(matrix: BlockMatrix, { displacements }: StructureState, velocities: Float64Array, dt: number): void {
    const { space, point, block } = this;
    const [forces, tangent] = [new Float64Array(12), new Float64Array(144)];
    this.loads.forEach((load, i) => matrix.push(3 * (block + (i >> 1)) + (i & 1), dt * load));
    for (let triangle = 0; triangle < space.mesh.regions.length; triangle++) {
      const area = triangleArea(space.mesh, triangle);
      forces.fill(0);
      tangent.fill(0);
      for (const slopes of GAUSS_POINTS) {
        point.evaluate(triangle, slopes, displacements);
        point.addForces(area / 3, forces, tangent);
      }
      const freedom = (i: number): number => 3 * (block + space.nodes[6 * triangle + (i >> 1)]) + (i & 1);
      for (let i = 0; i < 12; i++) {
        let impulse = -dt * forces[i];
        for (let j = 0; j < 12; j++) {
          const mass = (i ^ j) & 1 ? 0 : this.density * area * MASS[6 * (i >> 1) + (j >> 1)];
          const stiffness = dt * dt * tangent[12 * i + j];
          matrix.addFreedoms(freedom(i), freedom(j), mass + BETA * stiffness);
          impulse += (mass + (BETA - DAMPING) * stiffness) * velocities[freedom(j)];
        }
        matrix.push(freedom(i), impulse);
      }
    }
  }

  /**
   * Notes the displacements at which the rule takes the stiffness. In a structure that vibrates within a step they
   * follow the load, whereas those that it moves through overshoot a sudden load threefold.
   */
  balance(state: StructureState, before: Float64Array, after: Float64Array, dt: number): void {
    state.balanced = state.displacements.map((displacement, i) => {
      const freedom = 3 * (this.block + (i >> 1)) + (i & 1);
      return displacement + dt * (BETA * after[freedom] - (BETA - DAMPING) * before[freedom]);
    });
    const { vonMises, tensions } = this.stresses(state);
    state.greatest = { stress: largest(vonMises), tension: largest(tensions) };
    vonMises.forEach((stress, node) => {
      if (stress > state.worst.stress) state.worst = { stress, node };
    });
  }

  move({ displacements }: StructureState, velocities: Float64Array, dt: number): void {
    for (let i = 0; i < displacements.length; i++)
      displacements[i] += dt * velocities[3 * (this.block + (i >> 1)) + (i & 1)];
    this.solid.reshape(displacements);
  }

  /** At the nodes, as the mean of the triangles that meet there. */
  stresses(state: StructureState): { vonMises: Float64Array; tensions: Float64Array } {
    const { size, nodes } = this.space;
    const [vonMises, tensions, counts] = [0, 1, 2].map(() => new Float64Array(size));
    nodes.forEach((node, i) => {
      this.point.evaluate(Math.floor(i / 6), NODES[i % 6], reported(state));
      const measures = this.point.measures();
      vonMises[node] += measures.vonMises;
      tensions[node] += measures.tension;
      counts[node]++;
    });
    const mean = (sum: number, node: number): number => sum / counts[node];
    return { vonMises: vonMises.map(mean), tensions: tensions.map(mean) };
  }

  /** Reads the displacement of a point as drawn, if it is on the structure. */
  watch(at: Point): ((state: StructureState) => number[]) | undefined {
    const { mesh } = this.space;
    const location = new TriangleLocator(mesh.points, mesh.corners).locate(at, 1000 * this.solid.skin);
    if (!location) return undefined;
    return (state) =>
      [0, 1].map((axis) =>
        valueAt(
          this.space,
          reported(state).filter((_, i) => i % 2 === axis),
          location,
        ),
      );
  }

  /** Whether the middle of any triangle has crossed a wall, or is in another solid. */
  hasEntered({ displacements }: StructureState, solids: Solid[]): boolean {
    const { points, corners, regions } = this.space.mesh;
    return regions.some((_, triangle) => {
      const mean = (values: Float64Array, axis: number): number =>
        [0, 1, 2].reduce((sum, k) => sum + values[2 * corners[3 * triangle + k] + axis], 0) / 3;
      const drawn: Point = [mean(points, 0), mean(points, 1)];
      const now: Point = [drawn[0] + mean(displacements, 0), drawn[1] + mean(displacements, 1)];
      return solids[0].isBetween(drawn, now) || solids.some((solid) => solid !== this.solid && solid.contains(now));
    });
  }
}
