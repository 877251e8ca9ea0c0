import { ChartBarBig, ChartColumnBig, ChartSpline, Split, Target } from 'lucide-vue-next';
import type { Component } from 'vue';
import { STUDY_NAMES, type Study } from '../../model/studies/schema';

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

export const studyText = ({ type, variables: { length } }: Study): string =>
  `${STUDY_NAMES[type]}, ${length} input${length === 1 ? '' : 's'}`;
