import type { Point } from '../../model/project';
import type { Cloud } from '../particles/cloud';
import type { Pose } from './solid';

/** The values that a particle carries, by their place in Cloud.values. Pressure is divided by density. */
export const U = 0;
export const V = 1;
export const P = 2;
export const STRIDE = 3;

/** Water too small for a triangle. It flies freely until it meets more. */
export interface Drop {
  at: Point;
  velocity: Point;
  area: number;
}

/** Areas of water, which are volumes per unit width. */
export interface Ledger {
  initial: number;
  inflow: number;
  outflow: number;
  /** Gone over the side of the section. */
  spilt: number;
  /** Put back where it had been lost, less what was taken where it had been gained. */
  restored: number;
}

export interface Incident {
  member: number;
  what: 'dry' | 'seated' | 'gone' | 'through';
  time: number;
}

/** Of a cloud that holds ground. */
export interface GroundState {
  /** For each triangle, the index of its mass or porous zone, or -1 for water. */
  phases: Int32Array;
  /** Of a fill: x, y of where each particle began. */
  origins?: Float64Array;
  /** For each phase: its volume at the start, that which it should have now, and what has been put back. */
  volumes: number[];
  kept: number[];
  restored: number[];
  /** Its mean strain below yield so far. */
  creep: number[];
  /** The farthest that it has been beyond its start, and whether any of it has come to the end of the section. */
  runOuts?: { length: number; hasLeft: boolean }[];
  /** At each particle on a solid: by how much the normal stress there exceeds its pressure. */
  bearings?: Float64Array;
}

export interface StructureState {
  /** x, y of each node. */
  displacements: Float64Array;
  /** Those that balanced the loads in the last step, which are the ones to report. */
  balanced?: Float64Array;
  /** The greatest von Mises stress and the greatest tension in that step. */
  greatest?: { stress: number; tension: number };
  /** The greatest stress so far, and its node. */
  worst: { stress: number; node: number };
}

/** All that a run needs to go on from where it is. It is plain data, so that it can be saved. */
export interface FlowState {
  time: number;
  steps: number;
  /** The longest step that was last allowed. */
  step: number;
  cloud: Cloud;
  drops: Drop[];
  /** One for each solid. */
  poses: Pose[];
  /** x, y and angular velocity of each member, and then x, y and nothing for each node of each structure. */
  velocities: Float64Array;
  ledger: Ledger;
  /** Areas a second, in the last step. */
  discharges?: { inflow: number; outflow: number };
  incidents: Incident[];
  ground?: GroundState;
  structures?: StructureState[];
  /** The porous zones that can move: a flow of their own, which lags this one by less than its step. */
  fill?: FlowState;
}
