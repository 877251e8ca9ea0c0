import { z } from 'zod';
import { amount, id } from './schema-parts';

/** A value from elsewhere, to show beside ours. It affects no result. */
export const reference = z.strictObject({
  source: z.string().min(1).max(200).describe('Such as "Measured", or another program.'),
  analysis: id.optional().describe('Default: every analysis that gives the quantity.'),
  quantity: z.enum(['head', 'discharge', 'safety-factor', 'bishop', 'spencer']),
  probe: id.optional().describe('Of a head.'),
  time: z.number().min(0).max(1e15).optional().describe('Of transient water.'),
  value: amount,
});

export type Reference = z.output<typeof reference>;
