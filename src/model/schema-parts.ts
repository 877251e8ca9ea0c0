import { z } from 'zod';
import { LIMITS } from './limits';

export const id = z.string().min(1).max(100).describe('A name that is unique among objects of its kind.');
export const length = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
export const positive = z.number().positive();
export const point = z.tuple([length, length]).describe('[x, y], with y up.');
export const path = z.array(point).min(2);
export const outline = z.array(point).min(3);

export const localSize = z.strictObject({
  id,
  at: point,
  radius: z.number().min(0).default(0),
  size: positive.describe('Greatest element size within the radius.'),
});
