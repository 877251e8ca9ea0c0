import { pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { type Cloud, cloudArea, nodeCount, twiceArea } from '../particles/cloud';
import type { FlowProblem } from './problem';
import { type Medium, openWater, Skeleton } from './skeleton';
import { type FlowState, STRIDE, U } from './state';

/** A cloud lasts one step, and these are asked for several times in it. */
const movingSkeletons = new WeakMap<Cloud, Skeleton>();
const nodalMedia = new WeakMap<Cloud, Medium[]>();

function movingSkeleton(problem: FlowProblem, { cloud, ground }: FlowState): Skeleton | undefined {
  if (!ground || !cloud.corners.length) return undefined;
  const zones = { ...cloud, points: cloud.points.slice(), regions: ground.phases };
  const made =
    movingSkeletons.get(cloud) ?? new Skeleton(problem.analysis, problem, zones, problem.solids[0], cloud.values);
  movingSkeletons.set(cloud, made);
  return made;
}

function skeletonsOf(problem: FlowProblem, { fill }: FlowState): Skeleton[] {
  return [problem.skeleton, fill && movingSkeleton(problem, fill)].filter((skeleton) => skeleton !== undefined);
}

export function mediumAt(
  problem: FlowProblem,
  state: FlowState,
  point: Point,
  skeletons = skeletonsOf(problem, state),
): Medium {
  const medium = openWater();
  for (const skeleton of skeletons) skeleton.addTo(medium, point);
  return medium;
}

function mediaOf(problem: FlowProblem, state: FlowState): Medium[] | undefined {
  const { cloud } = state;
  if (!problem.skeleton && !problem.fill) return undefined;
  const skeletons = skeletonsOf(problem, state);
  const media =
    nodalMedia.get(cloud) ??
    Array.from({ length: nodeCount(cloud) }, (_, node) =>
      mediumAt(problem, state, pointAt(cloud.points, node), skeletons),
    );
  nodalMedia.set(cloud, media);
  return media;
}

/** The area of the mesh, less the grains in it. */
export function waterIn(problem: FlowProblem, state: FlowState): number {
  const { points, corners } = state.cloud;
  const media = mediaOf(problem, state);
  if (!media) return cloudArea(state.cloud);
  let sum = 0;
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = [corners[i], corners[i + 1], corners[i + 2]];
    sum += twiceArea(points, a, b, c) * (media[a].porosity + media[b].porosity + media[c].porosity);
  }
  return sum / 6;
}

/**
 * One step of the water among grains that move at v. With its own velocity w, and the Darcy velocity u = n (w − v),
 *
 *     (1 + added mass / n) dw/dt = g − ∇p − g (linear + quadratic |u|) u,      div (n w + (1 − n) v) = 0.
 *
 * The drag is implicit, by its tangent, so no step is too long for it. Where n = 1 these are the equations of open water.
 */
export class Pores {
  readonly porosities: Float64Array;
  /** What multiplies the new velocity: 1, the added mass and the drag. */
  readonly inertias: Float64Array;
  /** The tangent of the drag, per mass of water. */
  readonly stiffnesses: Float64Array;
  /** x, y of what the added mass and the drag add to the velocity that the water would reach without them. */
  readonly impulses: Float64Array;

  constructor(
    readonly media: Medium[],
    { values }: Cloud,
    private readonly gravity: number,
    dt: number,
  ) {
    [this.porosities, this.inertias, this.stiffnesses] = [0, 1, 2].map(() => new Float64Array(media.length));
    this.impulses = new Float64Array(2 * media.length);
    media.forEach(({ porosity: n, linear, quadratic, addedMass, flux }, node) => {
      const grains = (axis: number): number => (n < 1 ? flux[axis] / (1 - n) : 0);
      const [x, y] = [values[STRIDE * node] - grains(0), values[STRIDE * node + 1] - grains(1)];
      const turbulent = gravity * n * quadratic * n * Math.sqrt(x * x + y * y);
      const tangent = gravity * n * linear + 2 * turbulent;
      this.porosities[node] = n;
      this.stiffnesses[node] = tangent;
      this.inertias[node] = 1 + addedMass / n + dt * tangent;
      for (let axis = 0; axis < 2; axis++)
        this.impulses[2 * node + axis] =
          (addedMass / n) * values[STRIDE * node + U + axis] +
          dt * (tangent * grains(axis) + turbulent * (axis ? y : x));
    });
  }

  mobilities(): Float64Array {
    return this.porosities.map((porosity, node) => porosity / this.inertias[node]);
  }

  /** From the velocities that open water would reach with no pressure, to the fluxes of water and grains. */
  toFluxes(vectors: Float64Array): void {
    for (let i = 0; i < vectors.length; i++)
      vectors[i] =
        (this.porosities[i >> 1] * (vectors[i] + this.impulses[i])) / this.inertias[i >> 1] +
        this.media[i >> 1].flux[i & 1];
  }

  toVelocities(vectors: Float64Array): void {
    for (let i = 0; i < vectors.length; i++)
      vectors[i] = (vectors[i] - this.media[i >> 1].flux[i & 1]) / this.porosities[i >> 1];
  }

  /** The water in nodal areas. */
  water(areas: Float64Array): Float64Array {
    return areas.map((area, node) => area * this.porosities[node]);
  }

  /** x, y of the drag on the grains at each node, per volume, once the step is solved. */
  drags({ values }: Cloud): Float64Array {
    const drags = new Float64Array(this.impulses.length);
    this.media.forEach(({ porosity: n, linear, quadratic, flux }, node) => {
      if (n === 1) return;
      const [x, y] = [0, 1].map((axis) => n * (values[STRIDE * node + axis] - flux[axis] / (1 - n)));
      const scale = this.gravity * n * (linear + quadratic * Math.hypot(x, y));
      drags[2 * node] = scale * x;
      drags[2 * node + 1] = scale * y;
    });
    return drags;
  }
}

export function poresOf(problem: FlowProblem, state: FlowState, dt: number): Pores | undefined {
  const media = mediaOf(problem, state);
  return media && new Pores(media, state.cloud, problem.gravity, dt);
}
