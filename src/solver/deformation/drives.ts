import { RADIANS } from '../../model/geometry/plane';
import { driveAt, stageIndex } from '../../model/stages';
import type { DeformationProblem } from './problem';
import type { State } from './state';

export const AXES = ['x', 'y', 'rotation'] as const;

/** What a stage does with each of the bodies' unknowns. */
export class Drives {
  /** The unknowns under force control. */
  readonly free: number[] = [];
  /** How far each of the others moves over the stage. */
  readonly travel: Float64Array;
  private readonly wanted: Float64Array;

  constructor(
    { analysis }: DeformationProblem,
    private readonly state: State,
  ) {
    this.travel = new Float64Array(3 * analysis.bodies.length);
    this.wanted = new Float64Array(this.travel.length);
    analysis.bodies.forEach((body, index) =>
      AXES.forEach((axis, k) => {
        const drive = driveAt(analysis, body, axis, state.stage);
        if (drive?.control === 'force') {
          this.free.push(3 * index + k);
          this.wanted[3 * index + k] = drive.value - (axis === 'y' ? (body.weight ?? 0) : 0);
        } else if (drive && stageIndex(analysis, drive.stage) === state.stage) {
          this.travel[3 * index + k] = drive.value * (axis === 'rotation' ? RADIANS : 1);
        }
      }),
    );
  }

  force(unknown: number, share: number): number {
    return (1 - share) * this.state.bodies.heldBy[unknown] + share * this.wanted[unknown];
  }

  /** Sets the unknowns that are not free to a share of their travel. */
  impose(values: Float64Array, share: number): void {
    this.travel.forEach((travel, unknown) => this.free.includes(unknown) || (values[unknown] = share * travel));
  }
}
