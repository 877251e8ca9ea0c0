import { z } from 'zod';
import { LIMITS } from '../../model/limits';
import { study } from '../../model/studies/schema';

const [scenarios, sweep, , monteCarlo, calibration] = study.options;
const [list, range] = sweep.shape.variables.unwrap().element.shape.values.options;
const [normal] = monteCarlo.shape.variables.unwrap().element.shape.distribution.options;

/** The parts of a study's schema, so that a field refuses exactly what a file may not hold. */
export const STUDY_FIELDS = {
  ...scenarios.shape.variables.unwrap().element.shape,
  ...monteCarlo.shape,
  amount: normal.shape.mean,
  sd: normal.shape.sd,
  list,
  count: range.shape.count,
  bound: calibration.shape.variables.unwrap().element.shape.min,
  headError: calibration.shape.headError,
  dischargeError: calibration.shape.dischargeError,
  workers: z.int().min(1).max(LIMITS.workers),
};
