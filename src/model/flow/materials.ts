// The project's materials as moving ground, and the resistance of porous zones.
import type { FlowAnalysis, PorousZone } from './schema';
import { RADIANS } from '../geometry/plane';
import { canYield } from '../material-schema';
import type { Material, Units } from '../project';
import { type Dynamics, dynamics } from '../units';

/** Seconds. */
export const REGULARISATION = 1000;

/** The ids of the materials that a flow uses. */
export const materialsOfFlow = ({ porous = [], masses = [], structures = [] }: FlowAnalysis): string[] =>
  [...porous, ...masses, ...structures].flatMap(({ material }) => material ?? []);

/** With the viscosity that a flow gives its water. */
export function dynamicsOf(units: Units, analysis?: Pick<FlowAnalysis, 'viscosity'> | null): Dynamics {
  const usual = dynamics(units);
  return { ...usual, waterViscosity: analysis?.viscosity ?? usual.waterViscosity };
}

/** The head gradient is `linear` u + `quadratic` u² for a Darcy velocity u: as measured, or else by Ergun. */
export function resistanceOf(
  { porosity: n, grainSize = NaN, resistance }: PorousZone,
  { gravity, density, waterViscosity }: Dynamics,
): { linear: number; quadratic: number } {
  return (
    resistance ?? {
      linear: (150 * (1 - n) ** 2 * waterViscosity) / (density * gravity * n ** 3 * grainSize ** 2),
      quadratic: (1.75 * (1 - n)) / (gravity * n ** 3 * grainSize),
    }
  );
}

/**
 * The greatest shear stress is `cohesion` + `friction` × the mean effective stress. That is the radius of Mohr's
 * circle, c cos φ + p sin φ. Ground that softens flows at its residual strength.
 */
export function yieldStressOf({ strength }: Material): { cohesion: number; friction: number } {
  if (!canYield(strength)) return { cohesion: 0, friction: 0 };
  const { cohesion } = strength.softening ?? strength;
  const angle =
    strength.model === 'tresca' ? 0 : RADIANS * (strength.softening?.frictionAngle ?? strength.frictionAngle);
  return { cohesion: cohesion * Math.cos(angle), friction: Math.sin(angle) };
}
