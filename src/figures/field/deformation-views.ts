// What is worth showing first of a deformation.
import type { Result } from '../../model/result';

/** Below this share of its peak, the excess pore pressure has gone and would draw a blank. */
const DISSIPATED = 0.1;

const GROUPS = new Map(
  Object.entries({ body: 'Bodies', force: 'Bodies', load: 'Loads', motion: 'Prescribed motions', probe: 'Probes' }),
);

/** Where a curve is listed. */
export const curveGroup = (id: string): string => GROUPS.get(id.split(':')[0]) ?? 'Ground';

/** The stage that a place on the timeline belongs to. The initial stress goes with the first. */
export const stageAt = (position: number): number => Math.max(0, Math.ceil(position) - 1);

/** The key of the quantity that tells most of a stage. */
export function leadingField({ summary, series, frames }: Result, index: number): string {
  if (summary.type === 'stability') return 'dissipation';
  if (summary.type !== 'deformation') return '';
  const stage = summary.stages.at(index);
  const plastic = frames[0]?.fields.find(({ name }) => name === 'plasticStrain');
  const hasFailed = summary.status === 'collapsed' && index >= summary.stages.length - 1;
  if (hasFailed || stage?.type === 'safety') return 'plasticStrain';
  if (!stage) return 'stressY';
  if (stage.type === 'dynamic') return plastic?.values.some((strain) => strain > 0) ? 'plasticStrain' : 'velocity';
  if (stage.type === 'static') return 'displacement';
  const excess = series.find(({ id }) => id === 'excess')?.y.values;
  const peak = excess?.reduce((most, value) => Math.max(most, value), 0) ?? 0;
  return (stage.maxExcessPorePressure ?? 0) > DISSIPATED * peak ? 'excessPorePressure' : 'settlement';
}
