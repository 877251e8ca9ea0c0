import { amountText, FREEDOMS } from '../../../figures/scene/words';
import type { Body, FlowAnalysis, Inlet, PorousZone } from '../../../model/flow/schema';
import { canYield } from '../../../model/material-schema';
import type { PartKind } from '../../../model/objects';
import type { Material, Units } from '../../../model/project';
import type { UnitLabels } from '../../../model/units';
import { shortText } from '../../text';
import { plasticText } from '../deformation/words';

export { amountText, FREEDOMS };

/** How water meets a solid. */
export const SURFACES = {
  frictionless: { label: 'Frictionless', hint: 'Water slides along it freely.' },
  rough: { label: 'Rough', hint: 'Water slides along it, and feels its friction.' },
  'no-slip': { label: 'No slip', hint: 'Water sticks to it. This suits only a spacing finer than the boundary layer.' },
};

export type Surface = keyof typeof SURFACES;

export const ROUGHNESS_HINT = 'The equivalent sand roughness; 0 is smooth.';

export const WEIGHT_HINTS: Record<PartKind, string> = {
  porous: 'Dry: of the grains and empty pores.',
  mass: 'Of soil and pore water together.',
  structure: '',
};

export const flowText = ({ duration }: FlowAnalysis): string => `Free-surface flow, ${shortText(duration)} s`;

export function bodyText(body: Body, units: Units): string {
  const motions = FREEDOMS.map((freedom) => body[freedom]);
  if (motions.some((motion) => typeof motion === 'object')) return 'Driven';
  if (!motions.includes('free')) return 'Fixed';
  if (body.mass !== undefined) return amountText(body.mass, 'mass', units);
  return body.density === undefined ? 'No weight' : amountText(body.density, 'density', units);
}

export const porousText = ({ porosity, material }: PorousZone): string =>
  `n ${shortText(porosity)}, ${material ?? 'fixed'}`;

export function partMaterialText({ strength, stiffness }: Material, units: UnitLabels): string {
  if (canYield(strength)) return plasticText(strength, units);
  return stiffness ? `E ${shortText(stiffness.youngsModulus)} ${units.pressure}` : 'No stiffness';
}

export const inletText = ({ velocity }: Inlet, units: Units): string =>
  typeof velocity === 'number' ? amountText(velocity, 'speed', units) : 'Table';
