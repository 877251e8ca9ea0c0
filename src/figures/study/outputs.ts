// How an output and its readings are charted, whatever the kind of study.
import { extent } from 'd3-array';
import { shortText, withUnit } from '../../model/number-text';
import type { Column, OutputColumn, StudyRun } from '../../model/study-result';
import type { ChartAxis, Datum, Guide } from './chart';

/** Positive values whose greatest is this many times their least get a logarithmic axis. */
const WIDE_RATIO = 50;

export const SPAN_NAME = 'Bounds or estimated error';

export function datumOf(run: StudyRun | null, output: number): Datum {
  const reading = run?.readings[output];
  return {
    value: reading?.value ?? (reading?.isUnloaded ? Infinity : NaN),
    span: reading?.range && [reading.range[0] ?? -Infinity, reading.range[1] ?? Infinity],
    isFlawed: !!run && run.status !== 'converged',
  };
}

export function axisOf({ label, unit }: Column, values: number[] = []): ChartAxis {
  const [least = 0, most = 0] = extent(values.filter(Number.isFinite));
  return { label, unit, logarithmic: least > 0 && most > WIDE_RATIO * least };
}

export const amountOf = (value: number, { unit }: Column): string =>
  withUnit(shortText(Number(value.toPrecision(5))), unit).replace(/ (?=[°%])/, '');

export const limitsOf = (output: OutputColumn): Guide[] =>
  Object.entries({ below: output.failsBelow, above: output.failsAbove }).flatMap(([side, value]) =>
    value === undefined ? [] : { value, name: `Fails ${side} ${amountOf(value, output)}`, isLimit: true },
  );

/** At most `most`, evenly spread, with the first and the last. */
export const thinned = <Item>(items: Item[], most: number): Item[] =>
  items.length <= most
    ? items
    : Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
