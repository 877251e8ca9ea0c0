// What a figure may be set to show, from the results at hand.
import { quantitiesOf, type Quantity } from '../../../figures/field/quantities';
import { hasTimes } from '../../../model/stability/answers';
import { useRunsStore } from '../../stores/runs';

export interface Option {
  value: string;
  label: string;
}

export const quantitiesFor = (analysis: string): Quantity[] =>
  quantitiesOf(useRunsStore().resultFor(analysis)?.frames[0]?.fields ?? []);

export const fieldOptions = (analysis: string): Option[] =>
  quantitiesFor(analysis).map(({ key, label }) => ({ value: key, label }));

export const seriesOptions = (analysis: string): Option[] =>
  (useRunsStore().resultFor(analysis)?.series ?? []).map(({ id, label }) => ({ value: id, label }));

/** Stands in for a choice that is not among the options. */
export const absentText = (analysis: string, name = ''): string =>
  `${name} (${useRunsStore().resultFor(analysis) ? 'not in the result' : 'no result yet'})`;

export function hasTimeline(analysis: string): boolean {
  const result = useRunsStore().resultFor(analysis);
  return !!result && hasTimes(result);
}
