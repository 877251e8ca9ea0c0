// What a seepage result answers with, and which of its parts belong to a moment.
import { errorText, estimateText, marginText, numberText, resolvedText, shortText } from '../number-text';
import type { Analysis, SeepageAnalysis } from '../project';
import type { Estimate, Series } from '../result';
import { TRANSIENT_TOLERANCE } from './conditions';
import type { SeepageState, SeepageStep, SeepageSummary } from './result';
import { checkTexts } from './safety';
import type { UnitLabels } from '../units';

export interface SeepageAnswer {
  label: string;
  /** With the digits that its error supports. */
  value: string;
  unit: string;
  margin: string;
}

/** What a mesh is refined for. A head is on a datum, so its error is given as a length and not as a share. */
interface Target {
  label: string;
  unit: string;
  isLevel?: boolean;
}

/** An uplift diagram and the pressure on a flow's base run along their lines, and every other series through time. */
export const isHistory = ({ id }: Series): boolean => !/^(uplift|base):/.test(id);

/** What holds at a place on the timeline. The initial state of transient flow has no summary. */
export const stateAt = (summary: SeepageSummary, time?: number): SeepageState | SeepageStep | undefined =>
  summary.steps && time !== undefined ? summary.steps.find((step) => step.time === time) : summary;

/** A volume below the round-off of all that has passed is none. */
export function tidyVolume(volume: Estimate, { volumes: { inflow, outflow } }: SeepageStep): Estimate {
  const roundOff = 1e-9 * Math.max(inflow.value, outflow.value);
  const tidy = (value: number): number => (Math.abs(value) < roundOff ? 0 : value);
  return { value: tidy(volume.value), error: tidy(volume.error) };
}

export function targetOf({ goal, time }: SeepageAnalysis, units: UnitLabels): Target {
  if (time) return { label: 'Volumes', unit: units.volume };
  if (!goal) return { label: 'Discharge', unit: units.discharge };
  return 'probe' in goal
    ? { label: `Total head at ${goal.probe}`, unit: units.length, isLevel: true }
    : { label: `Inflow at ${goal.boundary}`, unit: units.discharge };
}

/** The relative error that is wanted of the target. */
export const toleranceOf = ({ time, tolerance }: SeepageAnalysis): number =>
  time ? (time.tolerance ?? TRANSIENT_TOLERANCE) : tolerance;

function answerFor({ label, unit, isLevel }: Target, estimate: Estimate): SeepageAnswer {
  const { value, error } = estimate;
  if (!isLevel) return { label, unit, value: estimateText(estimate, '').split(' ')[0], margin: errorText(estimate) };
  const resolution = Math.min(0.01, Math.max(error, 1e-6));
  return { label, unit, value: resolvedText(value, resolution), margin: `${marginText(error)} ${unit}` };
}

const quantityText = ({ value, unit, margin }: SeepageAnswer): string => `${value} ${unit} ${margin}`.trim();

function volumeAnswer(label: string, volume: Estimate, unit: string): SeepageAnswer {
  const answer = answerFor({ label, unit }, volume);
  // A share of next to nothing would say nothing.
  if (volume.error < Math.abs(volume.value)) return answer;
  return { ...answer, margin: volume.error === 0 ? '' : marginText(volume.error) };
}

/** Of transient flow, the volumes by the last time that was reached. The goal is named by its `analysis`. */
export function seepageAnswers(summary: SeepageSummary, units: UnitLabels, analysis?: Analysis): SeepageAnswer[] {
  const { steps, goal, discharge } = summary;
  const own = analysis?.type === 'seepage' ? analysis : undefined;
  if (!steps)
    return [
      answerFor({ label: 'Discharge', unit: units.discharge }, discharge),
      ...(goal && own?.goal ? [answerFor(targetOf(own, units), goal)] : []),
    ];
  return steps.slice(-1).flatMap((last) => {
    const end = own?.time?.outputs.at(-1) ?? last.time;
    const when = `${last.time < end ? `${shortText(last.time)} of ` : ''}${shortText(end)} ${units.time}`;
    return [
      volumeAnswer(`By ${when}, volume in`, tidyVolume(last.volumes.inflow, last), units.volume),
      volumeAnswer('Volume out', tidyVolume(last.volumes.outflow, last), units.volume),
    ];
  });
}

/** What follows the answers of transient flow; empty if it is steady. */
export function balanceText({ steps, balance }: SeepageSummary): string {
  if (!steps) return '';
  return steps.length > 0 ? `Water balance error ${numberText(Math.abs(balance), 2)}` : 'No output time was reached';
}

export const seepageAnswer = (summary: SeepageSummary, units: UnitLabels, analysis?: Analysis): string =>
  [
    ...seepageAnswers(summary, units, analysis).map((one) => `${one.label} ${quantityText(one)}`),
    balanceText(summary),
    ...checkTexts(summary.checks, units),
  ]
    .filter(Boolean)
    .join('. ');
