import { z } from 'zod';
import { LIMITS } from './limits';

export const id = z.string().min(1).max(100).describe('A name that is unique among objects of its kind.');
export const length = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
export const positive = z.number().positive();
export const point = z.tuple([length, length]).describe('[x, y], with y up.');
export const path = z.array(point).min(2);
export const outline = z.array(point).min(3);

export const amount = z.number().min(-1e15).max(1e15);
/** One value for a whole path, or one for each of its points. */
export const along = z.union([amount, z.array(amount).min(2)]);
export type Along = z.output<typeof along>;

export const localSize = z.strictObject({
  id,
  at: point,
  radius: z.number().min(0).default(0),
  size: positive.describe('Greatest element size within the radius.'),
});
