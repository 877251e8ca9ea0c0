// How an output and its readings are charted, whatever the kind of study.
import { extent } from 'd3-array';
import { amountOf } from '../../model/studies/particulars';
import { stepValues } from '../../model/studies/variables';
import type { Column, OutputColumn, StudyRun, VariableColumn } from '../../model/studies/result';
import type { Steps } from '../../model/studies/schema';
import type { ChartAxis, Datum, Guide, PlotChart } from './chart';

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

/** The axis spans all the steps, so that it stays still while they are run. */
export function steppedAxis(variable: VariableColumn, steps: Steps): Pick<PlotChart, 'x' | 'xGuides'> {
  const [least = 0, most = 0] = extent(stepValues(steps));
  const { base, isLog } = variable;
  return {
    x: { ...axisOf(variable), logarithmic: isLog && least > 0, include: [least, most], isSnug: true },
    xGuides: base >= least && base <= most ? [{ value: base, name: `As drawn, ${amountOf(base, variable)}` }] : [],
  };
}

export const limitsOf = (output: OutputColumn): Guide[] =>
  Object.entries({ below: output.failsBelow, above: output.failsAbove }).flatMap(([side, value]) =>
    value === undefined ? [] : { value, name: `Fails ${side} ${amountOf(value, output)}`, isLimit: true },
  );

/** At most `most`, evenly spread, with the first and the last. */
export const thinned = <Item>(items: Item[], most: number): Item[] =>
  items.length <= most
    ? items
    : Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
