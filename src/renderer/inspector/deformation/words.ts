import type { DeformationAnalysis, RigidBody, Stage, Support } from '../../../model/deformation/schema';
import { CONDITION_NAMES } from '../../../model/edits/deformation-objects';
import { STAGE_NAMES } from '../../../model/edits/deformation-stages';
import { canYield, type Plastic } from '../../../model/material-schema';
import { toDigits } from '../../../model/numbers';
import type { Material, Units } from '../../../model/project';
import { unitSize } from '../../../model/quantity';
import type { UnitLabels } from '../../../model/units';
import { shortText } from '../../text';
import { amountText } from '../flow/words';
import { GEOMETRIES as SEEPAGE_GEOMETRIES } from '../seepage/words';

export { loadText, supportText } from '../../../figures/scene/words';

export type Words<Key extends string> = Record<Key, { label: string; hint: string }>;

export const GEOMETRIES: Words<DeformationAnalysis['geometry']> = {
  plane: { label: 'Plane strain', hint: 'Forces are per unit width.' },
  axisymmetric: { label: 'Axisymmetric', hint: `${SEEPAGE_GEOMETRIES.axisymmetric.hint} Forces are totals.` },
};

export const KINEMATICS: Words<DeformationAnalysis['kinematics']> = {
  remeshed: { label: 'Large, remeshed', hint: 'Nodes move with the soil, however far it goes.' },
  updated: { label: 'Large, one mesh', hint: 'Nodes move but keep their triangles.' },
  'small-strain': { label: 'Small strain', hint: 'Nodes stay where they are, as in classical solutions.' },
};

export const ELEMENTS: Words<DeformationAnalysis['element']> = {
  gradient: { label: 'Strain gradient', hint: 'Suits every type of stage.' },
  bubble: { label: 'Cubic bubble', hint: 'For static and safety stages without remeshing.' },
};

export const INITIAL_STRESSES: Words<DeformationAnalysis['initialStress']> = {
  gravity: { label: 'By gravity', hint: 'Stresses balance the weight. Suits slopes.' },
  k0: { label: 'By K0', hint: 'Horizontal stress is K0 times vertical. Suits level ground.' },
  weightless: { label: 'Weightless', hint: 'The soil has no weight and starts unstressed.' },
};

export const STAGE_TYPES: Words<Stage['type']> = {
  static: { label: STAGE_NAMES.static, hint: 'Its changes come on step by step, in equilibrium.' },
  consolidation: {
    label: STAGE_NAMES.consolidation,
    hint: 'Excess pore pressure builds up, and leaves by the drains.',
  },
  dynamic: { label: STAGE_NAMES.dynamic, hint: 'With inertia, as for the run-out of a slide.' },
  safety: {
    label: STAGE_NAMES.safety,
    hint: 'Lowers the strengths until the ground fails, to find its factor of safety.',
  },
};

export const SUPPORT_TYPES: Words<Support['type']> = {
  fixed: { label: CONDITION_NAMES.fixed, hint: 'The soil cannot move.' },
  roller: { label: CONDITION_NAMES.roller, hint: 'The soil slides freely along it, and does not leave it.' },
  friction: {
    label: CONDITION_NAMES.friction,
    hint: 'A rigid base on which soil slides. It may run on past the soil.',
  },
  motion: { label: CONDITION_NAMES.motion, hint: 'It moves during its stage, and then stays.' },
};

export const CONTACTS: Words<RigidBody['contact']> = {
  rough: { label: 'Rough', hint: 'Soil that touches it does not slide.' },
  smooth: { label: 'Smooth', hint: 'Soil slides along it freely.' },
  frictional: { label: 'Frictional', hint: 'Soil slides once shear passes friction and adhesion.' },
};

export const DRIVE_HINT =
  'A movement is made during its stage; a force is reached at its end, and stays. Right, up and anticlockwise are positive.';

export function deformationText({ geometry, stages, water }: DeformationAnalysis): string {
  const count = `${stages.length} ${stages.length === 1 ? 'stage' : 'stages'}`;
  return `${GEOMETRIES[geometry].label}, ${count}${water ? ', wet' : ''}`;
}

/** A project timed in seconds, as for conductivities in m/s, still has its consolidation listed in days. */
function durationText({ type, duration }: Extract<Stage, { duration: number }>, units: Units): string {
  if (type === 'dynamic') return amountText(duration, 'seconds', units);
  const days = (duration * unitSize('time', units)) / unitSize('time', { ...units, time: 'd' });
  return units.time === 's' && days >= 1 ? `${shortText(toDigits(days, 4))} d` : amountText(duration, 'time', units);
}

export function stageText(stage: Stage, units: Units): string {
  if (stage.type === 'safety') return 'Factor of safety';
  const time = 'duration' in stage && durationText(stage, units);
  const { excavate, fill } = stage;
  const changes = [excavate.length && `digs ${excavate.join(', ')}`, fill.length && `fills ${fill.join(', ')}`];
  return [STAGE_NAMES[stage.type], time, ...changes].filter(Boolean).join(', ');
}

export const rigidBodyText = ({ drives }: RigidBody): string => (drives.length > 0 ? 'Driven' : 'Locked');

export function soilText({ stiffness, strength }: Material, units: UnitLabels): string {
  if (!stiffness || !strength) return `No ${stiffness ? 'strength' : 'stiffness'}`;
  return canYield(strength)
    ? plasticText(strength, units)
    : `Elastic, E ${shortText(stiffness.youngsModulus)} ${units.pressure}`;
}

export function plasticText(strength: Plastic, { pressure }: UnitLabels): string {
  const cohesion = `${shortText(strength.cohesion)} ${pressure}`;
  return strength.model === 'tresca' ? `su ${cohesion}` : `c ${cohesion}, φ ${shortText(strength.frictionAngle)}°`;
}
