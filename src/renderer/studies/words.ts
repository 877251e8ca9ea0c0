import { ChartBarBig, ChartColumnBig, ChartSpline, Split, Target } from 'lucide-vue-next';
import type { Component } from 'vue';
import { countText } from '../../model/number-text';
import type { StudyProgress } from '../../model/study-result';
import { STUDY_NAMES, type Study } from '../../model/study-schema';

export const STUDY_TYPES: Record<Study['type'], { icon: Component; purpose: string; inputs: string }> = {
  scenarios: {
    icon: Split,
    purpose: 'Compare named cases, each with its own values of some inputs.',
    inputs: 'Those that differ between the scenarios.',
  },
  sweep: {
    icon: ChartSpline,
    purpose: 'Step an input, such as a cutoff’s depth or a water level, through a range.',
    inputs: 'The first runs along the chart. Any others make a family of curves.',
  },
  sensitivity: {
    icon: ChartBarBig,
    purpose: 'Set each input low and high in turn, to see which matters most.',
    inputs: 'Each is set low and high, with the others as drawn.',
  },
  'monte-carlo': {
    icon: ChartColumnBig,
    purpose: 'Sample uncertain inputs, for a probability of failure and a fragility curve.',
    inputs: 'Each is sampled independently. The spreads that they start with are not site data.',
  },
  calibration: {
    icon: Target,
    purpose: 'Fit conductivities to measured heads.',
    inputs: 'The conductivities to fit. Heads alone fix only their ratios.',
  },
};

const plural = (count: number, thing: string): string => `${countText(count)} ${thing}${count === 1 ? '' : 's'}`;

export const studyText = ({ type, variables }: Study): string =>
  `${STUDY_NAMES[type]}, ${plural(variables.length, 'input')}`;

/** No more exact than such a guess can be. */
function remainingText(seconds: number | null): string {
  if (seconds === null) return 'estimating the time';
  if (seconds < 55) return `about ${5 * Math.max(1, Math.ceil(seconds / 5))} s left`;
  return seconds < 5400 ? `about ${Math.round(seconds / 60)} min left` : `about ${(seconds / 3600).toFixed(1)} h left`;
}

export const progressText = ({ done, total, flawed, secondsLeft }: StudyProgress): string =>
  `${countText(done)} of ${plural(total, 'run')}${flawed > 0 ? ` (${countText(flawed)} flawed)` : ''}, ${remainingText(secondsLeft)}`;
