import type { Inlet } from './schema';
import { distance } from '../geometry/plane';
import type { Units } from '../project';
import { valuesOf } from '../time-series';
import { unitLabels } from '../units';

/** Flow counts in seconds, whatever the project's unit of time. */
export const dischargeUnit = (units: Units): string => unitLabels({ ...units, time: 's' }).discharge;

/** Per unit width. In a porous zone too, for there an inlet's velocity is Darcy's. */
export const greatestDischarge = ({ velocity, path }: Pick<Inlet, 'velocity' | 'path'>): number =>
  Math.max(...valuesOf(velocity)) * distance(...path);
