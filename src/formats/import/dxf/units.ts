import type { ImportNote, ImportOptions } from '../../../model/importing';
import { toDigits } from '../../../model/numbers';
import { inputError } from '../../../model/problem';

type Unit = NonNullable<ImportOptions['unit']>;

export const METRES: Record<Unit, number> = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 };
/** By $INSUNITS. The US survey foot, 21, differs from the foot by two parts in a million. */
const DECLARED: Record<number, Unit | undefined> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm', 21: 'ft' };
/** Metres. Few sections are outside this range, and many drawings keep the unit of their template. */
const [SMALLEST, LARGEST] = [5, 3000];

/** `size` is in the drawing's own numbers. */
export function unitOf(code: number, size: number, options: ImportOptions): { unit: Unit; notes: ImportNote[] } {
  if (options.unit) return { unit: options.unit, notes: [] };
  if (code && !DECLARED[code])
    throw inputError(
      `The drawing's unit ($INSUNITS ${code}) is not mm, cm, m, in or ft; choose the unit to read it in.`,
    );
  const unit = DECLARED[code] ?? (options.into?.units.system === 'us' ? 'ft' : size > LARGEST ? 'mm' : 'm');
  const metres = size * METRES[unit];
  // Inches are the unit of the usual US template, whatever is drawn in it.
  if (code && unit !== 'in' && metres > SMALLEST && metres < LARGEST) return { unit, notes: [] };
  const cause = code ? `The drawing gives its unit as ${unit}` : `The drawing gives no unit and was read in ${unit}`;
  const text = `${cause}, which makes it ${toDigits(size, 3)} ${unit} across. Choose another if that is wrong.`;
  return { unit, notes: [{ kind: 'assumed', text }] };
}
