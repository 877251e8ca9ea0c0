// Values from elsewhere, beside ours.
import { numberText, shortText, valueText } from './number-text';
import type { Analysis, Project } from './project';
import type { Reference } from './reference-schema';
import { figure, type ReportGroup, type ReportRow } from './report';
import type { Summary } from './result';
import { labelsOf, type UnitLabels } from './units';

const QUANTITY_NAMES: Record<Reference['quantity'], string> = {
  head: 'Head',
  discharge: 'Discharge',
  'safety-factor': 'Factor of safety',
  bishop: 'Bishop’s factor',
  spencer: 'Spencer’s factor',
};

export function referenceLabel({ quantity, probe, time }: Reference, timeUnit: string): string {
  const when = time === undefined ? '' : `, ${shortText(time)} ${timeUnit}`;
  return `${QUANTITY_NAMES[quantity]}${probe === undefined ? '' : ` at ${probe}`}${when}`;
}

export const referenceUnit = (quantity: Reference['quantity'], labels: UnitLabels): string =>
  quantity === 'head' ? labels.length : quantity === 'discharge' ? labels.discharge : '';

/** Beyond this many, a group starts folded. */
const FEW = 12;

/** Undefined where the analysis has no such quantity, and null where it has no value for it. */
function ourValue({ quantity, probe = '', time }: Reference, summary: Summary): number | null | undefined {
  const atTime = <State>(last: State, steps?: (State & { time: number })[]): State | undefined =>
    time === undefined || !steps ? last : steps.find((step) => Math.abs(step.time - time) <= 1e-6 * time);
  if (summary.type === 'seepage' && (quantity === 'head' || quantity === 'discharge')) {
    const state = atTime<Pick<typeof summary, 'probes' | 'discharge'>>(summary, summary.steps);
    return (quantity === 'head' ? state?.probes[probe]?.head : state?.discharge.value) ?? null;
  }
  if (summary.type !== 'stability' || quantity === 'head' || quantity === 'discharge') return undefined;
  if (summary.find !== 'safety-factor') return undefined;
  const state = atTime<Pick<typeof summary, 'factor' | 'slices'>>(summary, summary.steps);
  return (quantity === 'safety-factor' ? state?.factor.value : state?.slices?.[quantity]) ?? null;
}

/** One group for each source. A difference is ours less theirs. */
export function referenceGroups(project: Project, analysis: Analysis, summary: Summary): ReportGroup[] {
  const labels = labelsOf(project.units, analysis);
  const isTransient = 'steps' in summary && Array.isArray(summary.steps);
  const bySource = new Map<string, ReportRow[]>();
  for (const reference of project.references ?? []) {
    const { source, quantity, time, value } = reference;
    const ours = ourValue(reference, summary);
    if (ours === undefined || (reference.analysis ?? analysis.id) !== analysis.id) continue;
    if (time !== undefined && !isTransient && reference.analysis === undefined) continue;
    const unit = referenceUnit(quantity, labels);
    // Significant digits of a head would be spent on the datum.
    const text = (amount: number): string => (quantity === 'head' ? valueText(amount, 1) : numberText(amount));
    const label = referenceLabel(reference, labels.time);
    const details = [figure('Reference', value, unit, text(value))];
    if (ours !== null) {
      const difference = ours - value;
      const signed = (amount: number): string => `${amount > 0 ? '+' : ''}${numberText(amount, 2)}`;
      const share = quantity !== 'head' && value !== 0 ? (100 * difference) / Math.abs(value) : undefined;
      details.push(
        share === undefined
          ? figure('Difference', difference, unit, signed(difference))
          : { label: 'Difference', value: share, unit: '%', text: `${signed(share)}%` },
      );
    }
    const own = ours === null ? { label, value: '', unit, text: 'no result' } : figure(label, ours, unit, text(ours));
    if (!bySource.has(source)) bySource.set(source, []);
    bySource.get(source)?.push({ ...own, details });
  }
  return [...bySource].map(([source, rows]) => ({
    title: `Compared with ${source}`,
    isFolded: rows.length > FEW,
    rows,
  }));
}

/** Today's references apply to an earlier result for as long as the units are the same. */
export const withReferencesOf = (today: Project, solved: Project): Project =>
  today.units.system === solved.units.system && today.units.time === solved.units.time
    ? { ...solved, references: today.references }
    : solved;
