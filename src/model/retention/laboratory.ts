import { TextError } from '../edits/geometry-text';
import { readTable } from '../edits/pasted-table';
import type { Point, Units } from '../project';
import { tidy } from '../quantity';

export const MOST_POINTS = 500;

export const SUCTION_UNITS = {
  m: 'length',
  cm: 'length',
  ft: 'length',
  kPa: 'pressure',
  MPa: 'pressure',
  bar: 'pressure',
  psf: 'pressure',
  psi: 'pressure',
} as const;

export interface Columns {
  suction: keyof typeof SUCTION_UNITS;
  content: 'fraction' | 'percent';
}

/**
 * Pasted points as suction heads in the project's unit, and fractions. A unit in a heading overrides the one
 * chosen. Throws a TextError.
 */
export function readLaboratoryPoints(text: string, columns: Columns, units: Units): Point[] {
  const isPercent = columns.content === 'percent';
  const rows = readTable(text, units, ['head', 'fraction'], { unitNames: [columns.suction, isPercent ? '%' : '-'] });
  if (rows.length > MOST_POINTS) throw new TextError(`At most ${MOST_POINTS} points can be fitted.`);
  if (isPercent && rows.every(([, content]) => content <= 0.01)) {
    throw new TextError('No water content is above 1%. If they are fractions, choose that.');
  }
  const whole = isPercent ? 100 : 1;
  return rows.map(([suction, content], i) => {
    if (suction < 0) throw new TextError(`Point ${i + 1}: suctions are positive; leave out the minus sign.`);
    if (content < 0 || content > 1) {
      const remedy = `Put suction first${isPercent ? '' : ', and if these are percentages, choose that'}.`;
      throw new TextError(
        `Point ${i + 1}: a water content of ${tidy(content * whole)} is not from 0 to ${whole}. ${remedy}`,
      );
    }
    return [suction, content];
  });
}
