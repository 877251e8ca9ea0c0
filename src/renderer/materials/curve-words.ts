import { CURVE_NAMES, type Unsaturated } from '../../model/material-schema';
import { numberText } from '../../model/number-text';
import type { Units } from '../../model/project';
import { unitLabels, waterUnitWeight } from '../../model/units';

const STARTING = 'Starting values are not data.';

export const CURVE_MODELS = [
  { value: 'sharp' as const, label: 'Sharp surface' },
  ...(Object.keys(CURVE_NAMES) as Unsaturated['model'][]).map((value) => ({ value, label: CURVE_NAMES[value] })),
];

export const CURVE_HINTS: Record<Unsaturated['model'] | 'sharp', string> = {
  sharp: 'No curve: saturated below the free surface, and no flow above it.',
  'van-genuchten': `With Mualem’s conductivity. ${STARTING}`,
  'brooks-corey': `With Burdine’s conductivity. ${STARTING}`,
  'fredlund-xing': `With no correction for oven dryness. ${STARTING}`,
  gardner: `Water and conductivity fall as exp(−α × suction). ${STARTING}`,
  'linear-front': `Water and conductivity fall in a straight line. ${STARTING}`,
  table: 'Straight between rows as plotted, and level after the last.',
};

/** A suction head as a pressure. */
export const pressureText = (head: number, units: Units): string =>
  `${numberText(head * waterUnitWeight(units), 3)} ${unitLabels(units).pressure}`;
