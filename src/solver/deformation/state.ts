import type { Point } from '../../model/project';
import type { Status } from '../../model/result';
import type { Pose } from './obstacles';
import type { DeformationProblem } from './problem';
import { noSoil, type Soil } from './soil';

/** x, y and rotation of each body. */
export interface Bodies {
  displacement: Float64Array;
  /** As for nodes. */
  slack: Float64Array;
  velocity: Float64Array;
  /** The force that held it at the start of the stage. */
  heldBy: Float64Array;
}

/** All that a run needs to go on from where it is. It is plain data, so that it can be saved. */
export interface State {
  soil: Soil;
  bodies: Bodies;
  stage: number;
  /** The stage's clock, from 0 to 1, and its next step. */
  at: number;
  step: number;
  /** The length of the last step of consolidation, or 0 if there is none to build on. */
  lastSpan: number;
  /** Movement per unit of the clock when the stage began, against which a collapse shows. */
  firstRate: number;
  /** The size that loads and reactions have reached, against which an unloaded body's balance is measured. */
  greatestForces: number;
  /** Divides every strength. */
  reduction: number;
  steps: number;
  remeshings: number;
  /** Volumes that remeshing added, and that fell out of the section. */
  gained: number;
  spilt: number;
  work: { input: number; strain: number; kinetic: number; lost: number };
}

export interface Failure {
  status: Exclude<Status, 'converged'>;
  at: Point;
  /** Why, and the remedy. */
  cause: string;
}

export function emptyState({ analysis, first }: DeformationProblem): State {
  const perBody = (): Float64Array => new Float64Array(3 * analysis.bodies.length);
  return {
    soil: noSoil(first.marks.length),
    bodies: { displacement: perBody(), slack: perBody(), velocity: perBody(), heldBy: perBody() },
    stage: -1,
    at: 0,
    step: 1,
    lastSpan: 0,
    firstRate: 0,
    greatestForces: 0,
    reduction: 1,
    steps: 0,
    remeshings: 0,
    gained: 0,
    spilt: 0,
    work: { input: 0, strain: 0, kinetic: 0, lost: 0 },
  };
}

/** Where each obstacle is in the geometry that the nodes have. */
export const posesOf = ({ obstacles }: DeformationProblem, { bodies }: State): Pose[] =>
  obstacles.map(({ body, centre }) => {
    const moved = (k: number): number =>
      body < 0 ? 0 : bodies.displacement[3 * body + k] - bodies.slack[3 * body + k];
    return [centre[0] + moved(0), centre[1] + moved(1), moved(2)];
  });

/** Nodes stay put under the initial stress, and while a factor of safety is sought. */
export const isMoving = ({ analysis }: DeformationProblem, { stage }: State): boolean =>
  analysis.kinematics !== 'small-strain' && stage >= 0 && analysis.stages[stage].type !== 'safety';
