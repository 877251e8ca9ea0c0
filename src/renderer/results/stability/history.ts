// A stability result's factor against time, as a chart.
import { least } from 'd3-array';
import type { ChartSpec } from '../../../figures/chart/layout';
import { factorName } from '../../../model/stability/answers';
import type { StabilityStep, StabilitySummary } from '../../../model/stability/result';

export const FACTOR_HISTORY = 'factor:lower';

/** Whichever factor is plotted, the bracket lies behind it. */
export function withBracket(spec: ChartSpec, summary: StabilitySummary): ChartSpec {
  const { steps = [], time, find } = summary;
  const critical = spec.curve.y[spec.curve.x.indexOf(time ?? NaN)];
  return {
    ...spec,
    dotted: true,
    y: { title: factorName(summary) },
    band: steps.map(({ time: x, factor }) => ({ x, low: factor.lower ?? NaN, high: factor.upper ?? NaN })),
    landmark: time !== undefined && Number.isFinite(critical) ? { x: time, y: critical, label: 'Critical' } : undefined,
    target: find === 'seismic-coefficient' ? undefined : { value: 1, label: '' },
  };
}

/** Nothing is known between steps, so the nearest is read. */
export const nearestStep = ({ steps = [] }: StabilitySummary, time: number): StabilityStep | undefined =>
  least(steps, (step) => Math.abs(step.time - time));
