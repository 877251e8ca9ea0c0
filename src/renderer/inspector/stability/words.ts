import { BAR_NAMES } from '../../../model/edits/stability-objects';
import { canYield } from '../../../model/material-schema';
import type { Material } from '../../../model/project';
import type { Footing, PartialFactors, Reinforcement, StabilityAnalysis } from '../../../model/stability/schema';
import type { UnitLabels } from '../../../model/units';
import { shortText } from '../../text';
import { CONTACTS, plasticText, type Words } from '../deformation/words';

export const FINDS: Words<StabilityAnalysis['find']> = {
  'safety-factor': { label: 'Factor of safety', hint: 'What the strengths can be divided by before the ground fails.' },
  'load-factor': { label: 'Load factor', hint: 'What the loads and footings can be multiplied by: bearing capacity.' },
  'seismic-coefficient': {
    label: 'Critical kh',
    hint: 'The horizontal force, over weight, at which the ground fails.',
  },
};

export const FACES: Words<'any' | 'left' | 'right'> = {
  any: { label: 'Anywhere', hint: '' },
  left: { label: 'Left of the crest', hint: 'A worse slide on the right is passed over.' },
  right: { label: 'Right of the crest', hint: 'A worse slide on the left is passed over.' },
};

export const FLOW_RULES: Words<NonNullable<StabilityAnalysis['flowRule']>> = {
  associated: { label: 'Associated', hint: 'Dilation equals friction, so the bounds are rigorous.' },
  davis: { label: 'Davis', hint: 'Lowers strengths for the dilation angles. The result is an estimate.' },
};

export const DIRECTIONS: Words<'automatic' | 'left' | 'right'> = {
  automatic: { label: 'Automatic', hint: 'Out of the face searched, or towards the lower end of the ground.' },
  left: { label: 'To the left', hint: '' },
  right: { label: 'To the right', hint: '' },
};

export const FACTOR_NAMES: Record<keyof PartialFactors, string> = {
  permanent: 'Permanent',
  variable: 'Variable',
  friction: 'tan φ′',
  cohesion: 'Cohesion c′',
  undrained: 'Undrained su',
  reinforcement: 'Reinforcement',
};

export const FOOTING_CONTACTS: Words<Footing['contact']> = {
  rough: { label: CONTACTS.rough.label, hint: 'Its base is as strong as the soil. It can lift off.' },
  smooth: { label: CONTACTS.smooth.label, hint: 'Its base carries no shear. It can lift off.' },
};

export const BAR_TYPES: Words<Reinforcement['type']> = {
  anchor: { label: BAR_NAMES.anchor, hint: 'Bonded at its tail, and free from there to its plate.' },
  nail: { label: BAR_NAMES.nail, hint: 'Bonded all along. It carries tension only.' },
  geotextile: { label: BAR_NAMES.geotextile, hint: 'A sheet that grips the soil on both faces.' },
};

export function stabilityText({ find, water, seismic }: StabilityAnalysis): string {
  const wet = !water ? 'dry' : 'from' in water ? water.from : 'ru' in water ? `ru ${shortText(water.ru)}` : 'wet';
  const isShaken = find !== 'seismic-coefficient' && (seismic?.kh || seismic?.kv);
  return `${FINDS[find].label}, ${wet}${isShaken ? ', seismic' : ''}`;
}

export function strengthText({ strength }: Material, units: UnitLabels): string {
  if (!strength) return 'No strength';
  if (canYield(strength)) return plasticText(strength, units);
  return strength.model === 'bedrock' ? 'Bedrock' : 'Rigid';
}
